import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type MatchingEdge, type MatchingInput, maxWeightMatching } from '../../../src/engines/matching/index.js';
import { Random } from '../../../src/structures/random.js';
import { InputError } from '../../../src/text/input-error.js';
import { forAll } from '../../support/property.js';
import { certificateFault } from './matching-certificate.js';

function provedMatching(input: MatchingInput) {
  const result = maxWeightMatching(input);
  expect(certificateFault(input, result)).toBeUndefined();
  return result;
}

const provedWeight = (input: MatchingInput) => provedMatching(input).weight;

function enumerate(edges: readonly MatchingEdge[], room: number): number {
  if (edges.length === 0 || room === 0) return 0;
  const [{ u, v, weight }, ...rest] = edges;
  const apart = rest.filter((edge) => ![edge.u, edge.v].some((node) => node === u || node === v));
  return Math.max(enumerate(rest, room), u === v ? 0 : weight + enumerate(apart, room - 1));
}

const smallGraphs = fc.tuple(fc.integer({ min: 1, max: 10 }), fc.constantFrom(1, 4, 30, 2e14)).chain(([nodes, top]) => {
  const weight = fc.oneof(fc.integer({ min: -1, max: top }), fc.integer({ min: top - 3, max: top }));
  const edges = fc.array(fc.record({ u: fc.nat(nodes - 1), v: fc.nat(nodes - 1), weight }), {
    maxLength: 20,
    size: 'max',
  });
  return fc.record({ nodes: fc.constant(nodes), edges, maxEdges: fc.option(fc.nat(5), { nil: undefined, freq: 2 }) });
});

/** Near neighbours, with weights from a narrow range high above zero: blossoms nest deeply and are expanded often. */
function tangledGraph(random: Random, nodes: number): MatchingInput {
  const reach = random.pick([3, 8, nodes]);
  const [base, spread] = [random.pick([0, 50, 1e6]), random.pick([1, 3, 20, 1000])];
  const bonus = Array.from({ length: nodes }, () => random.int(0, random.pick([0, 0, spread])));
  const edges = Array.from({ length: random.int(nodes, 5 * nodes) }, () => {
    const u = random.int(0, nodes - 1);
    const v = (u + random.int(1, reach)) % nodes;
    return { u, v, weight: base + bonus[u] + bonus[v] + random.int(1, spread) };
  });
  return { nodes, edges, maxEdges: random.pick([undefined, (nodes >> 1) - 1, random.int(0, nodes >> 1)]) };
}

test('equals enumeration, with loops, parallel edges, useless weights and a cap', () =>
  forAll(
    smallGraphs,
    (graph) => expect(provedWeight(graph)).toBe(enumerate(graph.edges, graph.maxEdges ?? Infinity)),
    3000,
  ));

test('proves its matchings in graphs full of blossoms', () => {
  const random = new Random(1);
  const needsBlossoms = (nodes: number) => provedMatching(tangledGraph(random, nodes)).duals.blossoms.length > 0;
  const small = Array.from({ length: 2500 }, () => needsBlossoms(random.int(5, 80)));
  const large = Array.from({ length: 25 }, () => needsBlossoms(random.int(500, 2000)));
  expect(small.filter(Boolean).length).toBeGreaterThan(500);
  expect(large.filter(Boolean).length).toBeGreaterThan(5);
});

test('meets a cap when weights are sums over the nodes, which makes it search for the price of an edge', () => {
  const random = new Random(2);
  for (let round = 0; round < 20; round++) {
    const nodes = random.int(400, 700);
    const worths = Array.from({ length: nodes }, () => random.int(1, random.pick([300, 1e6])));
    const edges = Array.from({ length: 5 * nodes }, () => {
      const [u, v] = random.distinct(2, 0, nodes - 1);
      return { u, v, weight: worths[u] + worths[v] - random.int(0, round % 3) };
    });
    provedWeight({ nodes: nodes + 50, edges, maxEdges: random.int(nodes >> 2, (nodes >> 1) + 20) });
  }
});

test('needs a blossom to prove a triangle', () => {
  const edges = [0, 1, 2].map((u) => ({ u, v: (u + 1) % 3, weight: 4 }));
  const { weight, duals } = maxWeightMatching({ nodes: 3, edges });
  expect({ weight, ...duals, order: duals.order.toSorted((a, b) => a - b) }).toEqual({
    weight: 4,
    nodes: [0, 0, 0],
    blossoms: [{ start: 0, size: 3, dual: 4 }],
    order: [0, 1, 2],
    cap: 0,
  });
});

