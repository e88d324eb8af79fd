import { Alarms } from './alarms.js';
import type { Blossoms } from './blossoms.js';
import type { Adjacency, WeightedGraph } from './graph.js';

/** A label is also the rate at which the duals of a blossom's vertices change. */
export const EVEN = -1;
export const IDLE = 0;
export const ODD = 1;

/** The cause of an alarm for a dual that reaches its floor; any other cause is a half-edge that becomes tight. */
export const SPENT = -1;

/**
 * The duals, doubled, as they move with time, and the alarms that stop them from becoming infeasible.
 *
 * Invariant: if an edge's slack is falling, the alarm of one of its ends rings no later than it reaches zero. Alarms
 * are not withdrawn when a neighbour's label changes, so one may ring for nothing; its vertex is then watched anew.
 */
export class Duals {
  /** No vertex's dual may fall below this. */
  floor = 0;
  /** A vertex has the label of its outermost blossom; a larger blossom inside another is idle. */
  readonly label: Int8Array;
  readonly alarms: Alarms;
  /** For each vertex, what its alarm is set for. A half-edge points away from the vertex. */
  readonly cause: Int32Array;
  /** What each dual would have been at time 0, had it always moved as it does now. */
  readonly origin: Float64Array;

  constructor(
    private readonly graph: WeightedGraph,
    private readonly adjacency: Adjacency,
    private readonly blossoms: Blossoms,
  ) {
    this.label = new Int8Array(blossoms.capacity);
    this.alarms = new Alarms(blossoms.capacity);
    this.cause = new Int32Array(graph.nodes);
    this.origin = new Float64Array(blossoms.capacity);
  }

  ofVertex(vertex: number): number {
    return this.origin[vertex] + this.label[vertex] * this.alarms.now;
  }

  /** It moves against its vertices and twice as fast, which keeps the edges inside it tight. */
  ofBlossom(blossom: number): number {
    return this.origin[blossom] - 2 * this.label[blossom] * this.alarms.now;
  }

  /** Whether a half-edge is tight, and leads to an even vertex of another blossom. */
  leadsTightlyToEven(halfEdge: number): boolean {
    const { ends, weights } = this.graph;
    const from = ends[halfEdge ^ 1];
    const to = ends[halfEdge];
    if (this.label[to] !== EVEN || this.blossoms.leader[from] === this.blossoms.leader[to]) return false;
    return this.ofVertex(from) + this.ofVertex(to) === 2 * weights[halfEdge >> 1];
  }

  /** Labels an outermost blossom and its vertices. Unless it is odd, they must then be watched. */
  relabel(blossom: number, label: number): void {
    const { firstVertex, nextVertex, size } = this.blossoms;
    this.relabelShell(blossom, label);
    let vertex = firstVertex[blossom];
    const change = this.label[vertex] - label;
    if (change === 0) return;
    for (let left = size[blossom]; left > 0; left--) {
      this.origin[vertex] += change * this.alarms.now;
      this.label[vertex] = label;
      vertex = nextVertex[vertex];
    }
  }

  /** Labels a blossom but not its vertices. */
  relabelShell(blossom: number, label: number): void {
    if (blossom < this.graph.nodes) return;
    this.origin[blossom] += 2 * (label - this.label[blossom]) * this.alarms.now;
    this.label[blossom] = label;
    if (label === ODD) this.alarms.set(blossom, this.origin[blossom] / 2);
    else this.alarms.clear(blossom);
  }

  watchAll(blossom: number): void {
    const { firstVertex, nextVertex, size } = this.blossoms;
    let vertex = firstVertex[blossom];
    for (let left = size[blossom]; left > 0; left--) {
      this.watch(vertex);
      vertex = nextVertex[vertex];
    }
  }

  /** Restores the invariant for the edges of a vertex that is even or idle. */
  watch(vertex: number): void {
    if (this.label[vertex] === EVEN) this.watchEven(vertex);
    else this.watchIdle(vertex);
  }

  private watchIdle(vertex: number): void {
    const { firstArc, heads, halfEdges, doubledWeights } = this.adjacency;
    const { label, origin } = this;
    let nearest = -1;
    let least = Infinity;
    for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
      const head = heads[arc];
      if (label[head] !== EVEN) continue;
      const distance = origin[head] - doubledWeights[arc];
      if (distance < least) {
        least = distance;
        nearest = arc;
      }
    }
    if (nearest < 0) this.alarms.clear(vertex);
    else {
      this.cause[vertex] = halfEdges[nearest];
      this.alarms.set(vertex, origin[vertex] + least);
    }
  }

  private watchEven(vertex: number): void {
    const { firstArc, heads, halfEdges, doubledWeights } = this.adjacency;
    const { label, origin, alarms, cause } = this;
    const { leader } = this.blossoms;
    const start = firstArc[vertex];
    const end = firstArc[vertex + 1];
    const spentAt = origin[vertex] - this.floor;
    let earliest = spentAt;
    cause[vertex] = SPENT;
    for (let arc = start; arc < end; arc++) {
      const head = heads[arc];
      if (label[head] === ODD) continue;
      let tightAt = origin[vertex] + origin[head] - doubledWeights[arc];
      if (label[head] === EVEN) {
        tightAt /= 2;
        if (tightAt >= earliest || leader[head] === leader[vertex]) continue;
        // An end with far fewer edges takes the alarm, or a hub would be watched anew for each of its edges.
        if (2 * (firstArc[head + 1] - firstArc[head]) >= end - start) {
          earliest = tightAt;
          cause[vertex] = halfEdges[arc];
          continue;
        }
      }
      if (tightAt < spentAt && tightAt < alarms.due[head]) {
        cause[head] = halfEdges[arc] ^ 1;
        alarms.set(head, tightAt);
      }
    }
    alarms.set(vertex, earliest);
  }
}
