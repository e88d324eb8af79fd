import { Preflow } from './preflow.js';
import { type Arcs, ResidualGraph } from './residual-graph.js';

/**
 * Nothing here is checked. Capacities are whole numbers from 0 to 2^53 - 1, those that leave the source add up to no
 * more than that, and the source is not the sink.
 */
export interface CapacityNetwork extends Arcs {
  readonly capacity: Float64Array;
  readonly source: number;
  readonly sink: number;
}

export interface FlowAndCut {
  readonly value: number;
  /** For each arc. */
  readonly flow: Float64Array;
  /** 1 for each node that the source can still reach: the smallest source side of a minimum cut. */
  readonly sourceSide: Uint8Array;
}

/** A maximum flow by highest-label push-relabel with global relabelling and gaps, in O(nodes^2 sqrt(arcs)). */
export function pushRelabel(network: CapacityNetwork): FlowAndCut {
  const { capacity, source, sink } = network;
  const preflow = new Preflow(new ResidualGraph(network), capacity);
  preflow.flood(source);
  preflow.drain(sink, source);
  // What could not reach the sink goes back, which makes a flow of the preflow.
  preflow.drain(source, sink);
  return { value: preflow.excess[sink], flow: preflow.flows(), sourceSide: preflow.reachableFrom(source) };
}
