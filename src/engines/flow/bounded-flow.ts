// Lower bounds and "as much as possible", for a simplex that knows neither. All numbers are whole.
import { EXACT } from '../plain-data.js';
import { cancelCycles } from './cycles.js';
import { type CostNetwork, extended, mostPathCost, sumOf, type Terminals } from './network.js';
import { networkSimplex, type SimplexResult } from './network-simplex.js';

export interface BoundedNetwork extends CostNetwork {
  /** From 0 to the capacity; zeros if absent. */
  readonly lower?: Float64Array;
  /** Between these, as much as possible is to flow. The `mostPathCost` may then be a quarter of the usual. */
  readonly largest?: Terminals;
  /** Arcs that are likely to end full, and so had better start full. */
  readonly likelyFull?: readonly number[];
}

/** As `SimplexResult`. With `largest`, `value` is what goes from source to sink, or `Infinity` if too much to count. */
export type BoundedResult = SimplexResult & { readonly value?: number };

/** The supplies (or the demands, if more) and the lower bounds together. No node's balance ever passes this. */
export function forcedAmount({ supply, lower }: BoundedNetwork): number {
  let supplied = 0;
  let demanded = 0;
  for (let node = 0; node < supply.length; node++) {
    if (supply[node] > 0) supplied += supply[node];
    else demanded -= supply[node];
  }
  return Math.max(supplied, demanded) + (lower ? sumOf(lower) : 0);
}

/** A cheapest flow with no cycle that it could do without. The `forcedAmount` is at most 2^53 - 1, or half with `largest`. */
export function boundedFlow(network: BoundedNetwork): BoundedResult {
  const { lower, largest, likelyFull = [] } = network;
  const forced = forcedAmount(network);
  const rest = lower ? aboveLowerBounds(network, lower) : network;
  const start = withFullArcs(rest, likelyFull, (EXACT / 2 - forced) / 4);
  const result: BoundedResult = largest ? largestFlow(start, largest, forced + start.sent) : networkSimplex(start);
  if (result.status === 'infeasible') return result;
  const { flow, potentials } = result;
  for (const arc of start.full) flow[arc] = rest.capacity[arc] - flow[arc];
  cancelFreeCycles(network, flow, potentials);
  if (lower) for (let arc = 0; arc < flow.length; arc++) flow[arc] += lower[arc];
  return result;
}

/** Sends each lower bound at once, which moves that much supply along the arc. */
function aboveLowerBounds(network: CostNetwork, lower: Float64Array): CostNetwork {
  const { from, to } = network;
  const capacity = network.capacity.slice();
  const supply = network.supply.slice();
  for (let arc = 0; arc < lower.length; arc++) {
    capacity[arc] -= lower[arc];
    supply[from[arc]] -= lower[arc];
    supply[to[arc]] += lower[arc];
  }
  return { ...network, capacity, supply };
}

/** Fills these arcs, as far as `mostSent` allows. Each becomes an empty arc the other way, which takes its flow back. */
function withFullArcs(
  network: CostNetwork,
  arcs: readonly number[],
  mostSent: number,
): CostNetwork & { full: number[]; sent: number } {
  const { nodes, capacity } = network;
  const full: number[] = [];
  let sent = 0;
  if (arcs.length === 0) return { ...network, full, sent };
  const [from, to] = [network.from.slice(), network.to.slice()];
  const [cost, supply] = [network.cost.slice(), network.supply.slice()];
  for (const arc of arcs) {
    if (sent + capacity[arc] > mostSent) continue;
    sent += capacity[arc];
    full.push(arc);
    supply[from[arc]] -= capacity[arc];
    supply[to[arc]] += capacity[arc];
    [from[arc], to[arc], cost[arc]] = [to[arc], from[arc], -cost[arc]];
  }
  return { nodes, from, to, capacity, cost, supply, full, sent };
}

/** Offers more than can get through. The rest takes a bypass that is dearer than any path, and so is used least. */
function largestFlow(network: CostNetwork, { source, sink }: Terminals, forced: number): BoundedResult {
  const { nodes, from, to, capacity, cost } = network;
  const bypass = from.length;
  let leaving = 0;
  let arriving = 0;
  for (let arc = 0; arc < bypass; arc++) {
    if (from[arc] === source) leaving += capacity[arc];
    if (to[arc] === sink) arriving += capacity[arc];
  }
  const offered = Math.min(Math.min(leaving, arriving) + forced + 1, EXACT - forced);
  const supply = network.supply.slice();
  supply[source] += offered;
  supply[sink] -= offered;
  const result = networkSimplex({
    nodes,
    from: extended(from, [source]),
    to: extended(to, [sink]),
    capacity: extended(capacity, [EXACT]),
    cost: extended(cost, [mostPathCost(network, cost) + 1]),
    supply,
  });
  if (result.status === 'infeasible') return result;
  const value = result.flow[bypass] > 0 ? offered - result.flow[bypass] : Infinity;
  return { ...result, flow: result.flow.subarray(0, bypass), value };
}

/** No arc with flow has a positive reduced cost, so the cycles that gain nothing are those where all are 0. */
function cancelFreeCycles(network: CostNetwork, flow: Float64Array, potentials: Float64Array): void {
  const { nodes, from, to, cost } = network;
  const free: number[] = [];
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] > 0 && cost[arc] + potentials[from[arc]] === potentials[to[arc]]) free.push(arc);
  }
  const amount = new Float64Array(free.map((arc) => flow[arc]));
  const ends = (column: Int32Array): Int32Array => new Int32Array(free.map((arc) => column[arc]));
  cancelCycles({ nodes, from: ends(from), to: ends(to) }, amount);
  for (let place = 0; place < free.length; place++) flow[free[place]] = amount[place];
}
