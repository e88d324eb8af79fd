// Meets conditions by construction: a value that would doom the input gives way to a near one that does not.
import type { Random } from '../../structures/random.js';
import { admits, repeatsOf, type Source } from '../language/description.js';
import { add, clamp, divide, magnitude, modulo, subtract, type Whole } from '../language/whole.js';
import type { Condition } from './conditions.js';
import type { Draft, Foresight, Probe } from './foresight.js';
import { between } from './habits.js';
import { admissible } from './lists.js';
import { point, type Span, span } from './spans.js';
import type { Brief } from './study.js';

/** How many spans a search for the nearest value may look at, in each direction. */
const SEARCH_STEPS = 400;
/** After so many searches for one variable, the last one's result is tried before another. */
const FRESH_SEARCHES = 30;
const MOST_TRIAL_DIVISOR = 2000;

export class Settler {
  /** The condition that last stood in the way. */
  blame: Source | undefined;
  private readonly searches: { count: number; found: Whole | undefined }[] = [];

  constructor(
    private readonly foresight: Foresight,
    private readonly random: Random,
  ) {}

  allowsAll(conditions: readonly Condition[]): boolean {
    for (const condition of conditions) {
      if (this.foresight.allows(condition)) continue;
      this.blame = condition.source;
      return false;
    }
    return true;
  }

  /** `wish`, or a value in its place. With `staysNear`, the nearest; otherwise a random one may serve. */
  number(brief: Brief, wish: Whole, range: Span, staysNear: boolean): Whole | undefined {
    const { variable, conditions, positions } = brief;
    if (conditions.length === 0) return admissible(variable, wish, range);
    const position =
      positions.length > 0 ? this.foresight.pass[repeatsOf(variable.block.path).at(-1)?.body.start ?? 0] + 1 : 0;
    return this.settle(brief, { variable, span: range }, position, wish, range, staysNear);
  }

  /** Settles the cells of an array or a word in place: first those that a condition names, then the rest. */
  cells(brief: Brief, cells: Whole[], range: Span): boolean {
    const { foresight } = this;
    const { values } = foresight;
    const { variable, positions } = brief;
    const uses = new Int32Array(variable.alphabet.length);
    const draft: Draft = { cells, settled: new Uint8Array(cells.length), uses, cell: 0, left: cells.length };
    const probe: Probe = { variable, span: range, draft };
    const fed = variable.feeds.filter(({ lists }) => lists.some((list) => list.variable === variable));
    const holders = variable.distinct ? new Map(cells.map((value, cell) => [value, cell])) : undefined;
    const isFree = (value: Whole): boolean => !draft.settled[holders?.get(value) ?? -1];
    const mark = values.mark();
    values.slots[variable.order] = cells;
    foresight.known = variable.order;
    const named = positions.map(({ at }) => Number(foresight.span(at).low) - 1).filter((cell) => cell in cells);
    const isInOrder = brief.sorted || positions.some(({ index }) => index);
    const others =
      variable.feeds.length === 0 && !isInOrder ? [] : isInOrder ? cells.keys() : this.random.permutation(cells.length);
    for (const cell of [...named, ...others]) {
      if (draft.settled[cell]) continue;
      draft.cell = cell;
      draft.left--;
      const value = this.settle(brief, probe, cell + 1, cells[cell], range, false, isFree);
      if (value === undefined) break;
      // In a distinct list, whichever cell held the value takes this one's.
      const holder = holders?.get(value);
      if (holder === undefined) holders?.delete(cells[cell]);
      else holders?.set((cells[holder] = cells[cell]), holder);
      holders?.set(value, cell);
      cells[cell] = value;
      draft.settled[cell] = 1;
      if (variable.kind === 'word') uses[Number(value)]++;
      for (const aggregate of fed) values.feed(aggregate, cell);
    }
    values.rewind(mark);
    return draft.settled[draft.cell] === 1 || draft.left === cells.length;
  }

