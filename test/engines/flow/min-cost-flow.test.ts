import { describe, expect, test } from 'vitest';
import { netgen, torus, transport } from '../../../bench/engines/flow-families.js';
import { type MinCostFlowInput, minCostFlow } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { arcsNamedIn, expectProvedCheapest, netOutflow, refusal } from './flow-certificates.js';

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
    const lower = random.chance(0.3) ? random.int(-most, most) : undefined;
    const capacity = (lower ?? 0) + random.int(0, most);
    return {
      from: random.int(0, nodes - 1),
      to: random.int(0, nodes - 1),
      capacity,
      cost: random.int(cheapest, dearest),
      lower,
    };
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

function provedCost(network): number | undefined {
  const result = minCostFlow(network);
  expectProvedCheapest(network, result);
  return result.status === 'optimal' ? result.cost : undefined;
}

describe('minCostFlow', () => {
  test('equals the cheapest of all flows', () => {
    const random = new Random(1);
    for (let round = 0; round < 700; round++) {
      const network = randomNetwork(random, random.int(1, 5), random.int(0, 7), 3, random.pick([1, 9, 2 ** 45]));
      expect(provedCost(network)).toBe(cheapestByEnumeration(network));
    }
  });

  test('proves itself on larger networks, degenerate and infeasible ones too', () => {
    const random = new Random(2);
    const costs = Array.from({ length: 200 }, () => {
      const nodes = random.int(5, 200);
      const most = random.pick([1, 5, 10_000]);
      return provedCost(randomNetwork(random, nodes, nodes * random.int(1, 8), most, random.pick([0, 2, 10 ** 8])));
    });
    expect(costs.filter((cost) => cost === undefined).length).toBeGreaterThan(20);
    expect(costs.filter((cost) => cost !== undefined).length).toBeGreaterThan(70);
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
    expect(minCostFlow({ nodes: 0, arcs: [], supply: [] })).toMatchObject(nothing);
  });

  const oneArc = (amount: number, cost: number, lower = 0) => ({
    nodes: 2,
    arcs: [{ from: 0, to: 1, capacity: EXACT, cost, lower }],
    supply: [amount, -amount],
  });

  test('is exact on each limit, and says so just past it', () => {
    expect(provedCost(oneArc(1, 2 ** 49))).toBe(2 ** 49);
    expect(provedCost(oneArc(EXACT, 1))).toBe(EXACT);
    expect(provedCost(oneArc(EXACT - 1, 1, 1))).toBe(EXACT - 1);
    expect(provedCost(oneArc(EXACT, 2 ** 49 - 1))).toBe(EXACT * (2 ** 49 - 1));
    for (const network of [oneArc(1, 2 ** 49 + 1), oneArc(EXACT - 1, 1, 2)]) {
      expect(minCostFlow(network)).toMatchObject({ status: 'optimal', rounding: expect.toSatisfy((miss) => miss > 0) });
    }
  });

  test('is exact on 100 nodes and 1,000 arcs, with every number up to 10^9 either side of 0', () => {
    const random = new Random(4);
    const costs = Array.from({ length: 40 }, (_, round) => {
      const any = () => (round % 2 === 0 ? random.int(-1e9, 1e9) : random.pick([-1e9, 1e9 - 1, 1e9]));
      const nodes = random.pick([1, 2, 100, 100]);
      const arcs = Array.from({ length: 1000 }, () => {
        const [lower, capacity] = [any(), any()].sort((one, other) => one - other);
        return { from: random.int(0, nodes - 1), to: random.int(0, nodes - 1), lower, capacity, cost: any() };
      });
      const hidden = arcs.map(({ lower, capacity }) => (round % 5 === 0 ? 0 : random.int(lower, capacity)));
      return provedCost({ nodes, arcs, supply: netOutflow(nodes, arcs, hidden).map(Number) });
    });
    expect(costs.filter((cost) => Math.abs(cost ?? 0) > 2 ** 64).length).toBeGreaterThan(15);
    expect(costs).toContain(undefined);
  });

  test('sends an amount, or the most, from source to sink', () => {
    const random = new Random(5);
    const seen = new Set();
    for (let round = 0; round < 1200; round++) {
      const size = random.pick([3, 6, 30]);
      const { nodes, arcs } = randomNetwork(random, size, random.int(0, 5 * size), 6, random.pick([0, 3, 10 ** 9]));
      const [source, sink] = random.distinct(2, 0, nodes - 1);
      const kept = arcs.filter(({ lower = 0, capacity }) => (lower <= 0 && capacity >= 0) || random.chance(1 / size));
      const network = { nodes, arcs: kept, source, sink, amount: random.pick([undefined, random.int(0, 9)]) };
      const result = minCostFlow(network);
      expectProvedCheapest(network, result);
      seen.add(`${result.status} ${network.amount === undefined} ${result.status === 'optimal' && result.value < 0}`);
    }
    expect(seen.size).toBe(5);
  });

  test('takes arcs with no limit, or names a negative cycle that has none', () => {
    const random = new Random(6);
    let unbounded = 0;
    for (let round = 0; round < 800; round++) {
      const limited = randomNetwork(random, random.int(1, 7), random.int(0, 12), 4, 5);
      const wide = limited.arcs.map(() => random.pick(['capacity', 'capacity', 'lower', '', '', '', '']));
      const widened = (far) => ({
        ...limited,
        arcs: limited.arcs.map((arc, at) => ({ ...arc, [wide[at]]: wide[at] === 'lower' ? -far : far })),
      });
      const cost = provedCost(widened(1e6));
      if (cost === undefined || cost > -1e5) {
        expect(provedCost(widened(random.pick([Infinity, Infinity, EXACT, 1e300])))).toBe(cost);
        continue;
      }
      const cycle = arcsNamedIn(refusal(() => minCostFlow(widened(Infinity)))).map((at) => {
        const { from, to, cost: own } = limited.arcs[at];
        expect(wide[at]).not.toBe('');
        return wide[at] === 'lower' ? { from: to, to: from, cost: -own } : { from, to, cost: own };
      });
      expect(cycle.map(({ to }) => to)).toEqual([...cycle.slice(1), cycle[0]].map(({ from }) => from));
      expect(cycle.reduce((sum, step) => sum + step.cost, 0)).toBeLessThan(0);
      unbounded++;
    }
    expect(unbounded).toBeGreaterThan(50);
  });

  test('names an unlimited path only if the most is wanted', () => {
    const arcs = [
      { from: 'farm', to: 'mill', cost: 2 },
      { from: 'mill', to: 'shop', cost: 3, capacity: Infinity },
    ];
    const network = { arcs, source: 'farm', sink: 'shop' };
    expect(minCostFlow({ ...network, amount: 7 })).toMatchObject({ value: 7, cost: 35 });
    expect(refusal(() => minCostFlow(network))).toBe(
      'arcs: the flow is unbounded, since no capacity limits the path "farm" -> "mill" -> "shop" (arcs[0], arcs[1])',
    );
  });

  test.each([
    ['torus', (random) => torus(random, 24, 6)],
    ['NETGEN', (random) => netgen(random, 256, 2048)],
    ['transport', (random) => transport(random, 30, 40)],
  ])('proves itself on the %s family', (_, make) => {
    expect(provedCost(make(new Random(7)))).toBeGreaterThan(0);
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
  const shipment = { supply: undefined, source: 0, sink: 1 };
  test.each([
    [{ supply: [1] }, /^supply: expected 2 numbers, one for each node, found 1$/],
    [{ supply: undefined }, /^supply: expected supplies, or else a source and a sink, found nothing$/],
    [{ supply: { 0: 1, 1: -1 } }, /^supply: expected a list, found an object$/],
    [{ supply: [Number.NaN, 0] }, /^supply\[0\]: .*found NaN$/],
    [{ supply: [1, -Infinity] }, /^supply\[1\]: .*found -Infinity$/],
    [{ arcs: [{ ...arc, to: 2 }] }, /^arcs\[0\]\.to: .*found 2$/],
    [{ arcs: [{ ...arc, cost: Number.NaN }] }, /^arcs\[0\]\.cost: .*found NaN$/],
    [{ arcs: [{ ...arc, cost: Infinity }] }, /^arcs\[0\]\.cost: .*found Infinity$/],
    [{ arcs: [{ ...arc, cost: undefined }] }, /^arcs\[0\]\.cost: .*found nothing$/],
    [{ arcs: [{ ...arc, capacity: Number.NaN }] }, /^arcs\[0\]\.capacity: .*found NaN$/],
    [{ arcs: [{ ...arc, capacity: -1 }] }, /^arcs\[0\]\.capacity: .*found -1$/],
    [{ arcs: [{ ...arc, lower: 2 }] }, /^arcs\[0\]\.lower: .*the capacity, 1\), found 2$/],
    [{ arcs: [{ ...arc, lower: Number.NaN }] }, /^arcs\[0\]\.lower: .*found NaN$/],
    [{ arcs: [{ ...arc, lower: Infinity, capacity: Infinity }] }, /^arcs\[0\]\.lower: .*found Infinity$/],
    [{ arcs: [{ ...arc, lowerBound: 1 }] }, /^arcs\[0\]\.lowerBound: .*our name for it is "lower"$/],
    [{ arcs: [{ ...arc, lower_bound: 1 }] }, /^arcs\[0\]\.lower_bound: .*"lower"$/],
    [{ arcs: [{ from: 0, to: 1, cost: 1, upper: 1 }] }, /^arcs\[0\]\.upper: .*"capacity"$/],
    [{ arcs: [{ from: 0, to: 1, weight: 1 }] }, /^arcs\[0\]\.weight: .*"cost"$/],
    [{ supply: undefined, demand: [-1, 1] }, /^demand: .*"supply"$/],
    [{ demand: [0, 1] }, /^demand: .*a negative "supply"$/],
    [{ maximize: true }, /^maximize: .*negate the costs/],
    [{ amount: 1 }, /^amount: this field would be ignored/],
    [{ source: 1, sink: 0 }, /^source: this field would be ignored/],
    [{ source: 0, sink: 1, amount: 2 }, /^amount: this field would be ignored/],
    [{ source: 0, sink: 1 }, /^accepted$/],
    [{ ...shipment, sink: undefined }, /^sink: .*found nothing$/],
    [{ ...shipment, sink: 0 }, /^sink: expected a node other than the source/],
    [{ ...shipment, amount: -1 }, /^amount: .*found -1$/],
    [{ ...shipment, amount: Number.NaN }, /^amount: .*found NaN$/],
    [{ ...shipment, ammount: 1 }, /^ammount: .*"amount"$/],
    [{ ...shipment, demand: 1 }, /^demand: .*"amount"$/],
    [{ arcs: [{ ...arc, id: 7, label: 'a', weight: 3, flow: 0 }], source: 'roads.csv', value: 2 }, /^accepted$/],
  ])('names the field and the value of fault %#', (change, message) => {
    const network = { nodes: 2, arcs: [arc], supply: [1, -1], ...change } as MinCostFlowInput;
    expect(refusal(() => minCostFlow(network))).toMatch(message);
  });
});
