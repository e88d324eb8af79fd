import type { Arcs } from './residual-graph.js';
import { SpanningTree } from './spanning-tree.js';

/** Nothing here is checked: the numbers are whole, and within the limits that `minCostFlow` enforces. */
export interface CostNetwork extends Arcs {
  readonly capacity: Float64Array;
  readonly cost: Float64Array;
  /** Zeros if absent. */
  readonly lower?: Float64Array;
  /** For each node; positive at sources. */
  readonly supply: Float64Array;
}

export type CheapestFlow =
  | {
      readonly status: 'optimal';
      readonly cost: number;
      readonly flow: Float64Array;
      /** `cost + potentials[from] - potentials[to]` is >= 0 on arcs below capacity, and <= 0 on arcs above `lower`. */
      readonly potentials: Float64Array;
    }
  | {
      readonly status: 'infeasible';
      /** 1 for each node of a set whose net supply the arcs across its border cannot carry. */
      readonly stranded: Uint8Array;
    };

const NONE = -1;
const PIVOTS_PER_STEP = 64;
/** Potentials lie within 3 * 2^50 of the root's, so with that one bounded they all stay exact. */
const MOST_DRIFT = 2 ** 51;

/**
 * A cheapest flow by the primal network simplex with block search. A pivot costs O(nodes + arcs) at worst, and the
 * number of pivots has no polynomial bound: layered networks and grids are the slowest in the benchmark.
 */
