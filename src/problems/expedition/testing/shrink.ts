import { lowerValues, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { times } from '../../common/testing.js';
import type { Instance, Path } from '../types.js';

export function* shrink(instance: Instance): Generator<Instance> {
  const { points, squads, paths } = instance;
  for (const fewer of withoutRuns(paths)) yield { ...instance, paths: fewer };
  for (const kept of withoutRuns(times(squads, Number), 1)) yield withSquads(instance, kept);
  const compact = withoutIdlePoints(instance);
  if (compact.points < points) yield compact;
  for (const [index, { from, to }] of paths.entries()) {
    const merged = renumbered({ ...instance, paths: paths.toSpliced(index, 1) }, (point) =>
      point === to ? from : point,
    );
    if (from !== to) yield withoutIdlePoints(merged);
  }
  for (const divisor of [1000, 10, 2]) {
    const scaled = paths.map((path) => ({ ...path, value: Math.trunc(path.value / divisor) + 0 }));
    if (paths.some(({ value }) => value !== 0)) yield { ...instance, paths: scaled };
  }
  for (const simpler of withSmallerItem(paths, simplerPaths)) yield { ...instance, paths: simpler };
}

function* simplerPaths(path: Path): Generator<Path> {
  for (const banned of withoutRuns(path.banned ?? [])) yield { ...path, banned };
  for (const value of lowerValues(path.value)) yield { ...path, value };
}

function withSquads(instance: Instance, kept: readonly number[]): Instance {
  const newNumber = new Map(kept.map((squad, place) => [squad, place]));
  const paths = instance.paths.map((path) => ({
    ...path,
    banned: path.banned?.flatMap((squad) => newNumber.get(squad) ?? []),
  }));
  return { ...instance, squads: kept.length, paths };
}

function withoutIdlePoints(instance: Instance): Instance {
  const { start, goal, paths } = instance;
  const used = new Set([start, goal].concat(paths.flatMap(({ from, to }) => [from, to])));
  const newNumber = new Int32Array(instance.points);
  for (const [place, point] of [...used].entries()) newNumber[point] = place;
  return { ...renumbered(instance, (point) => newNumber[point]), points: used.size };
}

function renumbered(instance: Instance, newNumber: (point: number) => number): Instance {
  const paths = instance.paths.map((path) => ({ ...path, from: newNumber(path.from), to: newNumber(path.to) }));
  return { ...instance, start: newNumber(instance.start), goal: newNumber(instance.goal), paths };
}
