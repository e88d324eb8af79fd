import { type Graph, NONE, reversed } from '../network/graph.js';
import { CheapestWays } from '../network/ways.js';

/** A value is dropped once its shares of the tolls pass this many times itself. Those that stay then pay more. */
const BURDENS = [8, 4, 2.8, 2, 1.7, 1.4, 1.2, 1, 1, 1];
const POINTS_IN_A_STEP = 2048;

/**
 * Chooses many ears at once, each from a root to a value and back, along a tree of cheapest ways out and one of
 * cheapest ways home. A tree's tolls are shared among the values that need them, in proportion to their size, and the
 * values that cannot bear their shares are dropped. It takes two of Dijkstra's searches, however many ears it opens.
 */
export class Ears {
  private readonly trees: readonly WayTree[];

  constructor(graph: Graph) {
    this.trees = [new WayTree(graph), new WayTree(reversed(graph))];
  }

  /** Marks the best set of ears in `opened`. Each `allowed` arc must share a strong component of them with a root. */
  *open(
    roots: readonly number[],
    allowed: Uint8Array,
    toll: Float64Array,
    worth: Float64Array,
    opened: Uint8Array,
  ): Generator<void, void> {
    const [out, home] = this.trees;
    for (const tree of this.trees) yield* tree.grow(roots, allowed, toll);
    let values: number[] = [];
    for (let arc = 0; arc < worth.length; arc++)
      if (allowed[arc] && worth[arc] > 0 && out.reaches(arc)) values.push(arc);
    let best = { profit: 0, values: [] as number[] };
    for (const most of BURDENS) {
      const tolls = out.share(values, toll, worth) + home.share(values, toll, worth, out);
      const profit = values.reduce((sum, arc) => sum + worth[arc], 0) - tolls;
      if (profit > best.profit) best = { profit, values };
      values = values.filter((arc) => out.burdenOf(arc) + home.burdenOf(arc) <= most);
      yield;
    }
    for (const tree of this.trees) {
      tree.share(best.values, toll, worth);
      tree.markNeeded(opened);
    }
  }
}

class WayTree {
  private readonly ways: CheapestWays;
  /** Its points, each after its parent. */
  private readonly order: number[] = [];
  /** For each point: the worth of the values that need the way to it, and what each unit of them pays for that way. */
  private readonly load: Float64Array;
  private readonly burden: Float64Array;

  constructor(private readonly graph: Graph) {
    this.ways = new CheapestWays(graph);
    this.load = new Float64Array(graph.points);
    this.burden = new Float64Array(graph.points);
  }

  *grow(roots: readonly number[], allowed: Uint8Array, toll: Float64Array): Generator<void, void> {
    const { ways, order } = this;
    ways.clear();
    order.length = 0;
    for (const root of roots) ways.add(root);
    for (let point = ways.next(allowed, toll); point !== NONE; point = ways.next(allowed, toll)) {
      if (order.push(point) % POINTS_IN_A_STEP === 0) yield;
    }
  }

  reaches(value: number): boolean {
    return this.ways.distance[this.graph.from[value]] < Infinity;
  }

  burdenOf(value: number): number {
    return this.burden[this.graph.from[value]];
  }

  /** Shares out the tolls that some values need, and returns their sum, less those that the `other` tree has counted. */
  share(values: readonly number[], toll: Float64Array, worth: Float64Array, other?: WayTree): number {
    const { order, load, burden } = this;
    const { from } = this.graph;
    const { arrival } = this.ways;
    load.fill(0);
    for (const arc of values) load[from[arc]] += worth[arc];
    for (let place = order.length - 1; place >= 0; place--) {
      const arc = arrival[order[place]];
      if (arc !== NONE) load[from[arc]] += load[order[place]];
    }
    let tolls = 0;
    for (const point of order) {
      const arc = arrival[point];
      if (arc === NONE || load[point] === 0) burden[point] = 0;
      else {
        burden[point] = burden[from[arc]] + toll[arc] / load[point];
        if (!other?.needs(arc)) tolls += toll[arc];
      }
    }
    return tolls;
  }

  markNeeded(opened: Uint8Array): void {
    for (const point of this.order) {
      const arc = this.ways.arrival[point];
      if (arc !== NONE && this.load[point] > 0) opened[arc] = 1;
    }
  }

  private needs(arc: number): boolean {
    const point = this.graph.to[arc];
    return this.load[point] > 0 && this.ways.arrival[point] === arc;
  }
}
