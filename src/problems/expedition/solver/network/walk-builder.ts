import { type Graph, NONE, reversed, wayTo } from './graph.js';

type ArcTest = (arc: number) => boolean;

/** Searches inside strong components are unbounded until they have seen this many points, and this many for each step. */
const FREE_POINTS = 200_000;
const POINTS_PER_STEP = 2;

/**
 * Builds walks by breadth-first searches. In a large strong component, a search for every stop would take quadratic
 * time. So once they have cost too much, a search may see only as many points as the way round by the component's root
 * has steps, and otherwise the walk takes that way, along two fixed trees. The time is then linear in its length.
 */
export class WalkBuilder {
  walk: number[] = [];
  private point = 0;
  private credit = FREE_POINTS;
  private readonly nearest: StepForest;
  private roots?: { readonly inside: ArcTest; readonly out: StepForest; readonly home: StepForest };

  constructor(private readonly graph: Graph) {
    this.nearest = new StepForest(graph);
  }

  begin(point: number): void {
    this.walk = [];
    this.point = point;
  }

  /** Lets searches be unbounded again, as for a new plan. */
  renewCredit(): void {
    this.credit = FREE_POINTS;
  }

  take(arc: number): void {
    this.walk.push(arc);
    this.point = this.graph.to[arc];
    this.credit += POINTS_PER_STEP;
  }

  /** By the fewest steps. Returns whether the target can be reached. */
  goTo(target: number, passable: ArcTest, mostPoints = Infinity): boolean {
    return this.point === target || this.goThroughNearest(passable, (arc) => this.graph.to[arc] === target, mostPoints);
  }

  /** To a point of the present component. The arcs that are `inside` must each lie in a strong component of them. */
  cross(target: number, inside: ArcTest): void {
    if (this.point === target) return;
    const mostPoints = this.credit > 0 ? Infinity : this.stepsRound(target, inside);
    if (!this.goTo(target, inside, mostPoints)) this.goRound(target, inside);
  }

  /** Travels the present component's arcs that are `wanted` and unmarks them, up to a length of the walk. */
  collect(wanted: Uint8Array, inside: ArcTest, longest: number): void {
    const { from } = this.graph;
    const isWanted = (arc: number): boolean => wanted[arc] === 1;
    let done = this.walk.length;
    const unmark = (): void => {
      for (; done < this.walk.length; done++) wanted[this.walk[done]] = 0;
    };
    for (; this.credit > 0; unmark()) if (done >= longest || !this.goThroughNearest(inside, isWanted, Infinity)) return;

    const targets: number[] = [];
    this.nearest.clear();
    this.nearest.grow(this.point, inside, (arc) => {
      if (wanted[arc]) targets.push(arc);
      return false;
    });
    for (const target of targets) {
      for (; wanted[target] && done < longest; unmark()) {
        if (this.goThroughNearest(inside, isWanted, this.stepsRound(from[target], inside))) continue;
        this.goRound(from[target], inside);
        this.take(target);
      }
    }
  }

  private goThroughNearest(passable: ArcTest, sought: ArcTest, mostPoints: number): boolean {
    const { nearest } = this;
    nearest.clear();
    const found = nearest.grow(this.point, passable, sought, mostPoints);
    this.credit -= nearest.size;
    if (found === NONE) return false;
    for (const arc of nearest.wayTo(this.graph.from[found])) this.take(arc);
    this.take(found);
    return true;
  }

  private stepsRound(target: number, inside: ArcTest): number {
    const { out, home } = this.rootedHere(inside);
    return home.depth[this.point] + out.depth[target];
  }

  private goRound(target: number, inside: ArcTest): void {
    const { out, home } = this.rootedHere(inside);
    for (const arc of home.wayTo(this.point).reverse()) this.take(arc);
    for (const arc of out.wayTo(target)) this.take(arc);
  }

  /** Forests that span the present component. They are kept for as long as `inside` is the same function. */
  private rootedHere(inside: ArcTest): { readonly out: StepForest; readonly home: StepForest } {
    if (this.roots?.inside !== inside) {
      this.roots = { inside, out: new StepForest(this.graph), home: new StepForest(reversed(this.graph)) };
    }
    const { out, home } = this.roots;
    if (!out.has(this.point)) for (const forest of [out, home]) forest.grow(this.point, inside, () => false);
    return this.roots;
  }
}

/** The ways of the fewest steps from some roots. A search costs only what it explores. */
class StepForest {
  size = 0;
  readonly depth: Int32Array;
  private readonly queue: Int32Array;
  private readonly isSeen: Uint8Array;
  private readonly arrival: Int32Array;
  /** Where a point's arcs are first looked at. It moves on, so that a hub does not try its spent arcs again and again. */
  private readonly turn: Int32Array;

  constructor(private readonly graph: Graph) {
    this.depth = new Int32Array(graph.points);
    this.queue = new Int32Array(graph.points);
    this.isSeen = new Uint8Array(graph.points);
    this.arrival = new Int32Array(graph.points);
    this.turn = new Int32Array(graph.points);
  }

  has(point: number): boolean {
    return this.isSeen[point] === 1;
  }

  clear(): void {
    while (this.size > 0) this.isSeen[this.queue[--this.size]] = 0;
  }

  /** Grows a new tree as far as the nearest arc that is `sought`. NONE if none leaves the nearest `mostPoints`. */
  grow(root: number, passable: ArcTest, sought: ArcTest, mostPoints = Infinity): number {
    const { queue, isSeen, arrival, depth, turn } = this;
    const { to, leaving } = this.graph;
    const { first, items } = leaving;
    const base = this.size;
    queue[this.size++] = root;
    isSeen[root] = 1;
    arrival[root] = NONE;
    depth[root] = 0;
    for (let next = base; next < this.size && next - base < mostPoints; next++) {
      const point = queue[next];
      const degree = first[point + 1] - first[point];
      for (let tried = 0, place = turn[point]; tried < degree; tried++, place++) {
        if (place === degree) place = 0;
        const arc = items[first[point] + place];
        if (!passable(arc)) continue;
        if (sought(arc)) {
          turn[point] = place + 1;
          return arc;
        }
        if (isSeen[to[arc]]) continue;
        isSeen[to[arc]] = 1;
        arrival[to[arc]] = arc;
        depth[to[arc]] = depth[point] + 1;
        queue[this.size++] = to[arc];
      }
    }
    return NONE;
  }

  wayTo(point: number): number[] {
    return wayTo(this.graph, this.arrival, point);
  }
}
