import { lowerValues, withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { toNumbers } from '../../common/columns.js';
import { toModel } from '../formats/json.js';
import { TIME } from '../limits.js';
import { listWalls } from '../solver/solve.js';
import { withWalls } from '../solver/walls.js';
import type { Cat, Instance } from '../types.js';

/** Every step lowers the number of cats, the health or the length, or else keeps those and lowers the cats' numbers. */
export function* shrink(instance: Instance): Generator<Instance> {
  const { length, health, cats } = instance;
  for (const lower of lowerValues(health, 1)) yield { length, health: lower, cats };
  yield* withoutWalls(instance);
  for (const place of lowerValues(length, 1)) {
    yield cropped(instance, 0, place);
    yield cropped(instance, length - place, length);
  }
  for (const fewer of withoutRuns(cats, 1)) yield { length, health, cats: fewer };
  yield* withJoinedCats(instance);
  for (const divisor of [1000, 10, 3, 2].filter((candidate) => candidate <= length))
    yield scaledDown(instance, divisor);
  for (const smaller of withAllLower(cats)) yield { length, health, cats: smaller };
  const lowerCat = (cat: Cat): Iterable<Cat> => withLowerField(cat, { cost: 0, time: 0, from: 0, to: 0 });
  for (const smaller of withSmallerItem(cats, lowerCat)) yield { length, health, cats: smaller };
}

/** Only the cats of the best walls; then one wall fewer, and one point of health with it. */
function* withoutWalls(instance: Instance): Generator<Instance> {
  const { length, health, cats } = instance;
  const chase = toModel(instance);
  const walls = withWalls(chase, (found) => listWalls(chase, found)).map(toNumbers);
  const bought = walls.flat().map((cat) => cats[cat]);
  if (bought.length < cats.length) yield { length, health, cats: bought };
  if (health === 1) return;
  for (const wall of walls.map((members) => new Set(members))) {
    yield { length, health: health - 1, cats: cats.filter((_, cat) => !wall.has(cat)) };
  }
  for (const fewer of withoutRuns(cats, 1)) yield { length, health: health - 1, cats: fewer };
}

/** The part of the line between two places. Walls stay walls, with fewer cats. */
function cropped({ health, cats }: Instance, start: number, end: number): Instance {
  const within = (place: number): number => Math.min(Math.max(place, start), end);
  const kept = cats
    .filter(({ from, to }) => Math.max(from, to) >= start && Math.min(from, to) <= end)
    .map(({ from, to, time, cost }) => ({
      from: within(from) - start,
      to: within(to) - start,
      time: Math.min(time + Math.abs(within(from) - from), TIME.contestMax),
      cost,
    }));
  return { length: end - start, health, cats: kept };
}

/** One cat grows to take over the stretch of another, which goes. There are n² ways, so only few cats are tried. */
function* withJoinedCats({ length, health, cats }: Instance): Generator<Instance> {
  if (cats.length > 12) return;
  for (const [grown, cat] of cats.entries()) {
    for (const [dropped, other] of cats.entries()) {
      if (dropped === grown) continue;
      const places = [cat.from, cat.to, other.from, other.to];
      const [left, right] = [Math.min(...places), Math.max(...places)];
      const [from, to] = cat.from <= cat.to ? [left, right] : [right, left];
      const joined = { from, to, time: Math.max(0, cat.time - Math.abs(from - cat.from)), cost: cat.cost };
      yield { length, health, cats: cats.with(grown, joined).toSpliced(dropped, 1) };
    }
  }
}

function scaledDown({ length, health, cats }: Instance, divisor: number): Instance {
  const down = (value: number): number => Math.floor(value / divisor);
  const smaller = cats.map(({ from, to, time, cost }) => ({ from: down(from), to: down(to), time: down(time), cost }));
  return { length: down(length), health, cats: smaller };
}

/** All cats earlier by the same time, or all cheaper in proportion. */
function* withAllLower(cats: readonly Cat[]): Generator<Cat[]> {
  if (cats.length === 0) return;
  const earliest = cats.reduce((least, { time }) => Math.min(least, time), TIME.max);
  for (const start of lowerValues(earliest)) yield cats.map((cat) => ({ ...cat, time: cat.time - earliest + start }));
  if (cats.every(({ cost }) => cost === 0)) return;
  for (const divisor of [Number.POSITIVE_INFINITY, 1000, 10, 2]) {
    yield cats.map((cat) => ({ ...cat, cost: Math.floor(cat.cost / divisor) }));
  }
}
