// A user's program from the days of the first release. Never edit it to make it compile or run.
import assert from 'node:assert/strict';
import * as root from 'bestplan';
import { InputError, maxFlow, maxWeightMatching, minCostFlow, Rational, type RationalLike } from 'bestplan/engines';
import type { engines as released } from './released-types.js';

assert.equal(InputError, root.InputError);

{
  const arcs = [
    { from: 0, to: 1, capacity: 5, label: 'mine' },
    { from: 1, to: 2, capacity: 3 },
  ];
  const network: released.MaxFlowInput = { nodes: 3, arcs, source: 0, sink: 2 };
  const results: released.MaxFlowResult[] = [
    maxFlow({ nodes: 3, arcs, source: 0, sink: 2 }),
    ...[network].map(maxFlow),
  ];
  for (const { value, flow, cut } of results) assert.deepEqual([value, flow, cut], [3, [3, 3], [0, 1]]);
  assert.throws(() => maxFlow({ ...network, sink: 3 }), { name: 'InputError', field: 'sink' });
}

{
  const arcs = [
    { from: 0, to: 1, capacity: 4, cost: 2 },
    { from: 0, to: 1, capacity: 4, cost: 7, lower: 2 },
  ];
  const result = minCostFlow({ nodes: 2, arcs, supply: [5, -5] });
  if (result.status === 'optimal')
    assert.deepEqual([result.cost, result.flow, result.potentials.length], [20, [3, 2], 2]);
  else assert.fail(result.cut.join());

  const network: released.MinCostFlowInput = { nodes: 2, arcs, supply: [9, -9] };
  const [stuck]: released.MinCostFlowResult[] = [network].map(minCostFlow);
  if (stuck.status === 'optimal') assert.fail(`${stuck.cost}`);
  else assert.deepEqual(stuck.cut, [0]);
}

{
  const edges = [0, 1, 2].map((u) => ({ u, v: (u + 1) % 3, weight: 4 + u }));
  const { weight, duals, ...result }: released.MatchingResult = maxWeightMatching({ nodes: 3, edges });
  assert.deepEqual([weight, result.edges, duals.cap], [6, [2], 0]);
  const parts = [...duals.nodes, ...duals.blossoms.map(({ size, dual }) => (dual * (size - 1)) / 2)];
  assert.equal(
    parts.reduce((sum, part) => sum + part),
    weight,
  );

  const graph: released.MatchingInput = { nodes: 3, edges, maxEdges: 0 };
  const [capped]: released.MatchingResult[] = [graph].map(maxWeightMatching);
  assert.deepEqual(capped.edges, []);
}

{
  const terms: RationalLike[] = [new Rational(1n, 2), 3n, 4];
  const share: Rational = Rational.parse('0.25').add(terms[0]).multiply(terms[1]).subtract(terms[2]).divide(2).negate();
  const whole: bigint[] = [share.numerator, share.denominator, share.floor()];
  const facts: [-1 | 0 | 1, boolean, number] = [share.compare(1), share.equals(new Rational(1)), share.toNumber()];
  const texts: string[] = [share.toString(), share.toJSON()];
  assert.deepEqual(
    [whole, facts, texts],
    [
      [7n, 8n, 0n],
      [-1, false, 0.875],
      ['7/8', '7/8'],
    ],
  );
}

console.log('done');
