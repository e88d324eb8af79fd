import { expect, test } from 'vitest';
import { certainCut, pushRelabel } from '../../src/engines/flow/push-relabel.js';
import { wideMaxFlow } from '../../src/engines/flow/wide-flow.js';
import { Random } from '../../src/engines/random.js';

function randomArcs(random: Random, nodes: number) {
  const ends = () => Int32Array.from({ length: 4 * nodes }, () => random.int(0, nodes - 1));
  return { nodes, from: ends(), to: ends(), source: 0, sink: 1 };
}

test('a flow with BigInt capacities fills its cut, also where only the last bits decide', () => {
  const random = new Random(1);
  for (let round = 0; round < 500; round++) {
    const arcs = randomArcs(random, random.int(2, 30));
    const scales = [1n, 3n ** BigInt(random.int(0, 200)), 2n ** BigInt(random.int(0, 400))];
    const capacity = Array.from(arcs.from, () =>
      scales.reduce((sum, scale) => sum + scale * BigInt(random.int(0, 2)), 0n),
    );
    const { flow, sourceSide } = wideMaxFlow({ ...arcs, capacity });
    const net = Array.from(sourceSide, () => 0n);
    const faults = flow.filter((amount, arc) => {
      net[arcs.from[arc]] += amount;
      net[arcs.to[arc]] -= amount;
      const crossing = sourceSide[arcs.from[arc]] - sourceSide[arcs.to[arc]];
      return amount < (crossing > 0 ? capacity[arc] : 0n) || amount > (crossing < 0 ? 0n : capacity[arc]);
    });
    expect([faults, net.slice(2).filter(Boolean), sourceSide[0], sourceSide[1]]).toEqual([[], [], 1, 0]);
  }
});

test('a certain cut is that of the capacities before rounding', () => {
  const random = new Random(2);
  const outcomes = Array.from({ length: 2000 }, () => {
    const arcs = randomArcs(random, random.int(3, 8));
    const capacity = Float64Array.from(arcs.from, () => random.int(0, 30));
    const rounded = capacity.map((exact, arc) => exact + (arcs.from[arc] === 0 ? random.int(0, 1) : 0));
    const error = rounded.reduce((sum, amount, arc) => sum + amount - capacity[arc], 0);
    const cut = certainCut({ ...arcs, capacity: rounded }, error);
    if (cut) expect(cut).toEqual(pushRelabel({ ...arcs, capacity }).sourceSide);
    return cut !== undefined;
  });
  expect(new Set(outcomes).size).toBe(2);
});
