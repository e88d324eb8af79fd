import { describe, expect, test } from 'vitest';
import { maxFlow, minCostFlow, Rational } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { bitValue, sumOf } from '../fractions.js';
import { cheapestByPaths, fixed } from './exact-oracle.js';
import { refusal } from './flow-certificates.js';

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const size = (amount: bigint) => (amount < 0n ? -amount : amount);

function optimal(network) {
  const result = minCostFlow(network);
  if (result.status !== 'optimal') throw new Error('no flow was found');
  return result as typeof result & { value: number; cut: number[] };
}

function wholeArcs(random: Random, nodes: number) {
  return times(random.int(0, 14), () => ({
    from: random.int(0, nodes - 1),
    to: random.int(0, nodes - 1),
    capacity: random.int(0, 300),
    cost: random.int(-50, 200),
    lower: random.pick([0, 0, 0, -random.int(0, 99)]),
  }));
}

/** Numbers of one sort for a whole network: whole, with all their bits, or huge beside tiny. */
function numbers(random: Random) {
  return random.pick([
    () => random.int(0, 9),
    () => 10 * random.fraction(),
    () => random.fraction() * 10 ** random.pick([-25, -9, 0, 0, 17, 30]),
  ]);
}

function netOutflow(nodes: number, arcs, flow: number[]) {
  const net = times(nodes, () => 0n);
  for (const [arc, { from, to }] of arcs.entries()) {
    net[from] += fixed(flow[arc]);
    net[to] -= fixed(flow[arc]);
  }
  return net;
}

function expectWithin(found: Rational, best: Rational | undefined, rounding: number) {
  if (!best) throw new Error('the oracle found no flow');
  const miss = found.subtract(best);
  expect([miss.compare(bitValue(rounding)), miss.negate().compare(bitValue(rounding))]).not.toContain(1);
}

describe('decimals of few places', () => {
  test('give the flow of the whole numbers that they scale to', () => {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      const nodes = random.int(2, 6);
      const network = { nodes, arcs: wholeArcs(random, nodes), source: 0, sink: 1 };
      const arcs = network.arcs.map(({ capacity, cost, lower, ...ends }) => {
        return { ...ends, capacity: capacity / 100, lower: lower / 100, cost: cost / 1000 };
      });
      const [whole, scaled] = [optimal(network), optimal({ ...network, arcs })];
      expect(scaled).toMatchObject({ value: whole.value / 100, cost: whole.cost / 1e5, cut: whole.cut, rounding: 0 });
      expect(scaled.exact).toEqual(whole.exact.divide(1e5));
      expect(optimal({ ...network, arcs, amount: scaled.value }).exact).toEqual(scaled.exact);
      const largest = (own) => maxFlow({ ...network, arcs: own.map((arc) => ({ ...arc, lower: 0 })) });
      const { exact, cut } = largest(network.arcs);
      expect(largest(arcs)).toMatchObject({ exact: exact.divide(100), cut, rounding: 0 });
    }
  });

  test.each([Infinity, Number.MAX_SAFE_INTEGER, 1e18, Number.MAX_VALUE])('add up beside a capacity of %d', (wide) => {
    const arcs = [
      { from: 0, to: 1, capacity: wide, cost: -0.1 },
      { from: 1, to: 2, capacity: 0.1, cost: 0.2 },
      { from: 1, to: 2, capacity: 0.2, cost: 0.2 },
    ];
    const network = { nodes: 3, arcs, source: 0, sink: 2 };
    const plan = { value: 0.3, flow: [0.3, 0.1, 0.2], cut: [0, 1], rounding: 0 };
    expect(maxFlow(network)).toEqual({ ...plan, exact: new Rational(3, 10) });
    expect(minCostFlow(network)).toMatchObject({ ...plan, cost: 0.03, exact: new Rational(3, 100) });
  });

  test.each([1e15, 1e18, Number.MAX_VALUE])('stay exact beside an unused cost of %d', (never) => {
    const arcs = [never, 0.02, 0.01, never].map((cost) => ({ from: 0, to: 1, capacity: 1, cost }));
    expect(minCostFlow({ nodes: 2, arcs, supply: [1, -1] })).toMatchObject({
      flow: [0, 0, 1, 0],
      cost: 0.01,
      rounding: 0,
    });
  });

  test('make a cycle of 0.3 - 0.1 - 0.2 free, and one of a little less unbounded', () => {
    const network = (first: number, beside: number) => ({
      nodes: 3,
      arcs: [
        ...[first, -0.1, -0.2].map((cost, from) => ({ from, to: (from + 1) % 3, cost })),
        { from: 0, to: 1, cost: beside, lower: 1, capacity: 1 },
      ],
      supply: [1, -1, 0],
    });
    for (const beside of [1, Math.PI, 1e18]) {
      expect(optimal(network(0.3, beside)).flow).toEqual([0, 0, 0, 1]);
      expect(refusal(() => minCostFlow(network(0.299, beside)))).toMatch(/negative cycle 0 -> 1 -> 2 -> 0 /);
    }
  });
});

