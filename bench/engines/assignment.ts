// Our assignment beside npm's `munkres`, in this process and on the same arrays.
import { munkres } from 'munkres';
import { assignment } from '../../src/engines/index.js';
import { times } from '../../src/problems/common/testing.js';
import { Random } from '../../src/structures/random.js';
import { median } from '../process.js';
import { type BenchOptions, isChosen, startTable } from '../table.js';

type Cost = (row: number, column: number) => number;
/** Gives the costs of a matrix with up to `size` rows and columns. */
type Family = (random: Random, size: number) => Cost;
type Shape = readonly [rows: number, columns: number];

/** Once a trial has taken this long, more runs would add little. */
const ENOUGH_MS = 1000;

/** The cost depends on a random point for each row, and one for each column. */
function ofPoints(dimensions: number, cost: (one: number[], other: number[]) => number): Family {
  return (random, size) => {
    const [rows, columns] = times(2, () => times(size, () => times(dimensions, () => random.int(1, 10_000))));
    return (row, column) => cost(rows[row], columns[column]);
  };
}

const ALL_SHAPES: Shape[] = [
  [500, 500],
  [1000, 1000],
  [2000, 2000],
  [1000, 2000],
  [2000, 1000],
];
const TWO_SHAPES: Shape[] = [
  [1000, 1000],
  [500, 1000],
];

const TRIALS: [string, Family, Shape[]][] = [
  ['random', (random) => () => random.int(0, 1e6), ALL_SHAPES],
  ['geometric', ofPoints(2, ([x, y], [u, v]) => Math.sqrt((x - u) ** 2 + (y - v) ** 2)), ALL_SHAPES],
  [
    'products',
    () => (row, column) => (row + 1) * (column + 1),
    [
      [500, 500],
      [1000, 1000],
      [500, 1000],
      [1000, 500],
    ],
  ],
  ['prices', (random) => () => random.int(0, 1e5) / 100, TWO_SHAPES],
  ['three costs', (random) => () => random.int(0, 2), TWO_SHAPES],
  ['rank two', ofPoints(2, ([x, y], [u, v]) => x * u + y * v), TWO_SHAPES],
  ['on a line', ofPoints(1, ([x], [u]) => Math.abs(x - u)), TWO_SHAPES],
  [
    'mostly forbidden',
    (random) => (row, column) => (row === column || random.chance(0.02) ? random.int(0, 1e6) : Infinity),
    TWO_SHAPES,
  ],
];

/** Whether all values were equal. */
export function benchAssignment(options: BenchOptions): boolean {
  if (!isChosen(options, 'assignment')) return true;
  console.log();
  const printRow = startTable({
    Assignment: -16,
    Rows: 5,
    Columns: 7,
    'Ours ms': 7,
    'munkres ms': 10,
    Ratio: 5,
    Value: -7,
  });
  let allEqual = true;
  for (const [name, family, shapes] of TRIALS) {
    for (const [rows, columns] of shapes) {
      const cost = family(new Random(options.seed, name), Math.max(rows, columns));
      const costs = times(rows, (row) => times(columns, (column) => cost(row, column)));
      const ours = timed(() => assignment(costs), options.runs);
      const theirs = timed(() => munkres(costs), options.runs);
      // Their total is a sum of doubles, so its last digits may be off.
      const total = theirs.result.reduce((sum, [row, column]) => sum + costs[row][column], 0);
      const equal = ours.result.status === 'optimal' && Math.abs(ours.result.cost - total) <= 1e-12 * total;
      allEqual &&= equal;
      const figures = [ours.ms.toFixed(0), theirs.ms.toFixed(0), (ours.ms / theirs.ms).toFixed(2)];
      printRow(name, rows, columns, ...figures, equal ? 'same' : 'DIFFERS');
    }
  }
  return allEqual;
}

function timed<Result>(run: () => Result, runs: number): { result: Result; ms: number } {
  const taken: number[] = [];
  for (const began = performance.now(); ; ) {
    const start = performance.now();
    const result = run();
    taken.push(performance.now() - start);
    if (taken.length === runs || performance.now() - began > ENOUGH_MS) return { result, ms: median(taken) };
  }
}
