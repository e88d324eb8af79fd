// Tools for generating a chip round a hidden legal plan, so that it has an answer and its rules are tight.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { WHOLE } from '../limits.js';
import { FITTED, OPEN, sumOver, UNUSABLE } from '../model.js';
import type { Instance } from '../types.js';

/** Whether each slot holds a component. */
export type Hidden = boolean[][];
type Chance = (row: number, column: number) => number;

/** An instance with its shares in thousandths. */
export interface ChipParts {
  readonly slots: string[][];
  readonly lists: number[][];
  readonly rowShares: number[];
  readonly columnShares: number[];
}

export function instanceOf({ slots, lists, rowShares, columnShares }: ChipParts): Instance {
  const decimals = (shares: number[]): number[] => shares.map((share) => Math.min(share, WHOLE) / WHOLE);
  const grid = slots.map((row) => row.join(''));
  return { grid, lists, rowShares: decimals(rowShares), columnShares: decimals(columnShares) };
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random.fraction();
}

export function square<Item>(size: number, make: (row: number, column: number) => Item): Item[][] {
  return times(size, (row) => times(size, (column) => make(row, column)));
}

export function scattered(random: Random, size: number, chance: Chance): Hidden {
  return square(size, (row, column) => random.chance(chance(row, column)));
}

/** Cycles that share no slot, so that each row holds as many as the column of its number. */
export function balanced(random: Random, size: number, components: number): Hidden {
  const hidden = square(size, () => false);
  for (let tries = 40 * components, placed = 0; tries > 0 && placed < components; tries--) {
    const cycle = random.distinct(random.int(1, Math.min(size, 4)), 0, size - 1);
    const slots = cycle.map((row, index) => [row, cycle[(index + 1) % cycle.length]]);
    if (slots.some(([row, column]) => hidden[row][column])) continue;
    for (const [row, column] of slots) hidden[row][column] = true;
    placed += slots.length;
  }
  return hidden;
}

export function rowCounts(hidden: Hidden): number[] {
  return hidden.map((row) => row.filter(Boolean).length);
}

export function columnCounts(hidden: Hidden): number[] {
  return hidden.map((_, column) => hidden.filter((row) => row[column]).length);
}

/** The hidden plan's slots, of which a part is `fitted` already, and others that are open by chance. */
export function slotsRound(random: Random, hidden: Hidden, fitted: number, open: Chance): string[][] {
  return square(hidden.length, (row, column) => {
    if (hidden[row][column]) return random.chance(fitted) ? FITTED : OPEN;
    return random.chance(open(row, column)) ? OPEN : UNUSABLE;
  });
}

/** Shares that admit the counts, with up to `slack` thousandths to spare. A `loose` part of them is no rule. */
export function sharesFor(random: Random, counts: readonly number[], slack: number, loose = 0): number[] {
  const total = counts.reduce((sum, count) => sum + count);
  const least = (count: number): number => Math.ceil((WHOLE * count) / Math.max(1, total));
  return counts.map((count) => (random.chance(loose) ? WHOLE : least(count) + random.int(0, slack)));
}

/** For each row, up to `longest` columns that barely cover it in the hidden plan; none if none are found. */
export function tightLists(random: Random, hidden: Hidden, longest: number, disjoint: boolean): number[][] {
  const [needs, held] = [rowCounts(hidden), columnCounts(hidden)];
  const lists: number[][] = hidden.map(() => []);
  let free = times(hidden.length, (column) => column);
  for (const row of random.permutation(hidden.length)) {
    const pick = (): number[] =>
      random.distinct(random.int(1, Math.min(longest, free.length)), 0, free.length - 1).map((index) => free[index]);
    const covering = times(free.length > 0 ? 60 : 0, pick).filter((list) => sumOver(list, held) >= needs[row]);
    lists[row] = covering.sort((a, b) => sumOver(a, held) - sumOver(b, held))[0] ?? [];
    if (disjoint) free = free.filter((column) => !lists[row].includes(column));
  }
  return lists;
}

export function shuffled(random: Random, parts: ChipParts): ChipParts {
  const rows = random.permutation(parts.slots.length);
  const columns = random.permutation(parts.slots.length);
  return {
    slots: rows.map((row) => columns.map((column) => parts.slots[row][column])),
    lists: rows.map((row) => parts.lists[row].map((column) => columns.indexOf(column))),
    rowShares: rows.map((row) => parts.rowShares[row]),
    columnShares: columns.map((column) => parts.columnShares[column]),
  };
}