describe('other doubles', () => {
  test('give a true flow, which misses its cut by at most the rounding', () => {
    const random = new Random(2);
    for (let round = 0; round < 500; round++) {
      const [nodes, any] = [random.int(2, 6), numbers(random)];
      const arcs = wholeArcs(random, nodes).map(({ from, to }) => ({ from, to, capacity: any() }));
      const { value, exact, flow, cut, rounding } = maxFlow({ nodes, arcs, source: 0, sink: 1 });
      expect(arcs.filter(({ capacity }, arc) => !(flow[arc] >= 0 && flow[arc] <= capacity))).toEqual([]);
      expect(rounding).toBeLessThanOrEqual(value * 1e-10);
      const leaving = arcs.filter(({ from, to }) => cut.includes(from) && !cut.includes(to));
      // An exact answer reads a double as its shortest decimal, which may differ in the last bit.
      expectWithin(exact, sumOf(leaving.map(({ capacity }) => bitValue(capacity))), rounding || value * 2 ** -52);
      if (rounding > 0)
        expect(netOutflow(nodes, arcs, flow)).toEqual(
          times(nodes, (node) => [fixed(value), -fixed(value)][node] ?? 0n),
        );
    }
  });

  test('give a cost that misses the best by at most the rounding', () => {
    const random = new Random(3);
    const seen = { infeasible: 0, rounded: 0 };
    for (let round = 0; round < 500; round++) {
      const [nodes, anyAmount, anyCost] = [random.int(2, 5), numbers(random), numbers(random)];
      const arcs = wholeArcs(random, nodes).map(({ from, to, cost }) => {
        const capacity = anyAmount();
        const lower = random.chance(0.2) ? random.pick([capacity, capacity / 2, -anyAmount()]) : 0;
        return { from, to, capacity, lower, cost: Math.sign(cost) * anyCost() };
      });
      const amount = anyAmount() / 4;
      const network = { nodes, arcs, supply: times(nodes, (node) => [amount, -amount][node] ?? 0) };
      const [result, best] = [minCostFlow(network), cheapestByPaths(network)];
      if (result.status === 'infeasible') {
        expect(best).toBeUndefined();
        seen.infeasible++;
        continue;
      }
      const { flow, exact, rounding } = result;
      expect(arcs.filter(({ lower, capacity }, arc) => !(flow[arc] >= lower && flow[arc] <= capacity))).toEqual([]);
      const terms = arcs.map(({ cost }, arc) => bitValue(cost).multiply(bitValue(flow[arc])));
      const lastBits = 2 ** -51 * arcs.reduce((sum, { cost }, arc) => sum + Math.abs(cost * flow[arc]), 0);
      expectWithin(exact, sumOf(terms), lastBits);
      const off = netOutflow(nodes, arcs, flow).map((net, node) => size(net - fixed(network.supply[node])));
      expect(off.filter((miss) => miss > fixed(rounding + 2 ** -50 * Math.max(0, ...flow.map(Math.abs))))).toEqual([]);
      if (best) expectWithin(exact, best, rounding + lastBits);
      else expect(rounding).toBeGreaterThan(0);
      if (rounding > 0) seen.rounded++;
    }
    expect(Math.min(seen.infeasible, seen.rounded)).toBeGreaterThan(80);
  });

  test('count a huge cost in the rounding, if an amount that needs it was rounded away', () => {
    const arcs = [
      { from: 0, to: 1, capacity: 1, cost: 1e30 },
      { from: 1, to: 1, capacity: 3e16, lower: 3e16, cost: 0.5 },
    ];
    const network = { nodes: 2, arcs, supply: [0.125, -0.125] };
    const { exact, rounding } = optimal(network);
    expectWithin(exact, cheapestByPaths(network), rounding);
  });

  test('as distances, are rounded by less than a part in 10^9', () => {
    const random = new Random(4);
    const points = times(60, () => [random.fraction(), random.fraction()]);
    const arcs = times(900, (arc) => {
      const [from, to] = [arc % 30, 30 + Math.floor(arc / 30)];
      return { from, to, cost: Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]) };
    });
    const { cost, rounding, flow } = optimal({ nodes: 60, arcs, supply: times(60, (node) => (node < 30 ? 5 : -5)) });
    expect([rounding > 0, rounding < cost * 1e-9, flow.every(Number.isInteger)]).toEqual([true, true, true]);
  });

  test.each([
    [[0.1 + 0.2, 0, 0], 0.3],
    [[0.1, 0.2, 0], 0.1 + 0.2],
    [[1 / 3, 1 / 3, 1 / 3], 1],
    [[Math.PI, Math.E, Math.SQRT2], Math.PI + Math.E + Math.SQRT2],
  ])('balance, where %j is to meet %d', (shares, demand) => {
    const arcs = shares.map((capacity, from) => ({ from, to: 3, capacity, cost: 2 }));
    const parallel = arcs.map((arc) => ({ ...arc, from: 0 }));
    for (const { cost, rounding } of [
      optimal({ nodes: 4, arcs, supply: [...shares, -demand] }),
      optimal({ nodes: 4, arcs: parallel, source: 0, sink: 3, amount: demand }),
      optimal({ nodes: 4, arcs: parallel, source: 0, sink: 3 }),
    ]) {
      expect(Math.abs(cost - 2 * demand)).toBeLessThanOrEqual(rounding + 2 ** -52);
      expect(rounding).toBeLessThan(1e-11);
    }
    expect(minCostFlow({ nodes: 4, arcs, supply: [...shares, -demand - 1e-9] }).status).toBe('infeasible');
  });
});
