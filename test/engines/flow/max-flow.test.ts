import { describe, expect, test } from 'vitest';
import { type MaxFlowInput, maxFlow } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { cutCapacity, expectProvedMaximum, refusal } from './flow-certificates.js';

const EXACT = Number.MAX_SAFE_INTEGER;

function randomNetwork(random: Random, nodes: number, arcCount: number, mostCapacity: number): MaxFlowInput {
  const reach = random.pick([2, 5, nodes]);
  const arcs = Array.from({ length: arcCount }, () => {
    const from = random.int(0, nodes - 1);
    const to = random.int(Math.max(0, from - reach), Math.min(nodes - 1, from + reach));
    return { from, to, capacity: random.int(0, mostCapacity) };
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
    for (let round = 0; round < 1500; round++) {
      const network = randomNetwork(random, random.int(2, 7), random.int(0, 18), random.pick([1, 4, 2 ** 48]));
      const result = maxFlow(network);
      expectProvedMaximum(network, result);
      const rivals = allCuts(network).filter((cut) => cutCapacity(network.arcs, cut) <= BigInt(result.value));
      expect(rivals.toSorted((one, other) => one.length - other.length)[0]).toEqual(result.cut);
    }
  });

  test('proves itself on larger networks', () => {
    const random = new Random(2);
    for (let round = 0; round < 200; round++) {
      const nodes = random.int(10, 600);
      const network = randomNetwork(random, nodes, nodes * random.int(1, 8), random.pick([1, 10, 2 ** 40]));
      expectProvedMaximum(network, maxFlow(network));
    }
  });

  test('returns the excess along a path of 200,000 nodes', () => {
    const nodes = 200_000;
    const arcs = Array.from({ length: nodes - 1 }, (_, from) => ({ from, to: from + 1, capacity: nodes - from }));
    const { value, flow } = maxFlow({ nodes, arcs, source: 0, sink: nodes - 1 });
    expect([value, ...new Set(flow)]).toEqual([2, 2]);
  });

  test('is exact up to 2^53 - 1 out of the source, and refuses one more', () => {
    const network = (extra: number) => ({
      nodes: 3,
      arcs: [
        { from: 0, to: 0, capacity: EXACT },
        { from: 0, to: 1, capacity: EXACT - 1 },
        { from: 0, to: 1, capacity: extra },
        { from: 1, to: 2, capacity: EXACT },
        { from: 1, to: 2, capacity: EXACT },
      ],
      source: 0,
      sink: 2,
    });
    expect(maxFlow(network(1)).value).toBe(EXACT);
    expectProvedMaximum(network(1), maxFlow(network(1)));
    expect(refusal(() => maxFlow(network(2)))).toMatch(/^arcs\[2\]\.capacity: 2 takes the capacity out of the source/);
  });

  test('takes 10,000,000 nodes', () => {
    const arcs = [{ from: 0, to: 9_999_999, capacity: 3 }];
    expect(maxFlow({ nodes: 10_000_000, arcs, source: 0, sink: 9_999_999 })).toEqual({ value: 3, flow: [3], cut: [0] });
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
    [{ arcs: [{ ...arc, capacity: 1.5 }] }, /^arcs\[0\]\.capacity: .*found 1\.5$/],
    [{ arcs: [{ ...arc, capacity: '1' }] }, /^arcs\[0\]\.capacity: .*found "1"$/],
    [{ arcs: [{ ...arc, capacity: Number.POSITIVE_INFINITY }] }, /^arcs\[0\]\.capacity: .*found Infinity$/],
    [{ arcs: [{ ...arc, capacity: 2 ** 53 }] }, /^arcs\[0\]\.capacity: .*found 9007199254740992$/],
    [{ source: Number.NaN }, /^source: .*found NaN$/],
    [{ sink: 0 }, /^sink: expected a node other than the source, found 0$/],
  ])('names the field and the value of fault %#', (change, message) => {
    const network = { nodes: 2, arcs: [arc], source: 0, sink: 1, ...change } as MaxFlowInput;
    expect(refusal(() => maxFlow(network))).toMatch(message);
  });
});
