import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { SIZE, WHOLE } from '../limits.js';
import { FITTED, OPEN, sumOver, UNUSABLE } from '../model.js';
import {
  balanced,
  between,
  type ChipParts,
  columnCounts,
  rowCounts,
  scattered,
  sharesFor,
  shuffled,
  slotsRound,
  square,
  tightLists,
} from './hidden-plan.js';

export type ListShape = 'none' | 'own' | 'disjoint' | 'overlapping';

function someFitted(random: Random): number {
  return random.pick([0, 0.1, 0.3]);
}

/** Shares are tight, loose or, now and then, set with no regard to the hidden plan. */
export function small(random: Random, size: number, shape: ListShape, fitted = random.pick([0, 0.2, 0.5])): ChipParts {
  const weights = times(size, () => random.pick([0.25, 0.5, 0.8]));
  const hidden =
    shape === 'own'
      ? balanced(random, size, random.int(1, Math.ceil((size * size) / 2)))
      : scattered(random, size, (_, column) => weights[column]);
  const tight =
    shape === 'disjoint' || shape === 'overlapping' ? tightLists(random, hidden, 3, shape === 'disjoint') : [];
  const lists = times(size, (row) => {
    if (shape === 'overlapping' && random.chance(0.2)) return random.distinct(random.int(0, size), 0, size - 1);
    return shape === 'own' ? [row] : (tight[row] ?? []);
  });
  const slack = random.pick([0, 0, 40, 150]);
  const loose = random.pick(shape === 'overlapping' ? [0.6, 1] : [0, 0.3, 0.9]);
  const shares = [rowCounts, columnCounts].map((counts) => sharesFor(random, counts(hidden), slack, loose));
  if (random.chance(0.25)) random.pick(shares)[random.int(0, size - 1)] = random.pick([0, 200, 250, 333, 334, 500]);
  return { slots: slotsRound(random, hidden, fitted, () => 0.6), lists, rowShares: shares[0], columnShares: shares[1] };
}

/** Row 0 fills as many of the first columns as the last holds, and each other row needs one of a pair of them. */
export function pairCover(random: Random): ChipParts {
  const thin = random.int(3, 4);
  const size = thin + random.int(2, 3);
  const slots: string[][] = square(size, (row, column) => (row === 0 && column < thin ? OPEN : UNUSABLE));
  const pairs = random.shuffle(times(thin, (first) => times(first, (second) => [first, second])).flat());
  const anchors = random.distinct(random.int(1, thin - 2), 1, size - 1);
  for (let row = 1; row < size; row++) {
    if (anchors.includes(row)) slots[row][size - 1] = FITTED;
    else slots[row][random.int(thin, size - 2)] = random.chance(0.15) ? FITTED : OPEN;
  }
  const lists = times(size, (row) => (row === 0 ? [size - 1] : pairs[row % pairs.length]));
  return { slots, lists, rowShares: times(size, () => WHOLE), columnShares: times(size, () => WHOLE) };
}

/** A few lines that cannot grow make the bound on the total fall in many small steps. */
export function free(random: Random, size: number, fitted = someFitted(random)): ChipParts {
  const density = between(random, 0.25, 0.6);
  const hidden = scattered(random, size, () => density);
  const fullRows = random.distinct(random.int(1, 2), 0, size - 1);
  const fullColumn = random.int(0, size - 1);
  const open = (row: number, column: number): number => (fullRows.includes(row) || column === fullColumn ? 0 : 0.95);
  return {
    slots: slotsRound(random, hidden, fitted, open),
    lists: times(size, () => []),
    rowShares: sharesFor(random, rowCounts(hidden), 0),
    columnShares: sharesFor(random, columnCounts(hidden), 1),
  };
}

/** The best total is 750, with rows of 27 at a share of 0.036; in doubles, 0.036 * 750 is less than 27. */
export function exactShares(random: Random): ChipParts {
  const size = SIZE.contestMax;
  const counts = random.shuffle(times(size, (row) => [27, 18, 15, 15][row % 4]));
  const hidden = counts.map((count) => random.shuffle(times(size, (column) => column < count)));
  return {
    slots: slotsRound(random, hidden, 0.1, () => 0.2),
    lists: times(size, () => []),
    rowShares: counts.map((count) => (4 * count) / 3),
    columnShares: sharesFor(random, columnCounts(hidden), 3),
  };
}

