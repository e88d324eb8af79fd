import type { BoundedNetwork } from './bounded-flow.js';
import { extended } from './network.js';
import type { UsersArcs } from './paths.js';
import type { GivenCosts } from './read-costs.js';

/** With the user's numbers, but no negative bound. */
export interface OneWayNetwork extends BoundedNetwork, UsersArcs {
  /** The flow on the user's arcs. */
  netFlow(flow: Float64Array): Float64Array;
}

/** An arc that may carry a negative flow gets an opposite, which carries that part and earns the cost. */
export function oneWay(given: GivenCosts): OneWayNetwork {
  const { from, to, capacity, cost, lower = new Float64Array(0) } = given;
  const arcs = from.length;
  const twoWay: number[] = [];
  for (let arc = 0; arc < lower.length; arc++) if (lower[arc] < 0) twoWay.push(arc);
  if (twoWay.length === 0) return { ...given, placeOf: (arc) => arc, netFlow: (flow) => flow };
  const opposites = (column: Int32Array | Float64Array, sign: number): number[] =>
    twoWay.map((arc) => sign * column[arc]);
  const positive = (bound: number): number => Math.max(0, bound);
  return {
    ...given,
    from: extended(from, opposites(to, 1)),
    to: extended(to, opposites(from, 1)),
    cost: extended(cost, opposites(cost, -1)),
    capacity: extended(capacity, opposites(lower, -1)).map(positive),
    lower: extended(lower, opposites(capacity, -1)).map(positive),
    // Few arcs of a best flow lie between their bounds, and most lie at the cheaper one.
    likelyFull: twoWay.flatMap((arc, opposite) => (cost[arc] === 0 ? [] : cost[arc] < 0 ? arc : arcs + opposite)),
    placeOf: (arc) => (arc < arcs ? arc : twoWay[arc - arcs]),
    netFlow(flow) {
      const net = flow.slice(0, arcs);
      for (const [opposite, arc] of twoWay.entries()) net[arc] -= flow[arcs + opposite];
      return net;
    },
  };
}
