import { cancelCycles } from './cycles.js';
import { type CapacityNetwork, Preflow } from './preflow.js';

export interface FlowAndCut {
  /** For each arc. It holds no cycle. */
  readonly flow: Float64Array;
  /** 1 for each node that the source can still reach: the smallest source side of a minimum cut. */
  readonly sourceSide: Uint8Array;
}

export function pushRelabel(network: CapacityNetwork) {
  const preflow = new Preflow(network);
  const { excess, room, graph } = preflow;
  const sourceSide = preflow.sourceSide();
  const value = excess[network.sink];
  const flow = new Float64Array(network.from.length);
  for (let arc = 0; arc < flow.length; arc++) flow[arc] = room[graph.twin[graph.slotOfArc[arc]]];
  excess[network.sink] = 0;
  returnExcess(network, flow, excess, cancelCycles(network, flow));
  return { value, flow, sourceSide };
}

function returnExcess({ from, to }: CapacityNetwork, flow: Float64Array, excess: Float64Array, upstream: Int32Array): void {
  for (let place = 0; place < upstream.length; place++) {
    const arc = upstream[place];
    const amount = Math.min(flow[arc], excess[to[arc]]);
    flow[arc] -= amount;
    excess[to[arc]] -= amount;
    excess[from[arc]] += amount;
  }
}
