import fc from 'fast-check';
import type { Instance } from '../../../src/problems/expedition/index.js';

/** Every set of paths, as bits, that some walk of a squad travels. */
function setsOfWalks({ start, goal, paths }: Instance, squad: number): Set<number> {
  const seen = new Set([`${start} 0`]);
  const states = [{ point: start, set: 0 }];
  for (const { point, set } of states) {
    for (const [index, { from, to, banned }] of paths.entries()) {
      const next = { point: to, set: set | (1 << index) };
      if (from !== point || banned?.includes(squad) || seen.has(`${to} ${next.set}`)) continue;
      seen.add(`${to} ${next.set}`);
      states.push(next);
    }
  }
  return new Set(states.filter(({ point }) => point === goal).map(({ set }) => set));
}

/** The greatest profit over all combinations of walks; nothing if a squad has none. */
export function bestProfit(instance: Instance): number | undefined {
  let unions = new Set([0]);
  for (let squad = 0; squad < instance.squads; squad++) {
    const own = [...setsOfWalks(instance, squad)];
    const larger = new Set<number>();
    for (const union of unions) for (const set of own) larger.add(union | set);
    unions = larger;
  }
  const profits = [...unions].map((union) =>
    instance.paths.reduce((sum, { value }, index) => (union & (1 << index) ? sum + value : sum), 0),
  );
  return profits.length > 0 ? Math.max(...profits) : undefined;
}

/** Maps of up to 9 paths: with and without cycles, values, tolls and bans. */
export const smallInstances: fc.Arbitrary<Instance> = fc
  .record({
    points: fc.integer({ min: 1, max: 6 }),
    squads: fc.integer({ min: 1, max: 3 }),
    acyclic: fc.boolean(),
    range: fc.constantFrom([-9, 9], [-9, 9], [-9, 4], [-9, 0], [0, 9], [-1e9, 1e9]),
    mostBans: fc.integer({ min: 0, max: 2 }),
  })
  .chain(({ points, squads, acyclic, range: [min, max], mostBans }) => {
    const point = fc.noBias(fc.nat(points - 1));
    const path = fc.record({
      ends: fc.tuple(point, point),
      value: fc.noBias(fc.integer({ min, max })),
      banned: fc.array(fc.nat(2 * squads), { maxLength: mostBans }),
    });
    const paths = fc.array(path, { minLength: Math.min(8, 2 * points - 2), maxLength: 9 });
    return fc.tuple(point, paths).map(([goal, drawn]) => ({
      points,
      squads,
      start: 0,
      goal: acyclic ? points - 1 : goal,
      paths: drawn
        .filter(({ ends }) => !acyclic || ends[0] !== ends[1])
        .map(({ ends, value, banned }) => {
          const [from, to] = acyclic ? ends.toSorted((a, b) => a - b) : ends;
          return { from, to, value, banned: banned.filter((squad) => squad < squads) };
        }),
    }));
  });

const toll = fc.noBias(fc.integer({ min: -9, max: -1 }));

/** Two-way tolls round a ring of four points and across it, where each squad has an exit of its own to the goal. */
export const smallTollTrees: fc.Arbitrary<Instance> = fc
  .tuple(fc.array(toll, { minLength: 5, maxLength: 5 }), fc.shuffledSubarray([1, 2, 3], { minLength: 2 }))
  .map(([tolls, exits]) => {
    const links = tolls.flatMap((value, link) => {
      const [from, to] = link < 4 ? [link, (link + 1) % 4] : [1, 3];
      return [
        { from, to, value },
        { from: to, to: from, value },
      ];
    });
    const squads = [...exits.keys()];
    const ends = exits.map((from, own) => ({ from, to: 4, value: 0, banned: squads.filter((squad) => squad !== own) }));
    return { points: 5, squads: exits.length, start: 0, goal: 4, paths: [...links, ...ends] };
  });

/** Parallel tolls with different bans. */
export const smallCovers: fc.Arbitrary<Instance> = fc
  .array(fc.record({ value: toll, banned: fc.subarray([0, 1, 2, 3], { minLength: 1 }) }), {
    minLength: 4,
    maxLength: 8,
  })
  .map((tolls) => ({
    points: 2,
    squads: 4,
    start: 0,
    goal: 1,
    paths: tolls.map((path) => ({ from: 0, to: 1, ...path })),
  }));
