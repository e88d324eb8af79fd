import type { CapacityNetwork } from './network.js';
import { ResidualGraph } from './residual-graph.js';

const NONE = -1;
/** What a discharge and a relabelling cost beyond the slots that they scan, in slots. */
const DISCHARGE_OVERHEAD = 4;
const RELABEL_OVERHEAD = 12;

/**
 * As much flow as can reach the sink, by push-relabel with global relabelling and gaps. The rest stays where it got
 * stuck, as excess. The capacities that leave the source must add up to at most 2^53.
 *
 * Invariant: a slot with room leads at most one label down, so a label never exceeds the distance to the sink.
 * The label `nodes` marks a node that is cut off from the sink.
 */
export class Preflow {
  readonly excess: Float64Array;
  readonly graph: ResidualGraph;
  /** What each slot can still take. */
  readonly room: Float64Array;
  private readonly source: number;
  private readonly sink: number;
  private readonly label: Int32Array;
  /** Where the node's search for a way down resumes. */
  private readonly currentSlot: Int32Array;
  /** The neighbour whose push last made the node active. */
  private readonly feeder: Int32Array;
  /** For each label, a stack of its nodes with excess. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  /** For each label, a doubly linked list of all its nodes. */
  private readonly firstInLayer: Int32Array;
  private readonly nextInLayer: Int32Array;
  private readonly previousInLayer: Int32Array;
  private readonly queue: Int32Array;
  private highestActive = 0;
  private highestLayer = 0;
  /** Slots scanned since the labels were last exact. */
  private work = 0;

  constructor(network: CapacityNetwork) {
    const { nodes } = network;
    this.graph = new ResidualGraph(network);
    this.room = initialRoom(this.graph, network.capacity);
    this.source = network.source;
    this.sink = network.sink;
    this.excess = new Float64Array(nodes);
    this.label = new Int32Array(nodes);
    this.currentSlot = new Int32Array(nodes);
    this.feeder = new Int32Array(nodes);
    this.firstActive = new Int32Array(nodes);
    this.nextActive = new Int32Array(nodes);
    this.firstInLayer = new Int32Array(nodes);
    this.nextInLayer = new Int32Array(nodes);
    this.previousInLayer = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
    this.flood();
    this.drain();
  }

  /** 1 for each node that the source or some excess can still reach: the smallest source side of a minimum cut. */
  sourceSide(): Uint8Array {
    const { room, excess, queue, source, sink } = this;
    const { nodes, firstSlot, head } = this.graph;
    const reached = new Uint8Array(nodes);
    let back = 0;
    for (let node = 0; node < nodes; node++) {
      if (node === sink || (excess[node] === 0 && node !== source)) continue;
      reached[node] = 1;
      queue[back++] = node;
    }
    for (let front = 0; front < back; front++) {
      const end = firstSlot[queue[front] + 1];
      for (let slot = firstSlot[queue[front]]; slot < end; slot++) {
        if (room[slot] === 0 || reached[head[slot]] === 1) continue;
        reached[head[slot]] = 1;
        queue[back++] = head[slot];
      }
    }
    return reached;
  }

  /** Fills every arc that leaves the source. */
  private flood(): void {
    const { room, excess, source } = this;
    const { firstSlot, head, twin } = this.graph;
    for (let slot = firstSlot[source]; slot < firstSlot[source + 1]; slot++) {
      if (head[slot] === source) continue;
      excess[head[slot]] += room[slot];
      room[twin[slot]] += room[slot];
      room[slot] = 0;
    }
  }

  /**
   * Takes the highest active node first. Alone, that rule walks small amounts down a long path one by one, so now and
   * then a wave runs down through all the layers, and gathers them.
   */
  private drain(): void {
    const { firstActive } = this;
    const { nodes, head } = this.graph;
    this.relabelAll();
    for (let turn = 1; this.highestActive > 0; turn++) {
      if (turn % nodes === 0) this.wave();
      else if (firstActive[this.highestActive] === NONE) this.highestActive--;
      else this.discharge(this.highestActive);
      if (this.work > 12 * nodes + head.length) this.relabelAll();
    }
  }

  private wave(): void {
    for (let layer = this.highestActive; layer > 0; layer--) {
      while (this.firstActive[layer] !== NONE) this.discharge(layer);
    }
  }

  /** Pushes from an active node of the layer, and relabels it, until it has no excess or is cut off. */
  private discharge(layer: number): void {
    const node = this.firstActive[layer];
    this.firstActive[layer] = this.nextActive[node];
    this.work += DISCHARGE_OVERHEAD;
    while (!this.pushDownhill(node) && this.relabel(node));
  }

