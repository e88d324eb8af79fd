import { Rational } from '../../../src/engines/index.js';
import { bitValue } from '../fractions.js';

const ONE = 1n << 400n;
/** A double in units of 2^-400. */
export const fixed = (value: number) => bitValue(value).multiply(ONE).floor();

/** The cheapest flow of the doubles to their last bit, along one shortest path after another. Bounds must be finite. */
export function cheapestByPaths({ nodes, arcs, supply }): Rational | undefined {
  const left: bigint[] = supply.map(fixed);
  let total = 0n;
  const steps = arcs.flatMap(({ from, to, capacity, cost, lower = 0 }) => [
    { from, to, cost: fixed(cost), room: fixed(capacity) },
    { from: to, to: from, cost: -fixed(cost), room: -fixed(lower) },
  ]);
  const send = (step: number, amount: bigint) => {
    steps[step].room -= amount;
    steps[step ^ 1].room += amount;
    left[steps[step].from] -= amount;
    left[steps[step].to] += amount;
    total += amount * steps[step].cost;
  };
  // Each arc starts at its cheaper bound, which leaves no cycle that gains.
  for (let step = 0; step < steps.length; step += 2) {
    const gainful = steps[step].cost < 0n ? step : step + 1;
    send(gainful, steps[gainful].room);
  }
  while (left.some((amount) => amount !== 0n)) {
    const ways = left.map((amount, start) => (amount > 0n ? { start, cost: 0n, path: [] as number[] } : undefined));
    for (let round = 0; round < nodes; round++) {
      for (const [step, { from, to, cost, room }] of steps.entries()) {
        const [way, rival] = [ways[from], ways[to]];
        if (!way || room === 0n || (rival && rival.cost <= way.cost + cost)) continue;
        ways[to] = { start: way.start, cost: way.cost + cost, path: [...way.path, step] };
      }
    }
    const end = left.findIndex((amount, node) => amount < 0n && ways[node]);
    const way = ways[end];
    if (!way) return undefined;
    const limits = [left[way.start], -left[end], ...way.path.map((step) => steps[step].room)];
    const amount = limits.reduce((least, limit) => (limit < least ? limit : least));
    for (const step of way.path) send(step, amount);
  }
  return new Rational(total, ONE * ONE);
}
