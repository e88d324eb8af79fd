import { expect, test } from 'vitest';
import {
  type GraphEdge,
  InputError,
  maxWeightMatching,
  minWeightPerfectMatching,
  type NumberedGraph,
  Rational,
} from '../../../src/engines/index.js';
import { times } from '../../../src/problems/common/testing.js';
import { Random } from '../../../src/structures/random.js';
import { bitValue, sumOf } from '../fractions.js';
import { certificateFault } from './matching-certificate.js';
import { largestFault, perfectFault } from './size-certificates.js';

function allMatchings(edges: readonly GraphEdge[]): GraphEdge[][] {
  if (edges.length === 0) return [[]];
  const [first, ...rest] = edges;
  const apart = rest.filter(({ u, v }) => ![u, v].some((node) => node === first.u || node === first.v));
  const withFirst = first.u === first.v ? [] : allMatchings(apart).map((others) => [first, ...others]);
  return [...withFirst, ...allMatchings(rest)];
}

function randomGraph(random: Random, nodes: number, count: number, weight: () => number) {
  const reach = random.pick([3, 9, nodes]);
  const edges = times(count, () => {
    const u = random.int(0, nodes - 1);
    return { u, v: (u + random.int(0, reach)) % nodes, weight: weight() };
  });
  return { nodes, edges };
}

const WEIGHTS: [string, (random: Random) => number, number | undefined][] = [
  ['equal', () => -3, 1],
  ['small', (random) => random.int(-3, 3), 1],
  ['nearly equal and huge', (random) => 1e15 - random.int(0, 9), undefined],
  ['prices', (random) => random.int(-500, 9999) / 100, 100],
  ['doubles', (random) => 2 ** -70 * (Math.sqrt(random.fraction()) - 0.2), undefined],
  ['huge beside tiny', (random) => random.pick([-1e40, 1e40, 1e-40, 1e-40]) * Math.sqrt(random.fraction()), undefined],
];

test.each(WEIGHTS)('all three jobs equal enumeration, within their rounding, on %s weights', (name, weight, tens) => {
  const random = new Random(1, name);
  const worth = (value = 1) => (tens ? new Rational(Math.round(value * tens), tens) : bitValue(value));
  for (let round = 0; round < 200; round++) {
    const graph = randomGraph(random, random.int(1, 8), random.int(0, 11), () => weight(random));
    const matchings = allMatchings(graph.edges);
    const worths = new Map<GraphEdge, Rational>(graph.edges.map((edge) => [edge, worth(edge.weight)]));
    const totalOf = (edges: GraphEdge[]) => sumOf(edges.flatMap((edge) => worths.get(edge) ?? []));
    const expectBest = (found: { edges: number[]; exact: Rational; rounding: number }, sign: number, size?: number) => {
      expect(found.exact).toEqual(totalOf(found.edges.map((index) => graph.edges[index])));
      if (tens || name.includes('equal')) expect(found.rounding).toBe(0);
      const limit = found.exact.multiply(sign).add(bitValue(found.rounding));
      const rivals = matchings.filter(({ length }) => length === (size ?? length));
      expect(rivals.filter((rival) => totalOf(rival).multiply(sign).compare(limit) > 0)).toEqual([]);
    };
    expectBest(maxWeightMatching(graph), 1);

    const maxEdges = random.pick([undefined, random.int(0, 3)]);
    const most = Math.max(...matchings.map(({ length }) => length));
    const largest = maxWeightMatching({ ...graph, maxEdges, maxCardinality: true });
    expect(largestFault({ ...graph, maxEdges }, largest, tens)).toBeUndefined();
    expectBest(largest, 1, Math.min(most, maxEdges ?? most));

    const perfect = minWeightPerfectMatching(graph);
    expect(perfectFault(graph, perfect, tens)).toBeUndefined();
    if (perfect.status === 'optimal') expectBest(perfect, -1, most);
  }
});

test('proves equal weights, in graphs full of blossoms', () => {
  const random = new Random(2);
  for (let round = 0; round < 600; round++) {
    const nodes = random.int(5, round % 30 === 0 ? 3000 : 120);
    const graph = randomGraph(random, nodes, random.int(nodes, 3 * nodes), () => 5);
    const capped = { ...graph, maxEdges: random.pick([undefined, random.int(0, nodes >> 1)]) };
    expect(certificateFault(capped, maxWeightMatching(capped))).toBeUndefined();
    expect(largestFault(graph, maxWeightMatching({ ...graph, maxCardinality: true }))).toBeUndefined();
  }
});

test('proves largest and perfect matchings of a hundred nodes', () => {
  const random = new Random(3);
  const statuses = times(200, () => {
    const [nodes, spread] = [2 * random.int(10, 60), random.pick([2, 1000])];
    const graph = randomGraph(random, nodes, random.int(nodes, 5 * nodes), () => random.int(-spread, spread));
    expect(largestFault(graph, maxWeightMatching({ ...graph, maxCardinality: true }))).toBeUndefined();
    const perfect = minWeightPerfectMatching(graph);
    expect(perfectFault(graph, perfect)).toBeUndefined();
    return perfect.status;
  });
  expect(new Set(statuses).size).toBe(2);
});

const path = (weights: number[]): NumberedGraph => ({
  nodes: weights.length + 1,
  edges: weights.map((weight, u) => ({ u, v: u + 1, weight })),
});

test('gives up every heavy edge of a long path for one edge more', () => {
  const graph = path(times(2001, (edge) => (edge % 2) * 1000));
  const result = maxWeightMatching({ ...graph, maxCardinality: true });
  expect([result.weight, result.edges.length, largestFault(graph, result)]).toEqual([0, 1001, undefined]);
});

test('takes 0.1 and 0.2 as tenths, and ends on their sum in doubles', () => {
  expect(maxWeightMatching(path([0.1, 0.25, 0.2]))).toMatchObject({ weight: 0.3, edges: [0, 2], rounding: 0 });
  const { weight, rounding } = maxWeightMatching(path([0.1, 0.1 + 0.2, 0.2]));
  expect(weight).toBeCloseTo(0.3, 14);
  expect(rounding).toBeGreaterThan(0);
  expect(rounding).toBeLessThan(1e-14);
});

test('keeps totals past 2^53 exact', () => {
  const graph = path(times(41, (edge) => 1e15 - 1 - 2 * (edge % 2)));
  const total = { exact: new Rational(21n * (10n ** 15n - 1n)), rounding: 0 };
  expect(maxWeightMatching(graph)).toMatchObject(total);
  expect(minWeightPerfectMatching(graph)).toMatchObject(total);
});

test('still chooses well among tiny edges beside a huge one', () => {
  expect(maxWeightMatching(path([1e300, 1, 1e-300, 3e-300, 1e-300])).edges).toEqual([0, 3]);
});

test.each([1e18, Number.MAX_VALUE])('loses no cent beside an unused weight of %d', (never) => {
  const edges = [...path([0.02, 0.01, 0.02]).edges, { u: 3, v: 0, weight: 0.02 }, { u: 0, v: 2, weight: never }];
  const result = minWeightPerfectMatching({ nodes: 4, edges });
  expect(result).toMatchObject({ weight: 0.03, edges: [1, 3], rounding: 0 });
  expect(perfectFault({ nodes: 4, edges }, result, 100)).toBeUndefined();
});

test('refuses options that a perfect matching would ignore', () => {
  expect(() => minWeightPerfectMatching({ ...path([1]), maxEdges: 1 } as NumberedGraph)).toThrow(InputError);
  expect(() => minWeightPerfectMatching({ ...path([1]), maximize: true } as NumberedGraph)).toThrow('maximize');
});
