import { type Graph, NONE, wayTo } from './graph.js';

type ArcTest = (arc: number) => boolean;

/** Builds a walk by breadth-first searches. */
export class Rambler {
  walk: number[] = [];
  private point = 0;
  private searches = 0;
  private readonly seenIn: Int32Array;
  private readonly arrival: Int32Array;
  /** Where a point's arcs are first looked at. It moves on, so that a hub does not try its spent arcs again and again. */
  private readonly turn: Int32Array;

  constructor(private readonly graph: Graph) {
    this.seenIn = new Int32Array(graph.points);
    this.arrival = new Int32Array(graph.points);
    this.turn = new Int32Array(graph.points);
  }

  begin(point: number): void {
    this.walk = [];
    this.point = point;
  }

  take(arc: number): void {
    this.walk.push(arc);
    this.point = this.graph.to[arc];
  }

  /** Returns whether the target can be reached. */
  goTo(target: number, passable: ArcTest): boolean {
    return this.point === target || this.goThroughNearest(passable, (arc) => this.graph.to[arc] === target);
  }

  /** Within a strong component, travels the arcs that are `wanted` and unmarks them, up to a length of the walk. */
  collect(wanted: Uint8Array, passable: ArcTest, longest: number): void {
    let done = this.walk.length;
    while (done < longest && this.goThroughNearest(passable, (arc) => wanted[arc] === 1)) {
      for (; done < this.walk.length; done++) wanted[this.walk[done]] = 0;
    }
  }

  private goThroughNearest(passable: ArcTest, sought: ArcTest): boolean {
    const { seenIn, arrival, turn } = this;
    const { to, leaving } = this.graph;
    const search = ++this.searches;
    const queue = [this.point];
    seenIn[this.point] = search;
    arrival[this.point] = NONE;
    for (const point of queue) {
      const degree = leaving.first[point + 1] - leaving.first[point];
      for (let tried = 0; tried < degree; tried++) {
        const place = (turn[point] + tried) % degree;
        const arc = leaving.items[leaving.first[point] + place];
        if (!passable(arc)) continue;
        if (sought(arc)) {
          turn[point] = place + 1;
          for (const step of wayTo(this.graph, arrival, point)) this.take(step);
          this.take(arc);
          return true;
        }
        if (seenIn[to[arc]] === search) continue;
        seenIn[to[arc]] = search;
        arrival[to[arc]] = arc;
        queue.push(to[arc]);
      }
    }
    return false;
  }
}