test('copes with 100,000 triangles in a chain or round a hub', () => {
  const triangles = 100_000;
  for (const corner of [(index: number) => 2 * index, () => 0]) {
    const edges = Array.from({ length: triangles }, (_, index) => [
      { u: 2 * index + 1, v: 2 * index + 2, weight: 1e6 },
      { u: corner(index), v: 2 * index + 1, weight: 1e6 - index },
      { u: corner(index), v: 2 * index + 2, weight: 1e6 - index },
    ]).flat();
    expect(maxWeightMatching({ nodes: 2 * triangles + 1, edges }).weight).toBe(1e6 * triangles);
  }
});

const path = (...weights: unknown[]) => ({
  nodes: weights.length + 1,
  edges: weights.map((weight, u) => ({ u, v: u + 1, weight })),
});

test('takes input on each limit', () => {
  expect(provedWeight({ nodes: 0, edges: [] })).toBe(0);
  expect(provedWeight(path(1e15, Number.MIN_SAFE_INTEGER) as MatchingInput)).toBe(1e15);
  expect(provedWeight(path(5e14, 5e14, 5e14 - 1) as MatchingInput)).toBe(1e15 - 1);
  expect(provedWeight({ ...path(1e15 - 1, 1e15, 1e15 - 1), maxEdges: 1 } as MatchingInput)).toBe(1e15);
  // Past the checks of its size, a list of holes fails at its first edge.
  expect(() => maxWeightMatching({ nodes: 1e7, edges: Array(2e7) })).toThrow('edges[0]: expected an edge');
});

test.each([
  [null, 'expected a graph (an object with nodes and edges), found null'],
  [
    { nodes: 1e7 + 1, edges: [] },
    'nodes: expected the number of nodes (a whole number from 0 to 10000000), found 1000',
  ],
  [{ nodes: 2 }, 'edges: expected a list, found nothing'],
  [{ nodes: 2, edges: { length: 0 } }, 'edges: expected a list, found an object'],
  [
    { nodes: 2, edges: [{ u: 0, v: 2, weight: 1 }] },
    'edges[0].v: expected a node (a whole number from 0 to 1), found 2',
  ],
  [{ nodes: 2, edges: [{ u: -1, v: 1, weight: 1 }] }, 'edges[0].u: expected a node'],
  [{ ...path(1), maxEdges: -1 }, 'maxEdges: expected a number of edges'],
  [path('7'), /^edges\[0\]\.weight: .* found "7"$/],
  [path(Number.NaN), /^edges\[0\]\.weight: .* found NaN$/],
  [path(1, Infinity), /^edges\[1\]\.weight: .* found Infinity$/],
  [path(null), /^edges\[0\]\.weight: .* found null$/],
  [{ ...path(1), maxCardinality: 1 }, 'maxCardinality: expected true or false, found 1'],
  [{ ...path(1), maxcardinality: true }, /^maxcardinality: .* "maxCardinality"$/],
  [{ ...path(1), max_cardinality: true }, /^max_cardinality: .* "maxCardinality"$/],
  [{ ...path(1), maxEdge: 1 }, /^maxEdge: .* "maxEdges"$/],
  [{ nodes: 2, edges: [{ from: 0, to: 1 }] }, /^edges\[0\]\.from: .* "u"$/],
  [{ nodes: 2, edges: [{ u: 0, v: 1, wieght: 3 }] }, /^edges\[0\]\.wieght: .* "weight"$/],
  [{ nodes: 2, edges: [{ u: 0, v: 1, cost: 3 }] }, /^edges\[0\]\.cost: .* "weight"$/],
  [{ nodes: 2, edges: [[0, 1, 3]] }, 'edges[0]: expected an edge (an object with u and v), found a list'],
  [{ nodes: ['a', 'b'], edges: [{ u: 'a', v: 'toString' }] }, 'edges[0].v: expected one of the names in nodes'],
  [{ edges: [{ u: 0, v: 1 }] }, 'nodes: expected the number of nodes'],
])('refuses %j', (input, message) => {
  expect(() => maxWeightMatching(input as MatchingInput)).toThrow(InputError);
  expect(() => maxWeightMatching(input as MatchingInput)).toThrow(message);
});

test('refuses one edge too many', () => {
  expect(() => maxWeightMatching({ nodes: 2, edges: Array(2e7 + 1) })).toThrow('edges: expected at most 20000000');
});
