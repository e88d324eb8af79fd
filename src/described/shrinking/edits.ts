// The edits worth trying on an input, boldest first. Each one costs a run of the user's program, so they are few.
import { lowerValues } from '../../structures/shrinking.js';
import { sortRising } from '../generating/habits.js';
import type { Variable } from '../language/description.js';
import { clamp, divide, magnitude, multiply, power, subtract, type Whole } from '../language/whole.js';
import type { InputRecord } from '../reading/record.js';
import { Cut, firstItems } from './cut.js';
import type { Dependencies, Edit } from './rewrite.js';

/** A list is tried without each of up to this many runs of one length. Of more, only a few are tried. */
const MOST_RUNS = 16;
/** Up to this length, every item of a list gets a try of its own. */
const SHORT_LIST = 64;
/** Of more counts than this, only the largest are cut. */
const MOST_COUNTS = 24;
/** Below this a value is lowered to the last digit, and above it to two digits and zeros. */
const EXACT_BELOW = 1_000_000;

export function* editsOf(dependencies: Dependencies, record: InputRecord): Generator<Edit> {
  const cellsOf = new Map<Variable, number[]>(dependencies.description.variables.map((variable) => [variable, []]));
  for (const [cell, owner] of record.owners.entries()) cellsOf.get(owner)?.push(cell);
  for (const [variable, cells] of cellsOf)
    if (dependencies.sizes.has(variable)) yield* cutsOf(dependencies, record, variable, cells);
  const fields = [...cellsOf].filter(([variable, cells]) => variable.role === 'field' && cells.length > 0);
  yield* lowerings(
    record,
    fields.filter(([variable]) => !dependencies.sizes.has(variable) || variable.kind === 'array'),
  );
}

function* cutsOf(
  dependencies: Dependencies,
  record: InputRecord,
  variable: Variable,
  cells: readonly number[],
): Generator<Edit> {
  const { low } = variable;
  const least = low.kind === 'constant' && typeof low.value === 'number' ? Math.max(low.value, 0) : 0;
  const size = (cell: number): number => Number(record.cells[cell]);
  const chosen =
    cells.length <= MOST_COUNTS ? cells : cells.toSorted((a, b) => size(b) - size(a)).slice(0, MOST_COUNTS);
  const hasPositions = dependencies.description.variables.some((other) => dependencies.isPositionIn(other, variable));
  for (const cell of chosen) {
    const total = size(cell);
    if (!Number.isSafeInteger(total)) {
      for (const value of smallerValues(record.cells[cell])) yield changing(record, (other) => other === cell, value);
      continue;
    }
    for (const gaps of gapsOf(total, least)) {
      yield { cut: new Cut(cell, gaps, true) };
      if (hasPositions && total <= SHORT_LIST) yield { cut: new Cut(cell, gaps, false) };
    }
  }
}

/** First all but one item, as for the one test case that matters. Then halves, quarters and so on down to single items. */
function* gapsOf(total: number, least: number): Generator<[number, number][]> {
  if (total <= least) return;
  if (least === 0) yield [[0, total]];
  const keep = Math.max(least, 1);
  const places = total - keep + 1;
  if (total > keep) {
    for (const start of places <= 8 ? firstItems(places) : [0, places - 1])
      yield [
        [0, start],
        [start + keep, total],
      ];
  }
  // Where only the length matters, this finds it by bisection.
  if (total > SHORT_LIST) for (const kept of lowerValues(total, least)) yield [[kept, total]];
  for (const [start, end] of runsOf(total, total - least)) yield [[start, end]];
  // Where a count must stay even, or a multiple of three, single items cannot go.
  if (total > SHORT_LIST) return;
  for (const length of [2, 3]) {
    if (total - length >= least) for (const start of [0, total - length]) yield [[start, start + length]];
  }
}