  /** Says whether all the excess went. */
  private pushDownhill(node: number): boolean {
    const { room, excess, label } = this;
    const { firstSlot, head, twin } = this.graph;
    const below = label[node] - 1;
    const end = firstSlot[node + 1];
    let left = excess[node];
    for (let slot = this.currentSlot[node]; slot < end; slot++) {
      const free = room[slot];
      if (free === 0) continue;
      const next = head[slot];
      if (label[next] !== below) continue;
      const amount = free < left ? free : left;
      room[slot] = free - amount;
      room[twin[slot]] += amount;
      if (excess[next] === 0) {
        this.activate(next, below);
        this.feeder[next] = node;
      }
      excess[next] += amount;
      left -= amount;
      if (left === 0) {
        this.currentSlot[node] = slot;
        break;
      }
    }
    excess[node] = left;
    return left === 0;
  }

  /**
   * Lifts the node to just above its lowest neighbour with room, and says whether it may still reach the sink.
   * In a tie the feeder comes last: excess that turns back lifts the whole dead end behind it before it comes out again.
   */
  private relabel(node: number): boolean {
    const { room, label } = this;
    const { nodes, firstSlot, head } = this.graph;
    const end = firstSlot[node + 1];
    const layer = label[node];
    const feeder = this.feeder[node];
    let lowestRank = 2 * (nodes - 1);
    this.leaveLayer(node);
    // A loop must not count as a way down.
    label[node] = nodes;
    for (let slot = firstSlot[node]; slot < end; slot++) {
      if (room[slot] === 0) continue;
      const rank = 2 * label[head[slot]] + (head[slot] === feeder ? 1 : 0);
      if (rank < lowestRank) {
        lowestRank = rank;
        this.currentSlot[node] = slot;
      }
    }
    this.work += RELABEL_OVERHEAD + end - firstSlot[node];
    const lifted = (lowestRank >> 1) + 1;
    if (lifted < nodes) this.joinLayer(node, lifted);
    if (this.firstInLayer[layer] === NONE) this.cutOffFrom(layer);
    return label[node] < nodes;
  }

  /** The gap rule: once a layer empties, nothing above it can reach the sink. */
  private cutOffFrom(gap: number): void {
    const { label, firstInLayer, nextInLayer } = this;
    for (let layer = gap; layer <= this.highestLayer; layer++) {
      for (let node = firstInLayer[layer]; node !== NONE; node = nextInLayer[node]) label[node] = this.graph.nodes;
      firstInLayer[layer] = NONE;
      this.firstActive[layer] = NONE;
    }
    this.highestLayer = gap - 1;
  }

  /** Makes every label the exact distance to the sink, by a search backwards from it. */
  private relabelAll(): void {
    const { room, excess, label, queue, currentSlot, source, sink } = this;
    const { nodes, firstSlot, head, twin } = this.graph;
    label.fill(nodes);
    this.firstActive.fill(NONE);
    this.firstInLayer.fill(NONE);
    this.highestActive = 0;
    this.highestLayer = 0;
    this.work = 0;
    label[sink] = 0;
    queue[0] = sink;
    for (let front = 0, back = 1; front < back; front++) {
      const above = label[queue[front]] + 1;
      const end = firstSlot[queue[front] + 1];
      for (let slot = firstSlot[queue[front]]; slot < end; slot++) {
        const node = head[slot];
        if (label[node] !== nodes || room[twin[slot]] === 0 || node === source) continue;
        this.joinLayer(node, above);
        currentSlot[node] = firstSlot[node];
        if (excess[node] > 0) this.activate(node, above);
        queue[back++] = node;
      }
    }
  }

  private activate(node: number, layer: number): void {
    this.nextActive[node] = this.firstActive[layer];
    this.firstActive[layer] = node;
    if (layer > this.highestActive) this.highestActive = layer;
  }

  private joinLayer(node: number, layer: number): void {
    const first = this.firstInLayer[layer];
    this.label[node] = layer;
    this.nextInLayer[node] = first;
    this.previousInLayer[node] = NONE;
    if (first !== NONE) this.previousInLayer[first] = node;
    this.firstInLayer[layer] = node;
    if (layer > this.highestLayer) this.highestLayer = layer;
  }

  private leaveLayer(node: number): void {
    const next = this.nextInLayer[node];
    const previous = this.previousInLayer[node];
    if (previous === NONE) this.firstInLayer[this.label[node]] = next;
    else this.nextInLayer[previous] = next;
    if (next !== NONE) this.previousInLayer[next] = previous;
  }
}

function initialRoom({ slotOfArc, head }: ResidualGraph, capacity: Float64Array): Float64Array {
  const room = new Float64Array(head.length);
  for (let arc = 0; arc < slotOfArc.length; arc++) room[slotOfArc[arc]] = capacity[arc];
  return room;
}
