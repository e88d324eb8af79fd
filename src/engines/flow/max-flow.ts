import {
  type Arc,
  checkArc,
  checkSize,
  EXACT,
  isWhole,
  markedNodes,
  refuse,
  refuseTotal,
  refuseWhole,
  toList,
} from '../plain-data.js';
import type { CapacityNetwork } from './preflow.js';
import { pushRelabel } from './push-relabel.js';

export type MaxFlowArc = Arc;

export interface MaxFlowInput {
  /** How many there are. They are numbered from 0. */
  readonly nodes: number;
  readonly arcs: readonly MaxFlowArc[];
  readonly source: number;
  readonly sink: number;
}

export interface MaxFlowResult {
  value: number;
  /** The amount on each arc, in the order of `arcs`. */
  flow: number[];
  /**
   * The nodes on the source's side of a minimum cut, ascending. The capacities of the arcs that leave them add up to
   * `value`, which proves that no flow is larger. Of all such sets it is the smallest.
   */
  cut: number[];
}

/**
 * The largest flow from `source` to `sink`, with a minimum cut. Capacities are whole numbers, and those that leave the
 * source may add up to 2^53 - 1. Anything else throws `InputError`.
 */
export function maxFlow(input: MaxFlowInput): MaxFlowResult {
  const { value, flow, sourceSide } = pushRelabel(readNetwork(input));
  return { value, flow: toList(flow), cut: markedNodes(sourceSide) };
}

function readNetwork(input: MaxFlowInput): CapacityNetwork {
  checkSize(input);
  const { nodes, arcs, source, sink } = input;
  if (nodes < 2) refuse('nodes', 'at least 2 nodes, for the source and the sink', nodes);
  if (!isWhole(source, 0, nodes - 1)) refuseWhole('source', 'a node', 0, nodes - 1, source);
  if (!isWhole(sink, 0, nodes - 1)) refuseWhole('sink', 'a node', 0, nodes - 1, sink);
  if (sink === source) refuse('sink', 'a node other than the source', sink);
  const from = new Int32Array(arcs.length);
  const to = new Int32Array(arcs.length);
  const network = { nodes, from, to, capacity: new Float64Array(arcs.length), source, sink };
  readArcs(arcs, network);
  return network;
}

function readArcs(arcs: readonly MaxFlowArc[], { nodes, from, to, capacity, source }: CapacityNetwork): void {
  let leavingSource = 0;
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    checkArc(arc, index, nodes);
    from[index] = arc.from;
    to[index] = arc.to;
    capacity[index] = arc.capacity;
    if (arc.from === source && arc.to !== source) leavingSource += arc.capacity;
    if (leavingSource > EXACT) refuseTotal(`arcs[${index}].capacity`, arc.capacity, 'the capacity out of the source');
  }
}
