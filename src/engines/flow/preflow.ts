import type { ResidualGraph } from './residual-graph.js';

const NONE = -1;
/** What a relabelling costs beyond the slots that it scans, in slots. */
const RELABEL_OVERHEAD = 12;

/**
 * Invariant: a slot with room leads at most one label down, so a label never exceeds the distance to the target.
 * The label `nodes` marks a node that is cut off from the target.
 */
export class Preflow {
  readonly excess: Float64Array;
  private readonly graph: ResidualGraph;
  private readonly room: Float64Array;
  private readonly label: Int32Array;
  /** No earlier slot of the node leads downhill with room. */
  private readonly currentSlot: Int32Array;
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
  /** Slots scanned by relabellings since the labels were last exact. */
  private work = 0;

  constructor(graph: ResidualGraph, capacity: Float64Array) {
    const { nodes } = graph;
    this.graph = graph;
    this.room = initialRoom(graph, capacity);
    this.excess = new Float64Array(nodes);
    this.label = new Int32Array(nodes);
    this.currentSlot = new Int32Array(nodes);
    this.firstActive = new Int32Array(nodes);
    this.nextActive = new Int32Array(nodes);
    this.firstInLayer = new Int32Array(nodes);
    this.nextInLayer = new Int32Array(nodes);
    this.previousInLayer = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
  }

  /** Fills every arc that leaves the source. */
  flood(source: number): void {
    const { room, excess } = this;
    const { firstSlot, head, twin } = this.graph;
    for (let slot = firstSlot[source]; slot < firstSlot[source + 1]; slot++) {
      if (head[slot] === source) continue;
      excess[head[slot]] += room[slot];
      room[twin[slot]] += room[slot];
      room[slot] = 0;
    }
  }

  /** Moves to `target` all the excess that can get there without passing `barred`. */
  drain(target: number, barred: number): void {
    const { firstActive, nextActive, graph } = this;
    const workBetweenSearches = 12 * graph.nodes + graph.head.length;
    this.relabelAll(target, barred);
    while (this.highestActive > 0) {
      const node = firstActive[this.highestActive];
      if (node === NONE) {
        this.highestActive--;
        continue;
      }
      firstActive[this.highestActive] = nextActive[node];
      this.discharge(node);
      if (this.work > workBetweenSearches) this.relabelAll(target, barred);
    }
  }

  flows(): Float64Array {
    const { room } = this;
    const { slotOfArc, twin } = this.graph;
    const flow = new Float64Array(slotOfArc.length);
    for (let arc = 0; arc < flow.length; arc++) flow[arc] = room[twin[slotOfArc[arc]]];
    return flow;
  }

  reachableFrom(start: number): Uint8Array {
    const { room, queue } = this;
    const { nodes, firstSlot, head } = this.graph;
    const reached = new Uint8Array(nodes);
    reached[start] = 1;
    queue[0] = start;
    for (let front = 0, back = 1; front < back; front++) {
      const end = firstSlot[queue[front] + 1];
      for (let slot = firstSlot[queue[front]]; slot < end; slot++) {
        if (room[slot] === 0 || reached[head[slot]] === 1) continue;
        reached[head[slot]] = 1;
        queue[back++] = head[slot];
      }
    }
    return reached;
  }

  /** Pushes and relabels until the node has no excess or is cut off. */
  private discharge(node: number): void {
    while (!this.pushDownhill(node)) {
      const layer = this.label[node];
      if (this.firstInLayer[layer] === node && this.nextInLayer[node] === NONE) {
        this.cutOffFrom(layer);
        return;
      }
      if (!this.relabel(node)) return;
    }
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
      if (excess[next] === 0) this.activate(next, below);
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

  /** Lifts the node to just above its lowest neighbour with room. Says whether it may still reach the target. */
  private relabel(node: number): boolean {
    const { room, label } = this;
    const { nodes, firstSlot, head } = this.graph;
    const end = firstSlot[node + 1];
    let lowest = nodes - 1;
    let lowestSlot = 0;
    this.leaveLayer(node);
    // A loop must not count as a way down.
    label[node] = nodes;
    for (let slot = firstSlot[node]; slot < end; slot++) {
      if (room[slot] > 0 && label[head[slot]] < lowest) {
        lowest = label[head[slot]];
        lowestSlot = slot;
      }
    }
    this.work += RELABEL_OVERHEAD + end - firstSlot[node];
    if (lowest === nodes - 1) return false;
    this.currentSlot[node] = lowestSlot;
    this.joinLayer(node, lowest + 1);
    return true;
  }

  /** The gap rule: once a layer empties, nothing above it can reach the target. */
  private cutOffFrom(gap: number): void {
    const { label, firstInLayer, nextInLayer } = this;
    for (let layer = gap; layer <= this.highestLayer; layer++) {
      for (let node = firstInLayer[layer]; node !== NONE; node = nextInLayer[node]) label[node] = this.graph.nodes;
      firstInLayer[layer] = NONE;
    }
    this.highestLayer = gap - 1;
  }

  /** Makes every label the exact distance to the target, by a search backwards from it. */
  private relabelAll(target: number, barred: number): void {
    const { room, excess, label, queue, currentSlot } = this;
    const { nodes, firstSlot, head, twin } = this.graph;
    label.fill(nodes);
    this.firstActive.fill(NONE);
    this.firstInLayer.fill(NONE);
    this.highestActive = 0;
    this.highestLayer = 0;
    this.work = 0;
    label[target] = 0;
    queue[0] = target;
    for (let front = 0, back = 1; front < back; front++) {
      const above = label[queue[front]] + 1;
      const end = firstSlot[queue[front] + 1];
      for (let slot = firstSlot[queue[front]]; slot < end; slot++) {
        const node = head[slot];
        if (label[node] !== nodes || room[twin[slot]] === 0 || node === barred) continue;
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
