// Draws the values of an array, or of one field over all the passes of a repeat.
import type { Random } from '../../structures/random.js';
import { admits, type Variable } from '../language/description.js';
import { Tuples } from '../language/tuples.js';
import { add, most, subtract, type Whole } from '../language/whole.js';
import { between, type Habit } from './habits.js';
import type { Span } from './spans.js';

/** The first value from `wish` on, going round the range, that the variable admits. */
export function admissible(variable: Variable, wish: Whole, { low, high }: Span): Whole | undefined {
  if (!variable.prime && !(variable.nonzero && wish === 0)) return wish;
  const first = variable.prime ? most(low, 2) : low;
  for (let value = most(wish, first); value <= high; value = add(value, 1)) if (admits(variable, value)) return value;
  for (let value = subtract(wish, 1); value >= first; value = subtract(value, 1))
    if (admits(variable, value)) return value;
  return undefined;
}

export function drawList(habit: Habit, variable: Variable, count: number, range: Span): Whole[] | undefined {
  const values: Whole[] = [];
  // Primes are slow to find, so a long list of them reuses its earlier ones.
  const fresh = variable.prime ? (range.high < 2 ** 32 ? 50_000 : 1000) : count;
  let [wish, value]: (Whole | undefined)[] = [];
  while (values.length < count) {
    if (values.length >= fresh) value = values[values.length - fresh];
    else {
      const next = habit.draw(range.low, range.high);
      if (next !== wish) value = admissible(variable, next, range);
      wish = next;
    }
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** In random order. Gives up if the range has too few values. */
export function drawDistinct(
  random: Random,
  habit: Habit,
  variable: Variable,
  count: number,
  range: Span,
): Whole[] | undefined {
  const { low, high } = range;
  const sparseness = variable.prime ? 2 * Math.log(Number(high) + 2) : 2;
  const isCrowded = subtract(high, low) <= sparseness * count + 2;
  const { lean } = habit.temper;
  if (isCrowded || lean === 'low' || lean === 'high') {
    const pool: Whole[] = [];
    const [first, step] = lean === 'high' ? [high, -1] : [variable.prime ? most(low, 2) : low, 1];
    const wanted = lean === 'low' || lean === 'high' ? count : Infinity;
    for (let value = first; value >= low && value <= high && pool.length < wanted; value = add(value, step)) {
      if (admits(variable, value)) pool.push(value);
    }
    return pool.length < count ? undefined : random.shuffle(pool).slice(0, count);
  }
  const chosen: Whole[] = [];
  const seen = new Tuples(1);
  // After a clash the next draw is near the wish, within a reach that doubles while clashes go on.
  let reach = 0;
  for (let clashes = 0; chosen.length < count; ) {
    const wish = habit.draw(low, high);
    const near = reach === 0 ? wish : between(random, most(low, subtract(wish, reach)), add(wish, reach));
    const value = near > high ? undefined : admissible(variable, near, range);
    if (value !== undefined && seen.add([value])) {
      chosen.push(value);
      clashes = 0;
    } else if (++clashes > 1000) return undefined;
    else if (clashes % 4 === 0 || reach === 0) reach = Math.min(2 * reach + 2, Number(subtract(high, low)), 2 ** 50);
  }
  return random.shuffle(chosen);
}
