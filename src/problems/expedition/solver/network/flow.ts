import { networkSimplexInSteps } from '../../../../engines/flow/network-simplex.js';
import { indicesWhere } from './graph.js';
import type { Network } from './network.js';

export interface RichestFlow {
  readonly profit: number;
  /** How many walkers travel each arc. */
  readonly amount: Float64Array;
  /** `potentials[from] - potentials[to] - gain` is what opening an arc loses against this flow. */
  readonly potentials: Float64Array;
}

/** The range in which the network simplex is exact. */
const MOST_POINTS_TIMES_STAKE = 2 ** 50;

export function flowIsExact({ points, gain }: Network): boolean {
  return gain.every((amount) => Math.abs(amount) * (points + 1) <= MOST_POINTS_TIMES_STAKE);
}

/**
 * The best flow of all walkers from the start to the goal, if a value is earned once but a toll is paid at every use.
 * It ignores bans, and it may hold cycles that no walker reaches.
 */
export function* richestFlow(network: Network): Generator<void, RichestFlow> {
  const { points, from, to, gain, start, goal, walkers } = network;
  // Each arc is there once for any number of uses, and one with a value once more, for the use that earns it.
  const arcs = gain.length;
  const values = indicesWhere(arcs, (arc) => gain[arc] > 0);
  const original = new Int32Array(arcs + values.length).map((_, copy) => (copy < arcs ? copy : values[copy - arcs]));
  const supply = new Float64Array(points);
  supply[start] += walkers.length;
  supply[goal] -= walkers.length;
  const cost = Float64Array.from(original, (arc, copy) => (copy < arcs ? Math.max(0, -gain[arc]) : -gain[arc]));
  const result = yield* networkSimplexInSteps({
    nodes: points,
    from: original.map((arc) => from[arc]),
    to: original.map((arc) => to[arc]),
    capacity: new Float64Array(original.length).fill(1).fill(walkers.length + values.length, 0, arcs),
    cost,
    supply,
  });
  if (result.status === 'infeasible') throw new Error('the walkers cannot reach the goal');
  const amount = new Float64Array(arcs);
  for (const [copy, arc] of original.entries()) amount[arc] += result.flow[copy];
  const profit = result.flow.reduce((sum, uses, copy) => sum - uses * cost[copy], 0);
  return { profit, amount, potentials: result.potentials };
}
