import type { Blossoms } from './blossoms.js';
import { type Duals, EVEN, IDLE, ODD, SPENT } from './duals.js';

const NO_BLOSSOM = -1;

/**
 * Alternating trees of outermost blossoms, joined by tight edges. A root is unmatched and even; an even blossom's
 * children are odd; an odd one's only child is its mate. An augmentation fells its own trees, and the others stand.
 */
export class Forest {
  /**
   * While set, a tree that closes an odd cycle is felled, and the cycle is parked as an idle, unmatched blossom until
   * another tree reaches it. That solves the relaxation in which an edge may be taken by half, with small trees.
   */
  parksCycles = false;
  /** For an odd blossom: the half-edge that points into its parent. */
  private readonly toParent: Int32Array;
  /** The blossoms of a tree form a ring, in no order. */
  private readonly nextInTree: Int32Array;
  private readonly previousInTree: Int32Array;
  private readonly lastClimb: Float64Array;
  private climbs = 0;
  /** Blossoms whose vertices are to be watched once all labels are right. */
  private readonly unwatched: number[] = [];

  constructor(
    private readonly blossoms: Blossoms,
    private readonly duals: Duals,
  ) {
    this.toParent = new Int32Array(blossoms.capacity);
    this.nextInTree = new Int32Array(blossoms.capacity);
    this.previousInTree = new Int32Array(blossoms.capacity);
    this.lastClimb = new Float64Array(blossoms.capacity);
  }

  /**
   * Starts the clock, and a tree at each unmatched vertex whose dual is not spent. No tree may be standing, and the
   * roots' duals must share their parity: so do then all duals in trees, and the slack between two halves exactly.
   */
  plant(): void {
    const { blossoms, duals, unwatched } = this;
    duals.alarms.now = 0;
    for (let vertex = 0; vertex < blossoms.vertices; vertex++) {
      if (!blossoms.isUnmatched(vertex) || duals.origin[vertex] === duals.floor) continue;
      const root = blossoms.outermost(vertex);
      this.nextInTree[root] = root;
      this.previousInTree[root] = root;
      duals.relabel(root, EVEN);
      unwatched.push(root);
    }
    for (const root of unwatched.splice(0)) duals.watchAll(root);
  }

  /** Acts on the alarm of a vertex or an odd blossom. True if the matching gained an edge. */
  answer(item: number): boolean {
    const { blossoms, duals } = this;
    let gained = false;
    if (item >= blossoms.vertices) this.expand(item);
    else if (duals.label[item] === ODD) return false;
    else if (duals.cause[item] === SPENT) this.augmentFrom(blossoms.outermost(item), ~item);
    else if (duals.leadsTightlyToEven(duals.cause[item])) gained = this.useEdge(item, duals.cause[item]);
    else duals.watch(item);
    for (let blossom = this.unwatched.pop(); blossom !== undefined; blossom = this.unwatched.pop()) {
      duals.watchAll(blossom);
    }
    return gained;
  }

  private useEdge(vertex: number, halfEdge: number): boolean {
    const { blossoms, duals } = this;
    const near = blossoms.outermost(vertex);
    const far = blossoms.target(halfEdge);
    if (duals.label[vertex] === EVEN) {
      const ancestor = this.commonAncestor(near, far);
      if (ancestor !== NO_BLOSSOM) {
        const blossom = this.shrink(halfEdge, ancestor);
        if (this.parksCycles) this.augmentFrom(blossom, ~vertex);
        else duals.watch(vertex);
        return false;
      }
      this.augmentFrom(near, halfEdge);
    } else if (blossoms.mate[near] >= 0) {
      this.attachOdd(near, halfEdge, far);
      this.attachEven(blossoms.target(blossoms.mate[near]), far);
      return false;
    } else {
      blossoms.mate[near] = halfEdge;
      this.release(near);
    }
    this.augmentFrom(far, halfEdge ^ 1);
    return true;
  }

  /** Climbs from two even blossoms in turn, so that the cost is that of the cycle or path found. */
  private commonAncestor(first: number, second: number): number {
    const { blossoms, lastClimb } = this;
    const climb = ++this.climbs;
    let climber = first;
    let waiting = second;
    while (climber !== NO_BLOSSOM) {
      if (lastClimb[climber] === climb) return climber;
      lastClimb[climber] = climb;
      const mate = blossoms.mate[climber];
      const above = mate < 0 ? NO_BLOSSOM : blossoms.target(this.toParent[blossoms.target(mate)]);
      if (waiting === NO_BLOSSOM) climber = above;
      else {
        climber = waiting;
        waiting = above;
      }
    }
    return NO_BLOSSOM;
  }

