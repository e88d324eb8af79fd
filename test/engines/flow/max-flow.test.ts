import { describe, expect, test } from 'vitest';
import { ak, mirror } from '../../../bench/engines/flow-families.js';
import { type MaxFlowInput, maxFlow } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { arcsNamedIn, cutCapacity, expectProvedMaximum, refusal } from './flow-certificates.js';

const EXACT = Number.MAX_SAFE_INTEGER;

function randomNetwork(random: Random, nodes: number, arcCount: number, mostCapacity: number): MaxFlowInput {
  const reach = random.pick([2, 5, nodes]);
  const arcs = Array.from({ length: arcCount }, () => {
    const from = random.int(0, nodes - 1);
    const to = random.int(Math.max(0, from - reach), Math.min(nodes - 1, from + reach));
    return { from, to, capacity: Math.floor(random.fraction() * (mostCapacity + 1)) };
  });
  const [source, sink] = random.distinct(2, 0, nodes - 1);
  return { nodes, arcs, source, sink };
}

function allCuts({ nodes, source, sink }: MaxFlowInput): number[][] {
  const everyNode = Array.from({ length: nodes }, (_, node) => node);
  return Array.from({ length: 2 ** nodes }, (_, set) => everyNode.filter((node) => (set >> node) & 1)).filter(
    (cut) => cut.includes(source) && !cut.includes(sink),
  );
}

