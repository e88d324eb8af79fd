import { describe, expect, test } from 'vitest';
import { type MinCostFlowInput, minCostFlow } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { expectProvedCheapest, netOutflow, refusal } from './flow-certificates.js';

const EXACT = Number.MAX_SAFE_INTEGER;

/** Supplies come from a hidden flow, and are then disturbed now and then. */
function randomNetwork(
  random: Random,
  nodes: number,
  arcCount: number,
  most: number,
  dearest: number,
): MinCostFlowInput {
  const cheapest = random.pick([0, -dearest]);
  const arcs = Array.from({ length: arcCount }, () => {
    const capacity = random.int(0, most);
    const ends = { from: random.int(0, nodes - 1), to: random.int(0, nodes - 1) };
    const arc = { ...ends, capacity, cost: random.int(cheapest, dearest), lower: undefined };
    return random.chance(0.2) ? { ...arc, lower: random.int(0, capacity) } : arc;
  });
  const hidden = arcs.map(({ lower = 0, capacity }) => (random.chance(0.5) ? lower : random.int(lower, capacity)));
  const supply = netOutflow(nodes, arcs, hidden).map(Number);
  const moved = random.pick([0, 0, 1, 2 * most]);
  supply[random.int(0, nodes - 1)] += moved;
  supply[random.int(0, nodes - 1)] -= moved + random.pick([0, 0, 0, 0, 0, 0, 0, 0, 1, -1]);
  return { nodes, arcs, supply };
}

function cheapestByEnumeration({ nodes, arcs, supply }: MinCostFlowInput): number | undefined {
  let flows: number[][] = [[]];
  for (const { lower = 0, capacity } of arcs) {
    flows = flows.flatMap((flow) => Array.from({ length: capacity - lower + 1 }, (_, more) => [...flow, lower + more]));
  }
  const costs = flows
    .filter((flow) => netOutflow(nodes, arcs, flow).every((net, node) => net === BigInt(supply[node])))
    .map((flow) => flow.reduce((sum, amount, arc) => sum + amount * arcs[arc].cost, 0));
  return costs.length > 0 ? Math.min(...costs) : undefined;
}

function provedCost(network: MinCostFlowInput): number | undefined {
  const result = minCostFlow(network);
  expectProvedCheapest(network, result);
  return result.status === 'optimal' ? result.cost : undefined;
}

describe('minCostFlow', () => {
  test('equals the cheapest of all flows', () => {
    const random = new Random(1);
    for (let round = 0; round < 1500; round++) {
      const network = randomNetwork(random, random.int(1, 5), random.int(0, 7), 3, random.pick([1, 9, 2 ** 45]));
      expect(provedCost(network)).toBe(cheapestByEnumeration(network));
    }
  });

  test('proves itself on larger networks, degenerate and infeasible ones too', () => {
    const random = new Random(2);
    const costs = Array.from({ length: 300 }, () => {
      const nodes = random.int(5, 400);
      const most = random.pick([1, 5, 10_000]);
      return provedCost(randomNetwork(random, nodes, nodes * random.int(1, 8), most, random.pick([0, 2, 10 ** 8])));
    });
    expect(costs.filter((cost) => cost === undefined).length).toBeGreaterThan(30);
    expect(costs.filter((cost) => cost !== undefined).length).toBeGreaterThan(100);
  });

  test('fills a negative cycle that no supply touches', () => {
    const arcs = [
      { from: 0, to: 1, capacity: 5, cost: -3 },
      { from: 1, to: 0, capacity: 4, cost: 1 },
      { from: 2, to: 2, capacity: 2, cost: -1 },
    ];
    expect(minCostFlow({ nodes: 3, arcs, supply: [0, 0, 0] })).toMatchObject({ cost: -10, flow: [4, 4, 2] });
  });

  test('takes an empty network', () => {
    const nothing = { status: 'optimal', cost: 0, flow: [], potentials: [] };
    expect(minCostFlow({ nodes: 0, arcs: [], supply: [] })).toEqual(nothing);
  });

  const oneArc = (amount: number, cost: number, lower = 0) => ({
    nodes: 2,
    arcs: [{ from: 0, to: 1, capacity: EXACT, cost, lower }],
    supply: [amount, -amount],
  });

  test('is exact on each limit, and refuses just past it', () => {
    expect(provedCost(oneArc(1, 2 ** 49))).toBe(2 ** 49);
    expect(refusal(() => minCostFlow(oneArc(1, 2 ** 49 + 1)))).toMatch(/^arcs\[0\]\.cost: .*found 562949953421313$/);
    expect(provedCost(oneArc(EXACT, 1))).toBe(EXACT);
    expect(refusal(() => minCostFlow(oneArc(2 ** 52, 2)))).toMatch(/^arcs\[0\]\.cost: 2 takes the largest possible/);
    expect(provedCost(oneArc(EXACT - 1, 1, 1))).toBe(EXACT - 1);
    expect(refusal(() => minCostFlow(oneArc(EXACT - 1, 1, 2)))).toMatch(/^arcs\[0\]\.lower: 2 takes the sum/);
  });

  test('is exact with every cost on the limit', () => {
    const random = new Random(3);
    const costs = Array.from({ length: 500 }, () => {
      const { nodes, arcs, supply } = randomNetwork(random, 16, 60, 2, 3);
      return provedCost({
        nodes,
        supply,
        arcs: arcs.map((arc) => ({ ...arc, cost: random.pick([-1, 1]) * (2 ** 46 - 3) + arc.cost })),
      });
    });
    // An infeasible network never looks at its costs.
    expect(costs.filter((cost) => cost !== undefined).length).toBeGreaterThan(250);
  });

  const arc = { from: 0, to: 1, capacity: 1, cost: 1 };
  test.each([
    [{ supply: [1] }, /^supply: expected 2 numbers, one for each node, found 1$/],
    [{ supply: undefined }, /^supply: expected a list, found nothing$/],
    [{ supply: [0.5, -0.5] }, /^supply\[0\]: .*found 0\.5$/],
    [{ supply: [EXACT, 1] }, /^supply\[1\]: 1 takes the total supply past/],
    [{ supply: [-EXACT, -1] }, /^supply\[1\]: -1 takes the total demand past/],
    [{ arcs: [{ ...arc, to: 2 }] }, /^arcs\[0\]\.to: .*found 2$/],
    [{ arcs: [{ ...arc, cost: 0.1 }] }, /^arcs\[0\]\.cost: .*found 0\.1$/],
    [{ arcs: [{ ...arc, cost: undefined }] }, /^arcs\[0\]\.cost: .*found nothing$/],
    [{ arcs: [{ ...arc, cost: -2, capacity: 2 ** 52 }] }, /^arcs\[0\]\.cost: -2 takes the largest possible/],
    [{ arcs: [{ ...arc, lower: 2 }] }, /^arcs\[0\]\.lower: .*from 0 to 1\), found 2$/],
    [{ arcs: [{ ...arc, lower: -1 }] }, /^arcs\[0\]\.lower: .*found -1$/],
  ])('names the field and the value of fault %#', (change, message) => {
    const network = { nodes: 2, arcs: [arc], supply: [1, -1], ...change } as MinCostFlowInput;
    expect(refusal(() => minCostFlow(network))).toMatch(message);
  });
});