/** Runs of a list, of lengths that halve, none longer than `longest`. */
function* runsOf(total: number, longest: number): Generator<[number, number]> {
  for (let length = 2 ** Math.floor(Math.log2(Math.min(total / 2, longest))); length >= 1; length /= 2) {
    const runs = Math.ceil(total / length);
    const chosen = runs <= MOST_RUNS || total <= SHORT_LIST ? firstItems(runs) : [runs >>> 1, runs - 1];
    // From the end, where a cut disturbs least.
    for (const run of chosen) yield [Math.max(total - (run + 1) * length, 0), total - run * length];
  }
}

function* lowerings(record: InputRecord, fields: readonly (readonly [Variable, readonly number[]])[]): Generator<Edit> {
  const { cells, owners } = record;
  const all = fields.flatMap(([, own]) => own);
  const lowered = new Set(fields.map(([variable]) => variable));
  yield changing(record, (cell) => lowered.has(owners[cell]), 0);
  yield ranking(
    record,
    all.filter((cell) => owners[cell].kind !== 'word'),
  );
  for (const [variable, own] of fields) {
    if (own.length < 2) continue;
    yield changing(record, (cell) => owners[cell] === variable, 0);
    yield ranking(record, own);
    const largest = own.reduce((one, cell) => (magnitude(cells[cell]) > magnitude(cells[one]) ? cell : one));
    for (const cap of smallerValues(magnitude(cells[largest]))) {
      yield { change: (cell) => (owners[cell] === variable ? clamp(cells[cell], subtract(0, cap), cap) : cells[cell]) };
    }
  }
  const unsettled = all.filter((cell) => cells[cell] !== 0 && !isAtLowBound(owners[cell], cells[cell]));
  if (unsettled.length > 4) {
    for (const [start, end] of runsOf(unsettled.length, Infinity)) {
      const run = new Set(unsettled.slice(start, end));
      if (run.size > 1) yield changing(record, (cell) => run.has(cell), 0);
    }
  }
  if (unsettled.length > SHORT_LIST) return;
  for (const cell of unsettled) {
    // Values that are equal often have to stay so.
    const twins = unsettled.filter((other) => cells[other] === cells[cell]);
    const groups = twins.length > 1 && twins[0] === cell ? [twins, [cell]] : [[cell]];
    for (const group of groups) {
      for (const value of smallerValues(cells[cell])) yield changing(record, (other) => group.includes(other), value);
    }
  }
}

function isAtLowBound({ low }: Variable, value: Whole): boolean {
  return value > 0 && low.kind === 'constant' && low.value === value;
}

function changing({ cells }: InputRecord, isChanged: (cell: number) => boolean, value: Whole): Edit {
  return { change: (cell) => (isChanged(cell) ? value : cells[cell]) };
}

/** Replaces values by their ranks, which keeps their order, their ties and their signs. */
function ranking({ cells }: InputRecord, ranked: readonly number[]): Edit {
  let ranks: Map<number, Whole> | undefined;
  const rankAll = (): Map<number, Whole> => {
    const values = sortRising([...new Set([0, ...ranked.map((cell) => cells[cell])])]);
    const zero = values.indexOf(0);
    const rankOf = new Map(values.map((value, at) => [value, at - zero]));
    return new Map(ranked.map((cell) => [cell, rankOf.get(cells[cell]) ?? 0]));
  };
  return { change: (cell) => (ranks ??= rankAll()).get(cell) ?? cells[cell] };
}

/** Values nearer 0, the nearest first. */
function smallerValues(value: Whole): Whole[] {
  const size = magnitude(value);
  const exponent = `${size}`.length - 1;
  const sizes: Whole[] = [0, 1, 2];
  for (const lower of lowerValues(exponent + 1, 1)) sizes.push(power(10, lower));
  const unit = size < EXACT_BELOW ? 1 : power(10, exponent - 1);
  const leading = Number(divide(size, unit));
  for (const lower of [...lowerValues(leading), leading]) sizes.push(multiply(lower, unit));
  const smaller = sortRising([...new Set(sizes)].filter((other) => other < size));
  return value < 0 ? smaller.map((other) => subtract(0, other)) : smaller;
}