/** Each row lists the column of its own number. Half the time all shares are equal. */
export function ownColumn(random: Random, size: number, fitted?: number): ChipParts {
  const uniform = random.chance(0.5);
  const hidden = balanced(random, size, Math.floor(size * size * between(random, 0.25, 0.5)));
  const counts = rowCounts(hidden);
  const thin = random.distinct(Math.ceil(size / (uniform ? 4 : 20)), 0, size - 1);
  const [above, below] = [between(random, 0.85, 1), between(random, 0.5, 0.9)];
  const open = (row: number, column: number): number => (thin.includes(row) ? 0.05 : row < column ? above : below);
  const common = Math.max(Math.max(...sharesFor(random, counts, 0)) - random.int(0, 8), Math.ceil(WHOLE / size) + 1);
  const shares = (slack: number): number[] => (uniform ? counts.map(() => common) : sharesFor(random, counts, slack));
  return {
    slots: slotsRound(random, hidden, fitted ?? someFitted(random), open),
    lists: times(size, (row) => [row]),
    rowShares: shares(1),
    columnShares: shares(2),
  };
}

/** Columns of very different weight, and lists that barely cover their rows. */
export function listed(random: Random, size: number, longest: number, disjoint: boolean): ChipParts {
  const rowWeights = times(size, () => between(random, 0.5, 1));
  const weights = times(size, () => (random.chance(0.5) ? between(random, 0.1, 0.35) : between(random, 0.5, 1)));
  const hidden = scattered(random, size, (row, column) => 0.75 * rowWeights[row] * weights[column]);
  const slack = Math.max(2, Math.floor(120 / size));
  return {
    slots: slotsRound(random, hidden, someFitted(random), (_, column) => weights[column] * weights[column]),
    lists: tightLists(random, hidden, longest, disjoint),
    rowShares: sharesFor(random, rowCounts(hidden), slack),
    columnShares: sharesFor(random, columnCounts(hidden), 2 * slack),
  };
}

/** Thin columns share a few capped rows, and every other row lives off two to five thin columns. */
export function feeders(random: Random, size: number): ChipParts {
  const feeding = random.int(4, 7);
  const thin = Math.floor(size * between(random, 0.55, 0.675));
  const hidden = scattered(random, size, (row, column) => (row < feeding && column < thin ? 0.3 : 0));
  const held = columnCounts(hidden);
  const lists = times(size, (row) => (row < feeding ? [] : random.distinct(random.int(2, 5), 0, thin - 1)));
  for (const [row, list] of lists.entries()) {
    const count = Math.min(size - thin - 2, sumOver(list, held));
    for (const column of random.distinct(count, thin, size - 1)) hidden[row][column] = true;
  }
  const even = (): number => Math.floor(random.int(1080, 1320) / size);
  return shuffled(random, {
    slots: slotsRound(random, hidden, 0.1, (row, column) => (row < feeding === column < thin ? 0.9 : 0)),
    lists,
    rowShares: sharesFor(random, rowCounts(hidden), 0).map((share, row) => Math.max(share, row < feeding ? 0 : even())),
    columnShares: sharesFor(random, columnCounts(hidden), 10).map((share) => share + 15),
  });
}

/**
 * Row 0 may fill half of the thin columns, and each other row wants half of its list filled. The lists come in
 * complementary pairs, so half a component in every thin column would please them all. `size` is a multiple of 20.
 */
export function cover(random: Random, size: number): ChipParts {
  const thin = (7 * size) / 10;
  const pairs = times(size / 2, () => {
    const order = random.permutation(thin);
    const cut = 2 * Math.floor(thin / 4) - random.pick([0, 2, 4]);
    return [order.slice(0, cut), order.slice(cut)];
  });
  const lists = [[], ...pairs.flat().slice(0, size - 1)];
  const slots = lists.map((list, row) => {
    const open = row === 0 ? times(thin, (column) => column) : random.distinct(list.length / 2, thin, size - 1);
    return times(size, (column): string => (open.includes(column) ? OPEN : UNUSABLE));
  });
  const total = lists.reduce((sum, list) => sum + list.length / 2, thin / 2);
  const rowShares = times(size, (row) => (row === 0 ? Math.floor((WHOLE * (thin / 2 + 1) - 1) / total) : WHOLE));
  return shuffled(random, { slots, lists, rowShares, columnShares: times(size, () => WHOLE) });
}

/** Every share a tenth below what the hidden plan needs, which is often impossible. */
export function squeezed(parts: ChipParts): ChipParts {
  const lowered = (shares: number[]): number[] => shares.map((share) => Math.floor((9 * share) / 10));
  return { ...parts, rowShares: lowered(parts.rowShares), columnShares: lowered(parts.columnShares) };
}

/** Opens every unusable slot, and frees one column of its share. The hidden plan stays legal. */
export function unobstructed(random: Random, parts: ChipParts): ChipParts {
  const slots = parts.slots.map((row) => row.map((slot) => (slot === UNUSABLE ? OPEN : slot)));
  return { ...parts, slots, columnShares: parts.columnShares.with(random.int(0, slots.length - 1), WHOLE) };
}

/** The first row, and each that has no list, lists every column. The hidden plan stays legal. */
export function longLists(parts: ChipParts): ChipParts {
  const every = times(parts.slots.length, (column) => column);
  return { ...parts, lists: parts.lists.map((list, row) => (row === 0 || list.length === 0 ? every : list)) };
}
