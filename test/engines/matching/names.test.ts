import { expect, expectTypeOf, test } from 'vitest';
import { maxWeightMatching, minWeightPerfectMatching } from '../../../src/engines/index.js';
import { largestFault } from './size-certificates.js';

test('answers in names, whatever they are, as it does in numbers', () => {
  const nodes = ['__proto__', 'constructor', '', '1', '0'];
  const pairs = [
    [0, 1],
    [1, 2],
    [2, 0],
    [3, 4],
  ];
  const numbered = maxWeightMatching({ nodes: 5, edges: pairs.map(([u, v]) => ({ u, v })), maxCardinality: true });
  const edges = pairs.map(([u, v], id) => ({ u: nodes[u], v: nodes[v], id, label: 'mine' }));
  for (const named of [
    maxWeightMatching({ nodes, edges, maxCardinality: true }),
    maxWeightMatching({ edges, maxCardinality: true }),
  ]) {
    expect([named.weight, named.edges]).toEqual([2, numbered.edges]);
    expect(new Map(Object.entries(named.duals.nodes))).toEqual(
      new Map(nodes.map((name, node) => [name, numbered.duals.nodes[node]])),
    );
    expect(named.duals.order.toSorted()).toEqual(['', '__proto__', 'constructor']);
    expectTypeOf(named.barrier).toEqualTypeOf<string[]>();
    expectTypeOf(named.duals.nodes).toEqualTypeOf<Record<string, number>>();
  }
  expectTypeOf(numbered.barrier).toEqualTypeOf<number[]>();
  expectTypeOf(numbered.duals.nodes).toEqualTypeOf<number[]>();
});

test('names the barrier to a perfect matching', () => {
  const edges = ['a', 'b', 'c'].map((v) => ({ u: 'hub', v }));
  expect(minWeightPerfectMatching({ edges })).toEqual({ status: 'infeasible', barrier: ['hub'] });
  expect(minWeightPerfectMatching({ edges: [] })).toMatchObject({ status: 'optimal', weight: 0 });
});

test('pairs a Swiss round: all but one play, though the best games alone would leave three out', () => {
  const players = ['Ann', 'Bo', 'Cy', 'Di', 'Ed'];
  const games = [
    [0, 1, 0],
    [1, 2, 9],
    [2, 3, -1],
    [1, 4, -2],
  ].map(([u, v, weight]) => ({ u, v, weight }));
  const edges = games.map(({ u, v, weight }) => ({ u: players[u], v: players[v], weight }));
  expect(maxWeightMatching({ edges }).edges).toEqual([1]);
  expect(maxWeightMatching({ edges, maxCardinality: true })).toMatchObject({ weight: -1, edges: [0, 2] });
  const numbered = { nodes: 5, edges: games };
  expect(largestFault(numbered, maxWeightMatching({ ...numbered, maxCardinality: true }))).toBeUndefined();

  expect(minWeightPerfectMatching({ edges }).status).toBe('infeasible');
  const withBye = [...edges, { u: 'Ann', v: 'bye', weight: 0 }, { u: 'Ed', v: 'bye', weight: 0 }];
  expect(minWeightPerfectMatching({ edges: withBye })).toMatchObject({ weight: -3, edges: [2, 3, 4] });
});
