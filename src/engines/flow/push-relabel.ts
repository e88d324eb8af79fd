import { EXACT } from '../plain-data.js';
import { cancelCycles } from './cycles.js';
import { type CapacityNetwork, extended } from './network.js';
import { Preflow } from './preflow.js';

export interface FlowAndCut {
  /** For each arc. It holds no cycle, so none enters the source. */
  readonly flow: Float64Array;
  /** 1 for each node that the source can still reach: the smallest source side of a minimum cut. */
  readonly sourceSide: Uint8Array;
}

/**
 * A largest flow, of any value. If more can leave the source than a double can count, the flow is found in coarse
 * units first. What its cut still lets through then bounds the rest.
 */
export function pushRelabel(network: CapacityNetwork): FlowAndCut {
  const { from, to, capacity } = network;
  if (leavingSource(network) <= EXACT) return inOneGo(network);
  const arcs = from.length;
  const residual = { ...network, from: extended(from, to), to: extended(to, from) };
  const flow = new Float64Array(arcs);
  for (let enough = Infinity; ; ) {
    const room = extended(capacity, flow).map((most, arc) => Math.min(enough, arc < arcs ? most - flow[arc] : most));
    const unit = 2 ** Math.max(0, Math.ceil(Math.log2(leavingSource({ ...residual, capacity: room }))) - 52);
    const more = inOneGo({ ...residual, capacity: room.map((amount) => Math.floor(amount / unit)) });
    for (let arc = 0; arc < arcs; arc++) flow[arc] += unit * (more.flow[arc] - more.flow[arcs + arc]);
    if (unit === 1) {
      cancelCycles(network, flow);
      return { flow, sourceSide: more.sourceSide };
    }
    enough = 2 * arcs * unit;
  }
}

function leavingSource({ from, to, capacity, source }: CapacityNetwork): number {
  let total = 0;
  for (let arc = 0; arc < from.length; arc++) if (from[arc] === source && to[arc] !== source) total += capacity[arc];
  return total;
}

function inOneGo(network: CapacityNetwork): FlowAndCut {
  const preflow = new Preflow(network);
  const sourceSide = preflow.sourceSide();
  const flow = flowOf(preflow);
  preflow.excess[network.sink] = 0;
  returnExcess(network, flow, preflow.excess);
  return { flow, sourceSide };
}

function flowOf({ room, graph: { twin, slotOfArc } }: Preflow): Float64Array {
  const flow = new Float64Array(slotOfArc.length);
  for (let arc = 0; arc < flow.length; arc++) flow[arc] = room[twin[slotOfArc[arc]]];
  return flow;
}

/** Once the flow holds no cycle, one pass upstream takes all that got stuck back to the source. */
function returnExcess(network: CapacityNetwork, flow: Float64Array, excess: Float64Array): void {
  const { from, to } = network;
  const upstream = cancelCycles(network, flow);
  for (let place = 0; place < upstream.length; place++) {
    const arc = upstream[place];
    const amount = Math.min(flow[arc], excess[to[arc]]);
    flow[arc] -= amount;
    excess[to[arc]] -= amount;
    excess[from[arc]] += amount;
  }
}
