import { MinHeap } from '../../structures/min-heap.js';
import type { CostNetwork } from './network.js';
import { NONE } from './pricing.js';

export interface FirstTree {
  /** The root is the extra node `nodes`. */
  readonly parent: Int32Array;
  /** The arc from a node to its parent, unless that is the root. */
  readonly wayOut: Int32Array;
  /** All nodes but the root, each after its parent. */
  readonly order: Int32Array;
  /** The arc by which the main source starts on its wide way, as the first pivot; or `NONE`. */
  readonly opening: number;
}

/** An arc is wide if this many like it could carry the whole supply. */
const WIDE_ARCS = 4;

/**
 * Where the simplex starts. Nodes with a supply or a demand hang from the root. Any other takes its cheapest way to a
 * demand, which pivots would find one arc at a time.
 *
 * If nearly all goes from one node to one other, a wide way comes before any thin one, since one pivot then sends the flow.
 * From there it moves to cheaper arcs in short pivots, while flow that fills the thin ways first is rerouted end to end,
 * again and again. Among many sources no pivot does that much, and a long wide way is only slow to take apart.
 */
export function firstTree(network: CostNetwork, mostPathCost: number): FirstTree {
  const { nodes, supply } = network;
  const ways = new Ways(network, mostPathCost);
  for (let node = 0; node < nodes; node++) if (supply[node] < 0) ways.offer(node, 0);
  ways.grow();
  for (let node = 0; node < nodes; node++) if (ways.distance[node] === Infinity) ways.settle(node);
  return { parent: ways.parent, wayOut: ways.wayOut, order: ways.order, opening: ways.opening() };
}

/** What one source sends to one sink, if that is nine tenths of the whole; or else 0. */
function mainShipment(supply: Float64Array): number {
  let [total, greatest, least] = [0, 0, 0];
  for (let node = 0; node < supply.length; node++) {
    total += Math.max(0, supply[node]);
    greatest = Math.max(greatest, supply[node]);
    least = Math.min(least, supply[node]);
  }
  const shipment = Math.min(greatest, -least);
  return shipment >= 0.9 * total ? shipment : 0;
}

/** Dijkstra's search, backwards from the demands. A negative cost counts as 0: any tree will do. */
class Ways {
  readonly parent: Int32Array;
  readonly wayOut: Int32Array;
  readonly order: Int32Array;
  readonly distance: Float64Array;
  private settled = 0;
  private readonly heap = new MinHeap();
  /** The arcs that may join the tree, sorted by their heads: those into `node` start at `firstIn[node]`. */
  private readonly firstIn: Int32Array;
  private readonly arcsIn: Int32Array;
  /** The least capacity of a wide arc. */
  private readonly wide: number;

  constructor(
    private readonly network: CostNetwork,
    /** What the first thin arc adds to a way's length. */
    private readonly thinness: number,
  ) {
    const { nodes, from, supply } = network;
    this.parent = new Int32Array(nodes + 1).fill(nodes).fill(NONE, nodes);
    this.wayOut = new Int32Array(nodes);
    this.order = new Int32Array(nodes);
    this.distance = new Float64Array(nodes).fill(Infinity);
    this.firstIn = new Int32Array(nodes + 1);
    this.arcsIn = new Int32Array(from.length);
    this.wide = mainShipment(supply) / WIDE_ARCS;
    this.countArcs();
    this.placeArcs();
  }

  offer(node: number, distance: number): void {
    this.distance[node] = distance;
    this.heap.push(distance, node);
  }

  settle(node: number): void {
    this.order[this.settled++] = node;
  }

  grow(): void {
    const { heap, distance } = this;
    while (heap.size > 0) {
      const key = heap.leastKey();
      const node = heap.pop();
      if (key > distance[node]) continue;
      this.settle(node);
      this.extend(node);
    }
  }

  opening(): number {
    const { distance, thinness, wide } = this;
    const { from, to, capacity, cost, supply } = this.network;
    if (wide === 0) return NONE;
    let best = NONE;
    for (let arc = 0; arc < from.length; arc++) {
      if (supply[from[arc]] < wide || capacity[arc] < wide || distance[to[arc]] >= thinness) continue;
      if (best === NONE || cost[arc] + distance[to[arc]] < cost[best] + distance[to[best]]) best = arc;
    }
    return best;
  }

  private extend(node: number): void {
    const { firstIn, arcsIn, distance, thinness, wide } = this;
    const { from, capacity, cost } = this.network;
    const here = distance[node];
    const penalty = here < thinness ? thinness : 0;
    for (let place = firstIn[node]; place < firstIn[node + 1]; place++) {
      const arc = arcsIn[place];
      const tail = from[arc];
      if (distance[tail] <= here) continue;
      const length = here + Math.max(0, cost[arc]) + (capacity[arc] < wide ? penalty : 0);
      if (length >= distance[tail]) continue;
      this.parent[tail] = node;
      this.wayOut[tail] = arc;
      this.offer(tail, length);
    }
  }

  private countArcs(): void {
    const { firstIn } = this;
    const { from, to, capacity, supply } = this.network;
    for (let arc = 0; arc < from.length; arc++) if (capacity[arc] > 0 && supply[from[arc]] === 0) firstIn[to[arc]]++;
    for (let node = 1; node < firstIn.length; node++) firstIn[node] += firstIn[node - 1];
  }

  private placeArcs(): void {
    const { firstIn, arcsIn } = this;
    const { from, to, capacity, supply } = this.network;
    for (let arc = 0; arc < from.length; arc++) {
      if (capacity[arc] > 0 && supply[from[arc]] === 0) arcsIn[--firstIn[to[arc]]] = arc;
    }
  }
}