export function networkSimplex(network: CostNetwork): CheapestFlow {
  const steps = networkSimplexInSteps(network);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same, pausing now and then, for a caller that has a deadline. */
export function* networkSimplexInSteps(network: CostNetwork): Generator<void, CheapestFlow> {
  if (network.supply.reduce((sum, supply) => sum + supply, 0) !== 0) {
    return { status: 'infeasible', stranded: new Uint8Array(network.nodes).fill(1) };
  }
  const simplex = new Simplex(network);
  while (!simplex.optimise(PIVOTS_PER_STEP)) yield;
  return simplex.result(network);
}

/**
 * Every node starts with an artificial arc to or from an extra root, dearer than any real path.
 * Invariant: tree arcs have reduced cost 0, other arcs are empty (a full one is turned round), and each node can send
 * more flow to the root along the tree. That last part ("strongly feasible") is what rules out cycling.
 */
class Simplex {
  private readonly arcs: number;
  /** Where each of the caller's arcs lies here. They are dealt out, so that a block samples the whole network. */
  private readonly place: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly cost: Float64Array;
  /** Capacities and flows count from the lower bound. */
  private readonly capacity: Float64Array;
  private readonly flow: Float64Array;
  private readonly turned: Uint8Array;
  private readonly potential: Float64Array;
  private readonly tree: SpanningTree;
  private readonly artificialCost: number;
  private readonly blockSize: number;
  private nextToPrice = 0;

  constructor(network: CostNetwork) {
    const { nodes } = network;
    const arcs = network.from.length;
    this.arcs = arcs;
    this.place = dealOut(arcs, Math.max(3, Math.floor(arcs / Math.max(1, nodes))));
    this.from = new Int32Array(arcs);
    this.to = new Int32Array(arcs);
    this.cost = new Float64Array(arcs);
    this.capacity = new Float64Array(arcs + nodes).fill(Number.POSITIVE_INFINITY, arcs);
    this.flow = new Float64Array(arcs + nodes);
    this.turned = new Uint8Array(arcs);
    this.potential = new Float64Array(nodes + 1);
    this.tree = new SpanningTree(nodes, arcs);
    this.artificialCost = 2 * nodes * largestMagnitude(network.cost) + 1;
    this.blockSize = Math.max(10, Math.floor(Math.sqrt(arcs)));
    const surplus = network.supply.slice();
    this.copyArcs(network, surplus);
    this.carryThroughRoot(surplus);
  }

  /** Whether the flow is the cheapest after at most so many more pivots. */
  optimise(pivots: number): boolean {
    for (let left = pivots; left > 0; left--) {
      const arc = this.findEntering();
      if (arc === NONE) return true;
      this.pivot(arc);
    }
    return false;
  }

  result({ nodes, cost, lower }: CostNetwork): CheapestFlow {
    const potentials = this.potential.subarray(0, nodes).map((potential) => potential - this.potential[nodes]);
    if (this.flow.subarray(this.arcs).some((amount) => amount > 0)) {
      // No arc with room leads from the nodes that hang by a free artificial arc to those that hang by a dear one.
      const stranded = Uint8Array.from(potentials, (potential) => (2 * potential < this.artificialCost ? 1 : 0));
      return { status: 'infeasible', stranded };
    }
    const flow = new Float64Array(this.arcs);
    let total = 0;
    for (let arc = 0; arc < flow.length; arc++) {
      const place = this.place[arc];
      const carried = this.turned[place] === 1 ? this.capacity[place] - this.flow[place] : this.flow[place];
      flow[arc] = carried + (lower ? lower[arc] : 0);
      total += flow[arc] * cost[arc];
    }
    return { status: 'optimal', cost: total, flow, potentials };
  }

  /** Sends each lower bound at once, which moves that much of `surplus` along the arc. */
  private copyArcs({ from, to, capacity, cost, lower }: CostNetwork, surplus: Float64Array): void {
    for (let arc = 0; arc < this.arcs; arc++) {
      const place = this.place[arc];
      const least = lower ? lower[arc] : 0;
      this.from[place] = from[arc];
      this.to[place] = to[arc];
      this.cost[place] = cost[arc];
      this.capacity[place] = capacity[arc] - least;
      surplus[from[arc]] -= least;
      surplus[to[arc]] += least;
    }
  }

  private carryThroughRoot(surplus: Float64Array): void {
    for (let node = 0; node < surplus.length; node++) {
      this.flow[this.arcs + node] = Math.abs(surplus[node]);
      if (surplus[node] >= 0) this.tree.pointsUp[node] = 1;
      else this.potential[node] = this.artificialCost;
    }
  }

  /** The most profitable arc of the next block that has one. */
  private findEntering(): number {
    const { arcs, blockSize } = this;
    for (let priced = 0; priced < arcs; ) {
      const start = this.nextToPrice;
      const end = Math.min(arcs, start + blockSize);
      this.nextToPrice = end === arcs ? 0 : end;
      const best = this.priceBlock(start, end);
      if (best !== NONE) return best;
      priced += end - start;
    }
    return NONE;
  }

  private priceBlock(start: number, end: number): number {
    const { from, to, cost, potential } = this;
    let best = NONE;
    let lowest = 0;
    for (let arc = start; arc < end; arc++) {
      const change = cost[arc] + potential[from[arc]] - potential[to[arc]];
      if (change < lowest) {
        lowest = change;
        best = arc;
      }
    }
    return best;
  }

  /** Sends flow round the cycle that `entering` closes: down from the apex to `tail`, across, and up from `head`. */
  private pivot(entering: number): void {
    const { capacity, flow, tree } = this;
    const { parent, parentArc, pointsUp } = tree;
    const tail = this.from[entering];
    const head = this.to[entering];
    const apex = tree.apexOf(tail, head);
    // Of the arcs that block, the last on the way round leaves: this keeps the tree strongly feasible.
    let amount = capacity[entering];
    let blocked = NONE;
    let loose = tail;
    for (let node = tail; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = pointsUp[node] === 1 ? flow[arc] : capacity[arc] - flow[arc];
      if (room < amount) {
        amount = room;
        blocked = node;
      }
    }
    for (let node = head; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = pointsUp[node] === 1 ? capacity[arc] - flow[arc] : flow[arc];
      if (room <= amount) {
        amount = room;
        blocked = node;
        loose = head;
      }
    }
    if (amount > 0) {
      flow[entering] = amount;
      this.sendUp(tail, apex, -amount);
      this.sendUp(head, apex, amount);
    }
    if (blocked === NONE) this.turnRound(entering);
    else this.exchange(entering, blocked, loose, apex);
  }

  /** A full arc is an empty one the other way, along which its flow can be taken back. */
  private turnRound(arc: number): void {
    const tail = this.from[arc];
    this.from[arc] = this.to[arc];
    this.to[arc] = tail;
    this.cost[arc] = -this.cost[arc];
    this.flow[arc] = 0;
    this.turned[arc] ^= 1;
  }

  private sendUp(start: number, apex: number, amount: number): void {
    const { flow } = this;
    const { parent, parentArc, pointsUp } = this.tree;
    for (let node = start; node !== apex; node = parent[node]) {
      flow[parentArc[node]] += (2 * pointsUp[node] - 1) * amount;
    }
  }

  /** The arc above `blocked` leaves the tree, and that subtree hangs by `entering` from its end `loose` instead. */
  private exchange(entering: number, blocked: number, loose: number, apex: number): void {
    const { tree, potential } = this;
    const leaving = tree.parentArc[blocked];
    const pointsUp = this.from[entering] === loose;
    const host = pointsUp ? this.to[entering] : this.from[entering];
    if (this.flow[leaving] > 0) this.turnRound(leaving);
    tree.detach(blocked, apex);
    tree.reroot(blocked, loose);
    tree.attach(loose, host, apex);
    tree.parentArc[loose] = entering;
    tree.pointsUp[loose] = pointsUp ? 1 : 0;
    const cost = this.cost[entering];
    this.shiftPotentials(loose, potential[host] - potential[loose] + (pointsUp ? -cost : cost));
  }

  /** Only differences count, so a subtree of more than half the nodes stays, and the rest moves the other way. */
  private shiftPotentials(top: number, shift: number): void {
    const { root, next, size, last } = this.tree;
    const others = size[root] - size[top];
    if (others < size[top] && Math.abs(this.potential[root] - shift) <= MOST_DRIFT) {
      shiftRun(this.potential, next, next[last[top]], others, -shift);
    } else shiftRun(this.potential, next, top, size[top], shift);
  }
}

function shiftRun(potential: Float64Array, next: Int32Array, first: number, count: number, shift: number): void {
  for (let left = count, node = first; left > 0; left--, node = next[node]) potential[node] += shift;
}

/** Places for `count` items, such that neighbours end up `stride` apart. */
function dealOut(count: number, stride: number): Int32Array {
  const place = new Int32Array(count);
  for (let item = 0, pile = 0, at = 0; item < count; item++) {
    place[item] = at;
    at += stride;
    if (at >= count) at = ++pile;
  }
  return place;
}

function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}
