import { boundedFlow } from './bounded-flow.js';
import { costsOnGrid } from './costs.js';
import type { OneWayNetwork } from './one-way.js';
import { pathTo, refuseUnlimitedPath, refuseWalk, waysFrom } from './paths.js';

/** Throws if a network that has a flow has no largest, or no cheapest. */
export function refuseIfUnbounded(network: OneWayNetwork): void {
  const { capacity, largest } = network;
  if (largest) {
    const wayIn = waysFrom(network, largest.source, (arc) => capacity[arc] === Infinity);
    const path = pathTo(network, wayIn, largest.sink);
    if (path.length > 0) refuseUnlimitedPath(network, path);
  }
  const cycle = unlimitedGain(network);
  if (cycle) refuseWalk(network, cycle, 'the cost is unbounded, since no capacity limits the negative cycle');
}

/** Lets one unit circle on each unlimited arc. Every cycle of that flow gains, so any walk along it finds one. */
function unlimitedGain(network: OneWayNetwork): number[] | undefined {
  const { nodes, from, to } = network;
  const capacity = network.capacity.map((most) => Number(most === Infinity));
  const cost = network.cost.map((amount, arc) => amount * capacity[arc]);
  if (!cost.some((amount) => amount < 0)) return undefined;
  const { steps } = costsOnGrid(network, cost, 1);
  const result = boundedFlow({ nodes, from, to, capacity, cost: steps, supply: new Float64Array(nodes) });
  if (result.status === 'infeasible' || !result.flow.includes(1)) return undefined;
  const { flow } = result;
  const first = flow.indexOf(1);
  const waysOn = waysFrom(network, to[first], (arc) => flow[arc] === 1);
  return [first, ...pathTo(network, waysOn, from[first])];
}