  private settle(
    brief: Brief,
    probe: Probe,
    position: number,
    wish: Whole,
    range: Span,
    staysNear: boolean,
    isFree?: (value: Whole) => boolean,
  ): Whole | undefined {
    const { foresight } = this;
    const { variable, conditions, positions } = brief;
    foresight.known = variable.order;
    foresight.probe = probe;
    const fits = (values: Span): boolean => {
      const { low, high } = values;
      if (low === high && !(admits(variable, low) && (!isFree || isFree(low)))) return false;
      probe.span = values;
      if (!this.allowsAll(conditions)) return false;
      return positions.every(
        ({ condition, index, at }) => !index || foresight.allowsAt(condition, index, at, position),
      );
    };
    const first = admissible(variable, wish, range);
    const found =
      first === undefined || fits(point(first)) ? first : this.replacement(brief, first, range, staysNear, fits);
    foresight.probe = undefined;
    return found;
  }

  private replacement(
    brief: Brief,
    wish: Whole,
    range: Span,
    staysNear: boolean,
    fits: (values: Span) => boolean,
  ): Whole | undefined {
    const { random } = this;
    const { low, high } = range;
    const isGood = (value: Whole | undefined): boolean =>
      value !== undefined && value >= low && value <= high && fits(point(value));
    const memory = (this.searches[brief.variable.order] ??= { count: 0, found: undefined });
    const isHurried = memory.count > FRESH_SEARCHES;
    // A large input cannot afford a search for each value.
    if (isHurried || (!staysNear && random.chance(0.3))) {
      const guesses = staysNear ? [] : [between(random, low, high), between(random, low, high)];
      const guess = [
        ...guesses,
        subtract(wish, 1),
        add(wish, 1),
        memory.found,
        ...(isHurried && !staysNear ? [clamp(0, low, high)] : []),
      ].find(isGood);
      if (guess !== undefined) return guess;
    }
    memory.count++;
    if (!fits(range)) return undefined;
    const divisor = random.shuffle(this.divisors(brief)).find(isGood);
    if (divisor !== undefined) return divisor;
    const below = nearest(span(low, subtract(wish, 1)), 'high', fits);
    const above = nearest(span(add(wish, 1), high), 'low', fits);
    const isBelow = above === undefined || (below !== undefined && subtract(wish, below) <= subtract(above, wish));
    memory.found = (isBelow ? below : above) ?? [low, high].find(isGood);
    return memory.found;
  }

  /** Spans say little of `n % k == 0` while `k` is sought, so the divisors of `n` are tried. */
  private divisors({ variable, conditions }: Brief): Whole[] {
    const divisors: Whole[] = [];
    for (const { expression } of conditions) {
      if (expression.kind !== 'binary' || expression.operator !== '==') continue;
      for (const side of [expression.left, expression.right]) {
        if (
          side.kind !== 'binary' ||
          side.operator !== '%' ||
          side.right.kind !== 'name' ||
          side.right.variable !== variable
        )
          continue;
        const { low, high } = this.foresight.span(side.left);
        const size = low === high ? magnitude(low) : 0;
        for (let trial = 1; trial <= MOST_TRIAL_DIVISOR && trial * trial <= size; trial++) {
          if (modulo(size, trial) === 0) divisors.push(trial, divide(size, trial));
        }
      }
    }
    return divisors;
  }
}

/** The value nearest one end of a range that fits, by halving and dropping the halves that cannot. */
function nearest(range: Span, end: 'low' | 'high', fits: (values: Span) => boolean): Whole | undefined {
  const waiting = range.low <= range.high ? [range] : [];
  for (let steps = 0, part = waiting.pop(); part && steps < SEARCH_STEPS; steps++, part = waiting.pop()) {
    if (!fits(part)) continue;
    if (part.low === part.high) return part.low;
    const middle = divide(add(part.low, part.high), 2);
    const halves = [span(part.low, middle), span(add(middle, 1), part.high)];
    waiting.push(...(end === 'high' ? halves : halves.reverse()));
  }
  return undefined;
}
