import { type FirstTree, firstTree } from './first-tree.js';
import { type CostNetwork, mostPathCost, sumOf } from './network.js';
import { NONE, Pricing } from './pricing.js';
import { SpanningTree } from './spanning-tree.js';

export type SimplexResult =
  | {
      readonly status: 'optimal';
      readonly flow: Float64Array;
      /** `cost + potentials[from] - potentials[to]` is >= 0 on arcs below capacity, and <= 0 on arcs with flow. */
      readonly potentials: Float64Array;
    }
  | {
      readonly status: 'infeasible';
      /** 1 for each node of a set whose net supply the arcs across its border cannot carry. */
      readonly stranded: Uint8Array;
    };

const PIVOTS_PER_STEP = 64;
/** Potentials lie within 3 * 2^50 of the root's, so with that one bounded they all stay exact. */
const MOST_DRIFT = 2 ** 51;

/**
 * A cheapest flow by the primal network simplex. A pivot costs O(nodes + arcs) at worst, and the number of pivots has no
 * polynomial bound.
 */
export function networkSimplex(network: CostNetwork): SimplexResult {
  const steps = networkSimplexInSteps(network);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same, pausing now and then, for a caller that has a deadline. */
export function* networkSimplexInSteps(network: CostNetwork): Generator<void, SimplexResult> {
  if (sumOf(network.supply) !== 0) {
    return { status: 'infeasible', stranded: new Uint8Array(network.nodes).fill(1) };
  }
  const simplex = new Simplex(network);
  while (!simplex.optimise(PIVOTS_PER_STEP)) yield;
  return simplex.result(network.nodes);
}

/**
 * Supplies start by going to the demands through an extra root, on artificial arcs that are dearer than any real path.
 * They all have the number `arcs`, and none comes back once it has left the tree.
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
  private readonly capacity: Float64Array;
  private readonly turned: Uint8Array;
  private readonly potential: Float64Array;
  private readonly tree: SpanningTree;
  private readonly pricing: Pricing;
  private readonly artificialCost: number;

  constructor(network: CostNetwork) {
    const { nodes } = network;
    const arcs = network.from.length;
    this.arcs = arcs;
    this.place = dealOut(arcs, Math.max(3, Math.floor(arcs / Math.max(1, nodes))));
    this.from = new Int32Array(arcs);
    this.to = new Int32Array(arcs);
    this.cost = new Float64Array(arcs);
    this.capacity = new Float64Array(arcs);
    this.turned = new Uint8Array(arcs);
    this.potential = new Float64Array(nodes + 1);
    this.artificialCost = 2 * mostPathCost(network, network.cost) + 1;
    this.copyArcs(network);
    const start = firstTree(network, this.artificialCost);
    this.tree = this.plantTree(network, start);
    this.pricing = new Pricing(this.from, this.to, this.cost, this.potential);
    if (start.opening !== NONE) this.pivot(this.place[start.opening]);
  }

  /** Whether the flow is the cheapest after at most so many more pivots. */
  optimise(pivots: number): boolean {
    for (let left = pivots; left > 0; left--) {
      const arc = this.pricing.findEntering();
      if (arc === NONE) return true;
      this.pivot(arc);
    }
    return false;
  }

  result(nodes: number): SimplexResult {
    const { parentArc, roomUp, roomDown } = this.tree;
    const potentials = this.potential.subarray(0, nodes).map((potential) => potential - this.potential[nodes]);
    const carried = new Float64Array(this.arcs + 1);
    for (let node = 0; node < nodes; node++) {
      if (parentArc[node] < 0) carried[~parentArc[node]] += roomUp[node];
      else carried[parentArc[node]] += roomDown[node];
    }
    if (carried[this.arcs] > 0) {
      // No arc with room leads from the nodes that hang by a free artificial arc to those that hang by a dear one.
      const stranded = Uint8Array.from(potentials, (potential) => (2 * potential < this.artificialCost ? 1 : 0));
      return { status: 'infeasible', stranded };
    }
    return { status: 'optimal', flow: this.inCallersOrder(carried), potentials };
  }

  private inCallersOrder(carried: Float64Array): Float64Array {
    const { place, turned, capacity } = this;
    const flow = new Float64Array(this.arcs);
    for (let arc = 0; arc < flow.length; arc++) {
      const at = place[arc];
      flow[arc] = turned[at] === 1 ? capacity[at] - carried[at] : carried[at];
    }
    return flow;
  }

  private copyArcs({ from, to, capacity, cost }: CostNetwork): void {
    for (let arc = 0; arc < this.arcs; arc++) {
      const place = this.place[arc];
      this.from[place] = from[arc];
      this.to[place] = to[arc];
      this.cost[place] = cost[arc];
      this.capacity[place] = capacity[arc];
    }
  }

  private plantTree(network: CostNetwork, { parent, wayOut, order }: FirstTree): SpanningTree {
    const { potential, arcs: artificial } = this;
    const { supply, capacity, cost } = network;
    const tree = new SpanningTree(parent, order);
    const { parentArc, roomUp, roomDown } = tree;
    for (let place = 0; place < order.length; place++) {
      const node = order[place];
      if (parent[node] !== tree.root) {
        parentArc[node] = this.place[wayOut[node]];
        roomUp[node] = capacity[wayOut[node]];
        potential[node] = potential[parent[node]] - cost[wayOut[node]];
      } else if (supply[node] >= 0) {
        parentArc[node] = artificial;
        roomUp[node] = Infinity;
        roomDown[node] = supply[node];
      } else {
        parentArc[node] = ~artificial;
        roomUp[node] = -supply[node];
        roomDown[node] = Infinity;
        potential[node] = this.artificialCost;
      }
    }
    return tree;
  }

  /** Sends flow round the cycle that `entering` closes: down from the apex to `tail`, across, and up from `head`. */
  private pivot(entering: number): void {
    const { parent, size, roomUp, roomDown } = this.tree;
    const tail = this.from[entering];
    const head = this.to[entering];
    // Of the arcs that block, the last on the way round leaves: this keeps the tree strongly feasible.
    let leastDown = this.capacity[entering];
    let leastUp = Infinity;
    let blockedDown = NONE;
    let blockedUp = NONE;
    let apex = tail;
    for (let other = head; apex !== other; ) {
      if (size[apex] < size[other]) {
        if (roomDown[apex] < leastDown) {
          leastDown = roomDown[apex];
          blockedDown = apex;
        }
        apex = parent[apex];
      } else {
        if (roomUp[other] <= leastUp) {
          leastUp = roomUp[other];
          blockedUp = other;
        }
        other = parent[other];
      }
    }
    const amount = Math.min(leastDown, leastUp);
    if (amount > 0) {
      this.tree.sendUp(tail, apex, -amount);
      this.tree.sendUp(head, apex, amount);
    }
    if (leastUp <= leastDown) this.exchange(entering, amount, blockedUp, head, apex);
    else if (blockedDown !== NONE) this.exchange(entering, amount, blockedDown, tail, apex);
    else this.turnRound(entering);
  }

  /** A full arc is an empty one the other way, along which its flow can be taken back. */
  private turnRound(arc: number): void {
    const tail = this.from[arc];
    this.from[arc] = this.to[arc];
    this.to[arc] = tail;
    this.cost[arc] = -this.cost[arc];
    this.turned[arc] ^= 1;
  }

  /** The arc above `blocked` leaves the tree, and that subtree hangs by `entering` from its end `loose` instead. */
  private exchange(entering: number, amount: number, blocked: number, loose: number, apex: number): void {
    const { tree, potential } = this;
    const { parentArc, roomUp, roomDown } = tree;
    const leaving = parentArc[blocked];
    if (leaving < 0 ? roomUp[blocked] > 0 : roomDown[blocked] > 0) this.turnRound(leaving < 0 ? ~leaving : leaving);
    const leadsUp = this.from[entering] === loose;
    const host = leadsUp ? this.to[entering] : this.from[entering];
    tree.detach(blocked, apex);
    tree.reroot(blocked, loose);
    tree.attach(loose, host, apex);
    const left = this.capacity[entering] - amount;
    parentArc[loose] = leadsUp ? entering : ~entering;
    roomUp[loose] = leadsUp ? left : amount;
    roomDown[loose] = leadsUp ? amount : left;
    const cost = this.cost[entering];
    this.shiftPotentials(loose, potential[host] - potential[loose] + (leadsUp ? -cost : cost));
  }

  /** Only differences count, so a subtree of more than half the nodes stays, and the rest moves the other way. */
  private shiftPotentials(top: number, shift: number): void {
    const { root, next, previous, size, last } = this.tree;
    const others = size[root] - size[top];
    if (others < size[top] && Math.abs(this.potential[root] - shift) <= MOST_DRIFT) {
      this.shiftRun(next[last[top]], previous[top], others, -shift);
    } else this.shiftRun(top, last[top], size[top], shift);
  }

  /** Works from both ends, so that the processor can wait for two links at once. */
  private shiftRun(first: number, last: number, count: number, shift: number): void {
    const { potential } = this;
    const { next, previous } = this.tree;
    let front = first;
    for (let pairs = count >> 1, back = last; pairs > 0; pairs--, front = next[front], back = previous[back]) {
      potential[front] += shift;
      potential[back] += shift;
    }
    if (count % 2 === 1) potential[front] += shift;
  }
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