describe('maxFlow', () => {
  test('equals the least of all cuts, and gives the smallest such cut', () => {
    const random = new Random(1);
    for (let round = 0; round < 800; round++) {
      const network = randomNetwork(random, random.int(2, 7), random.int(0, 18), random.pick([1, 4, 2 ** 48, EXACT]));
      const result = maxFlow(network);
      expectProvedMaximum(network, result);
      const rivals = allCuts(network).filter((cut) => cutCapacity(network.arcs, cut) <= result.exact.numerator);
      expect(rivals.toSorted((one, other) => one.length - other.length)[0]).toEqual(result.cut);
    }
  });

  test('proves itself on larger networks', () => {
    const random = new Random(2);
    for (let round = 0; round < 100; round++) {
      const nodes = random.int(10, 600);
      const network = randomNetwork(random, nodes, nodes * random.int(1, 8), random.pick([1, 10, 2 ** 40, EXACT]));
      expectProvedMaximum(network, maxFlow(network));
    }
  });

  test('returns the excess along a path of 200,000 nodes', () => {
    const nodes = 200_000;
    const arcs = Array.from({ length: nodes - 1 }, (_, from) => ({ from, to: from + 1, capacity: nodes - from }));
    const { value, flow } = maxFlow({ nodes, arcs, source: 0, sink: nodes - 1 });
    expect([value, ...new Set(flow)]).toEqual([2, 2]);
  });

  test('sends nothing round in circles', () => {
    const arcs = [
      { from: 1, to: 0, capacity: 5 },
      { from: 0, to: 1, capacity: 5 },
      { from: 1, to: 2, capacity: 1 },
    ];
    expect(maxFlow({ nodes: 3, arcs, source: 0, sink: 2 }).flow).toEqual([0, 1, 1]);
  });

  test.each([
    ['mirror', mirror(100), 101],
    ['AK', ak(100), 203],
  ])('proves itself on the %s family', (_, network, value) => {
    const result = maxFlow(network);
    expectProvedMaximum(network, result);
    expect(result.value).toBe(value);
  });

  test('is exact past 2^53, even beside an arc with no capacity', () => {
    const arcs = [1, 2, 3].flatMap((via) => [
      { from: 0, to: via },
      { from: via, to: 4, capacity: EXACT },
    ]);
    const network = { nodes: 5, arcs, source: 0, sink: 4 };
    expectProvedMaximum(network, maxFlow(network));
    expect(maxFlow(network).exact.numerator).toBe(3n * BigInt(EXACT));
  });

  test('takes any capacity as no limit, or names a path that has none', () => {
    const random = new Random(3);
    let unbounded = 0;
    for (let round = 0; round < 600; round++) {
      const { arcs: limited, ...rest } = randomNetwork(random, random.int(2, 8), random.int(0, 16), 9);
      const wide = limited.map(() => random.chance(0.3));
      const widened = (capacity) => ({
        ...rest,
        arcs: limited.map((arc, at) => (wide[at] ? { ...arc, capacity } : arc)),
      });
      const isUnbounded = maxFlow(widened(1000)).value >= 1000;
      const network = widened(
        random.pick(isUnbounded ? [Infinity, undefined] : [Infinity, undefined, 1e18, Number.MAX_VALUE]),
      );
      if (!isUnbounded) expectProvedMaximum(network, maxFlow(network));
      else {
        const path = arcsNamedIn(refusal(() => maxFlow(network)));
        expect(path.every((arc) => wide[arc])).toBe(true);
        expect([...path.map((arc) => limited[arc].from), rest.sink]).toEqual([
          rest.source,
          ...path.map((arc) => limited[arc].to),
        ]);
        unbounded++;
      }
    }
    expect(unbounded).toBeGreaterThan(50);
  });

  test('abridges a long unlimited path', () => {
    const arcs = Array.from({ length: 5000 }, (_, from) => ({ from, to: from + 1 }));
    const message = refusal(() => maxFlow({ nodes: 5001, arcs, source: 0, sink: 5000 }));
    expect(message).toMatch(
      /^arcs: the flow is unbounded, .* path 0 -> 1 -> .* -> … -> .* -> 5000 \(arcs\[0\], .{0,300}\)$/,
    );
  });

  test('takes 10,000,000 nodes', () => {
    const arcs = [{ from: 0, to: 9_999_999, capacity: 3 }];
    expect(maxFlow({ nodes: 10_000_000, arcs, source: 0, sink: 9_999_999 })).toMatchObject({
      value: 3,
      flow: [3],
      cut: [0],
    });
  });

  const arc = { from: 0, to: 1, capacity: 1 };
  const listOfLength = (length: number) => Object.assign([], { length });
  test.each([
    [{ nodes: 10_000_001 }, /^nodes: .*found 10000001$/],
    [{ nodes: 1 }, /^nodes: .*found 1$/],
    [{ arcs: undefined }, /^arcs: expected a list, found nothing$/],
    [{ arcs: listOfLength(20_000_000) }, /^arcs\[0\]: .*found nothing$/],
    [{ arcs: listOfLength(20_000_001) }, /^arcs: .*found 20000001$/],
    [{ arcs: [arc, null] }, /^arcs\[1\]: .*found null$/],
    [{ arcs: [{ ...arc, from: -1 }] }, /^arcs\[0\]\.from: .*found -1$/],
    [{ arcs: [{ ...arc, to: 2 }] }, /^arcs\[0\]\.to: .*from 0 to 1\), found 2$/],
    [{ arcs: [{ ...arc, capacity: -1 }] }, /^arcs\[0\]\.capacity: .*found -1$/],
    [{ arcs: [{ ...arc, capacity: '1' }] }, /^arcs\[0\]\.capacity: .*found "1"$/],
    [{ arcs: [{ ...arc, capacity: Number.NaN }] }, /^arcs\[0\]\.capacity: .*found NaN$/],
    [{ arcs: [{ ...arc, capacity: null }] }, /^arcs\[0\]\.capacity: .*found null$/],
    [{ arcs: [arc, arc].map((own) => ({ ...own, capacity: Number.MAX_VALUE })) }, /^arcs: the flow would pass 1.79/],
    [{ arcs: [{ from: 0, to: 1, cap: 1 }] }, /^arcs\[0\]\.cap: .*our name for it is "capacity"$/],
    [{ arcs: [{ from: 0, to: 1, capcity: 1 }] }, /^arcs\[0\]\.capcity: .*"capacity"$/],
    [{ arcs: [{ from: 0, to: 1, weight: 1 }] }, /^arcs\[0\]\.weight: .*"capacity"$/],
    [{ arcs: [{ source: 0, target: 1, capacity: 1 }] }, /^arcs\[0\]\.source: .*"from"$/],
    [{ arcs: [{ ...arc, lowerBound: 1 }] }, /^arcs\[0\]\.lowerBound: .*"lower"$/],
    [{ arcs: [{ ...arc, lower: 1 }] }, /^arcs\[0\]\.lower: .*call minCostFlow/],
    [{ arcs: undefined, edges: [arc] }, /^edges: .*"arcs"$/],
    [{ sink: undefined, target: 1 }, /^target: .*"sink"$/],
    [{ arcs: [{ ...arc, id: 7, label: 'a', cost: 2, weight: 3, lower: 0 }], name: 'mine', supply: [] }, /^accepted$/],
    [{ source: Number.NaN }, /^source: .*found NaN$/],
    [{ sink: 0 }, /^sink: expected a node other than the source, found 0$/],
  ])('names the field and the value of fault %#', (change, message) => {
    const network = { nodes: 2, arcs: [arc], source: 0, sink: 1, ...change } as MaxFlowInput;
    expect(refusal(() => maxFlow(network))).toMatch(message);
  });
});
