import { bitLength } from '../big-integers.js';
import { pushRelabel } from './push-relabel.js';
import type { Arcs } from './residual-graph.js';

/** Nothing here is checked. Capacities are not negative, and the source is not the sink. */
export interface WideNetwork extends Arcs {
  readonly capacity: readonly bigint[];
  readonly source: number;
  readonly sink: number;
}

export interface WideFlow {
  /** For each arc. */
  readonly flow: readonly bigint[];
  /** 1 for each node that the source can still reach. */
  readonly sourceSide: Uint8Array;
}

/** A round finds fewer than 2^ROUND_BITS of its units, so that no minimum cut has an arc of PLENTY. */
const ROUND_BITS = 52;
const PLENTY = 2 ** ROUND_BITS;

/**
 * A maximum flow for BigInt capacities, by scaling: each round gives `pushRelabel` the room that is left, rounded down
 * to a unit. Less than a unit stays on each arc of that round's cut, so the next unit can be about 2^52 / arcs times
 * finer. The last unit is 1.
 */
export function wideMaxFlow(network: WideNetwork): WideFlow {
  const { nodes, capacity, sink } = network;
  const arcs = capacity.length;
  // The rounds' arcs: one from a new source, which bounds every sum; then each arc; then each arc backwards.
  const from = joined(nodes, network.from, network.to);
  const to = joined(network.source, network.to, network.from);
  const room = new Float64Array(1 + 2 * arcs).fill(PLENTY, 0, 1);
  const flow = capacity.map(() => 0n);
  const bitsGained = ROUND_BITS - bitLength(BigInt(arcs));
  let unitBits = Math.max(0, bitLength(capacityOutOfSource(network)) - ROUND_BITS);
  // In the first round nothing can go backwards.
  for (let used = 1 + arcs; ; used = 1 + 2 * arcs) {
    const shift = BigInt(unitBits);
    measureRoom(room, capacity, flow, shift);
    const round = pushRelabel({
      nodes: nodes + 1,
      from: from.subarray(0, used),
      to: to.subarray(0, used),
      capacity: room.subarray(0, used),
      source: nodes,
      sink,
    });
    addRound(flow, round.flow, shift);
    if (unitBits === 0) return { flow, sourceSide: round.sourceSide.subarray(0, nodes) };
    unitBits = Math.max(0, unitBits - bitsGained);
  }
}

function joined(first: number, second: Int32Array, third: Int32Array): Int32Array {
  const all = new Int32Array(1 + second.length + third.length);
  all[0] = first;
  all.set(second, 1);
  all.set(third, 1 + second.length);
  return all;
}

function capacityOutOfSource({ from, capacity, source }: WideNetwork): bigint {
  let total = 0n;
  for (let arc = from.indexOf(source); arc >= 0; arc = from.indexOf(source, arc + 1)) total += capacity[arc];
  return total;
}

function measureRoom(room: Float64Array, capacity: readonly bigint[], flow: readonly bigint[], shift: bigint): void {
  const plenty = BigInt(PLENTY) << shift;
  for (let arc = 0; arc < flow.length; arc++) {
    const carried = flow[arc];
    const free = carried === 0n ? capacity[arc] : capacity[arc] - carried;
    room[1 + arc] = free >= plenty ? PLENTY : Number(free >> shift);
    room[1 + flow.length + arc] = carried === 0n ? 0 : carried >= plenty ? PLENTY : Number(carried >> shift);
  }
}

function addRound(flow: bigint[], units: Float64Array, shift: bigint): void {
  const hasBackwards = units.length > 1 + flow.length;
  for (let arc = 0; arc < flow.length; arc++) {
    const net = units[1 + arc] - (hasBackwards ? units[1 + flow.length + arc] : 0);
    if (net !== 0) flow[arc] += BigInt(net) << shift;
  }
}
