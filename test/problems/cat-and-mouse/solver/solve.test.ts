import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minCostFlow } from '../../../../src/engines/index.js';
import { toModel } from '../../../../src/problems/cat-and-mouse/formats/json.js';
import {
  type Cat,
  format,
  game,
  type Instance,
  parse,
  solve,
  verify,
} from '../../../../src/problems/cat-and-mouse/index.js';
import { findEscape } from '../../../../src/problems/cat-and-mouse/report/escape-route.js';
import { solve as solveModel } from '../../../../src/problems/cat-and-mouse/solver/solve.js';
import { withWorkspace } from '../../../../src/problems/cat-and-mouse/solver/workspace.js';
import { samples } from '../../../../src/problems/cat-and-mouse/testing/index.js';
import {
  band,
  dense,
  mostlyFree,
  necked,
  tight,
  wide,
} from '../../../../src/problems/cat-and-mouse/testing/layouts.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';
import { cheapestWin, possibleHits, wins } from '../oracle.js';

const instances: fc.Arbitrary<Instance> = fc.integer({ min: 1, max: 4 }).chain((length) =>
  fc.record({
    length: fc.constant(length),
    health: fc.integer({ min: 1, max: 3 }),
    cats: fc.array(fc.record({ from: fc.nat(length), to: fc.nat(length), time: fc.nat(3), cost: fc.nat(5) }), {
      maxLength: 8,
      size: 'max',
    }),
  }),
);

/** Solves, and requires that the plan and the proof hold. */
function valueOf(instance: Instance) {
  const solution = solve(instance, { proof: true });
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: solution.status });
  return solution.status === 'optimal' ? solution.value : undefined;
}

function withCats(instance: Instance, change: (cat: Cat) => Partial<Cat>): Instance {
  return { ...instance, cats: instance.cats.map((cat) => ({ ...cat, ...change(cat) })) };
}

test('answers the sample, also through the function that the statement asks for', () => {
  const sample = parse(samples[0]);
  expect(format(sample.map((instance) => solve(instance)))).toBe('6\n-1\n35\n');
  expect(game(4, 10, 1, [0, 4, 10, 0], [6, 8, 2, 8], [0, 6, 7, 4], [1, 2, 3, 4])).toBe(6);
  expect(game(3, 6, 2, Int32Array.of(2, 4, 5), [6, 0, 0], [0, 1, 2], [0, 0, 0])).toBe(-1);
  expect(game(1, 1, 1, [0], [1], [0], [0])).toBe(0);
});

test('equals playing the game, and its cats win it', () =>
  forAll(
    instances,
    (instance) => {
      const hits = possibleHits(instance);
      expect(valueOf(instance)).toBe(cheapestWin(instance, hits));
      const solution = solve(instance);
      if (solution.status === 'infeasible') return;
      const deployed = solution.plan.walls.flat().reduce((bits, cat) => bits | (1 << cat), 0);
      expect(wins(hits, deployed, instance.health)).toBe(true);
    },
    600,
  ));

test('where Jerry survives, his route keeps his speed and meets only the cats named', () =>
  forAll(instances, (instance) => {
    const escape = findEscape(toModel(instance), [0, 8], 32);
    expect(escape === undefined).toBe(solve(instance).status === 'optimal');
    if (!escape) return;
    const { route, unavoidable } = escape;
    expect(route.every(({ place }) => place >= 0 && place <= instance.length)).toBe(true);
    expect(route.slice(1).every(({ place }, step) => Math.abs(place - route[step].place) <= 0.25)).toBe(true);
    const met = instance.cats.flatMap(({ from, to, time }, cat) => {
      const sides = route
        .slice(4 * time, 4 * (time + Math.abs(to - from)) + 1)
        .map(({ place }, step) => Math.sign(place - from - (Math.sign(to - from) * step) / 4));
      return sides.some((side) => side === 0 || side !== sides[0]) ? [cat] : [];
    });
    expect(met).toEqual(unavoidable);
    expect(met.length).toBeLessThan(instance.health);
  }));

/** The flow with an arc for every pair of cats that may follow each other. */
function byGeneralFlow({ length, health, cats }: Instance) {
  const [source, sink] = [2 * cats.length, 2 * cats.length + 1];
  const ends = cats.map(({ from, to, time }) =>
    [
      { place: from, time },
      { place: to, time: time + Math.abs(to - from) },
    ].sort((a, b) => a.place - b.place),
  );
  const arc = (from: number, to: number, cost = 0) => ({ from, to, capacity: 1, cost });
  const arcs = ends.flatMap(([left, right], cat) => [
    arc(2 * cat, 2 * cat + 1, cats[cat].cost),
    ...(left.place === 0 ? [arc(source, 2 * cat)] : []),
    ...(right.place === length ? [arc(2 * cat + 1, sink)] : []),
    ...ends.flatMap(([next], other) =>
      Math.abs(next.time - right.time) <= right.place - next.place ? [arc(2 * cat + 1, 2 * other)] : [],
    ),
  ]);
  const result = minCostFlow({ nodes: sink + 1, arcs, supply: [...Array(source).fill(0), health, -health] });
  return result.status === 'infeasible' ? undefined : result.cost;
}

test('equals the general minCostFlow on the explicit graph', () => {
  const random = new Random(1);
  for (const layout of [band, wide, dense, tight, mostlyFree, necked(wide), necked(dense)]) {
    for (const length of [30, 200, 5000, 1e9]) {
      const instance = layout(random, { count: random.int(40, 250), health: random.int(1, 10), length });
      for (const health of [instance.health, instance.health + 3]) {
        expect(valueOf({ ...instance, health })).toBe(byGeneralFlow({ ...instance, health }));
      }
    }
  }
});

test('keeps its value when the game is mirrored, played backwards, stretched or padded', () =>
  forAll(instances, (instance) => {
    const { length, cats } = instance;
    const scale = 250_000_000;
    const variants: Instance[] = [
      withCats(instance, ({ from, to }) => ({ from: length - from, to: length - to })),
      withCats(instance, ({ from, to, time }) => ({ from: to, to: from, time: 1e9 - time - Math.abs(to - from) })),
      {
        ...withCats(instance, ({ from, to, time }) => ({
          from: from * scale,
          to: to * scale,
          time: (time + 1) * scale,
        })),
        length: length * scale,
      },
      { ...instance, cats: [...cats.toReversed(), ...cats.map((cat) => ({ ...cat, to: cat.from, cost: 0 }))] },
    ];
    const value = valueOf(instance);
    for (const variant of variants) expect(valueOf(variant)).toBe(value);
  }));

test('says which cats Jerry cannot dodge', () => {
  expect(solve(parse(samples[0])[1])).toEqual({
    status: 'infeasible',
    reason: 'the cats make only 1 wall of 2, and Jerry can dodge all but cat 1',
  });
});

test('cases share their memory, but a result neither depends on what it held nor points into it', () => {
  const fillWorkspace = (byte: number) =>
    withWorkspace(4000, (workspace) => new Uint8Array(workspace.flags(0).buffer).fill(byte));
  const random = new Random(2);
  for (const layout of [band, wide, tight, mostlyFree]) {
    for (const health of [1, 4, 50]) {
      const chase = toModel({ ...layout(random, { count: 300, health: 4, length: 5000 }), health });
      const memory = fillWorkspace(0);
      const first = solveModel(chase, { proof: true });
      expect(memory.some((byte) => byte !== 0)).toBe(true);
      const copy = structuredClone(first);
      fillWorkspace(255);
      expect(first).toEqual(copy);
      expect(solveModel(chase, { proof: true })).toEqual(copy);
    }
  }
});