  /** Makes an even blossom of the cycle that a half-edge closes in one tree. */
  private shrink(halfEdge: number, ancestor: number): number {
    const { blossoms, duals } = this;
    blossoms.chain(halfEdge);
    this.chainPath(blossoms.target(halfEdge), ancestor, 0);
    this.chainPath(blossoms.target(halfEdge ^ 1), ancestor, 1);
    const blossom = blossoms.merge(ancestor);
    this.joinTree(blossom, ancestor);
    let child = ancestor;
    do {
      if (duals.label[child] === ODD && !this.parksCycles) this.unwatched.push(child);
      duals.relabel(child, EVEN);
      duals.relabelShell(child, IDLE);
      this.leaveTree(child);
      child = blossoms.sibling[child];
    } while (child !== ancestor);
    duals.relabelShell(blossom, EVEN);
    return blossom;
  }

  /** Chains the path from an even blossom to its ancestor: upwards if `reversal` is 0, downwards if it is 1. */
  private chainPath(from: number, ancestor: number, reversal: number): void {
    const { blossoms } = this;
    for (let even = from; even !== ancestor; ) {
      const toGrandparent = this.toParent[blossoms.target(blossoms.mate[even])];
      blossoms.chain(blossoms.mate[even] ^ reversal);
      blossoms.chain(toGrandparent ^ reversal);
      even = blossoms.target(toGrandparent);
    }
  }

  /** Splits an odd blossom whose dual is spent. The even way round its cycle stays in the tree, and the rest is idle. */
  private expand(blossom: number): void {
    const { blossoms, duals } = this;
    const { sibling, link, mate } = blossoms;
    duals.relabelShell(blossom, IDLE);
    const base = blossoms.split(blossom);
    const entry = blossoms.target(this.toParent[blossom] ^ 1);
    const forwards = entry !== base && mate[entry] === link[entry];
    const last = forwards ? base : entry;
    for (let odd = forwards ? entry : base; odd !== last; odd = sibling[sibling[odd]]) {
      const even = sibling[odd];
      if (forwards) this.attachOdd(sibling[even], link[even] ^ 1, blossom);
      else this.attachOdd(odd, link[odd], blossom);
      this.attachEven(even, blossom);
    }
    this.attachOdd(entry, this.toParent[blossom], blossom);
    for (let child = sibling[last]; child !== (forwards ? entry : base); child = sibling[child]) {
      duals.relabel(child, IDLE);
      this.unwatched.push(child);
    }
    this.leaveTree(blossom);
  }

  /** Gives an even blossom a new mate, flips the path from it to its root, and fells the tree. */
  private augmentFrom(start: number, newMate: number): void {
    const { blossoms } = this;
    const { mate } = blossoms;
    let oldMate = mate[start];
    mate[start] = newMate;
    while (oldMate >= 0) {
      const odd = blossoms.target(oldMate);
      const even = blossoms.target(this.toParent[odd]);
      oldMate = mate[even];
      mate[odd] = this.toParent[odd];
      mate[even] = this.toParent[odd] ^ 1;
    }
    this.fell(start);
  }

  private fell(member: number): void {
    for (let fallen = NO_BLOSSOM; fallen !== member; ) {
      fallen = this.nextInTree[member];
      this.leaveTree(fallen);
      this.duals.relabel(fallen, IDLE);
      this.release(fallen);
    }
  }

  /** Leaves a blossom idle. Layers with no dual are split now: later, each would cost a pass over all inside it. */
  private release(outermost: number): void {
    const { blossoms } = this;
    if (!this.isSpent(outermost) || (this.parksCycles && blossoms.mate[outermost] < 0)) {
      this.unwatched.push(outermost);
      return;
    }
    const spent = [outermost];
    for (const blossom of spent) {
      const base = blossoms.split(blossom);
      let child = base;
      do {
        (this.isSpent(child) ? spent : this.unwatched).push(child);
        child = blossoms.sibling[child];
      } while (child !== base);
    }
  }

  private isSpent(blossom: number): boolean {
    return blossom >= this.blossoms.vertices && this.duals.ofBlossom(blossom) === 0;
  }

  private attachOdd(blossom: number, toParent: number, member: number): void {
    this.toParent[blossom] = toParent;
    this.joinTree(blossom, member);
    this.duals.relabel(blossom, ODD);
  }

  private attachEven(blossom: number, member: number): void {
    this.joinTree(blossom, member);
    this.duals.relabel(blossom, EVEN);
    this.unwatched.push(blossom);
  }

  private joinTree(blossom: number, member: number): void {
    const next = this.nextInTree[member];
    this.nextInTree[member] = blossom;
    this.previousInTree[blossom] = member;
    this.nextInTree[blossom] = next;
    this.previousInTree[next] = blossom;
  }

  private leaveTree(blossom: number): void {
    this.nextInTree[this.previousInTree[blossom]] = this.nextInTree[blossom];
    this.previousInTree[this.nextInTree[blossom]] = this.previousInTree[blossom];
  }
}
