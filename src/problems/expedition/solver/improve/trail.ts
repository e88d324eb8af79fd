import type { Network } from '../network/network.js';

/** One walker's arcs, with repeats but in no order. While every point is balanced, it can put them in order. */
export class Trail {
  size = 0;
  /** For each point, the arcs that enter it. */
  readonly arriving: readonly number[][];
  private readonly times: Int32Array;
  /** For each point: the latest call of `walk` that reached it, and how many of its arcs that call has taken. */
  private readonly reachedIn: Int32Array;
  private readonly taken: Int32Array;
  private calls = 0;

  constructor(private readonly network: Network) {
    this.arriving = Array.from({ length: network.points }, () => []);
    this.times = new Int32Array(network.gain.length);
    this.reachedIn = new Int32Array(network.points);
    this.taken = new Int32Array(network.points);
  }

  /** Its arcs must be one walk, which another now replaces. */
  reset(arcs: readonly number[]): void {
    for (const arc of this.walk()) this.remove(arc);
    for (const arc of arcs) this.add(arc);
  }

  has(arc: number): boolean {
    return this.times[arc] > 0;
  }

  add(arc: number): void {
    this.size++;
    this.times[arc]++;
    this.arriving[this.network.to[arc]].push(arc);
  }

  remove(arc: number): void {
    const arcs = this.arriving[this.network.to[arc]];
    this.size--;
    this.times[arc]--;
    arcs[arcs.lastIndexOf(arc)] = arcs[arcs.length - 1];
    arcs.pop();
  }

  /** The arcs that are connected to the goal, as a walk: Hierholzer's method, backwards. */
  walk(): number[] {
    const { arriving, reachedIn, taken } = this;
    const { from, to, goal } = this.network;
    const call = ++this.calls;
    const pending: number[] = [];
    const walk: number[] = [];
    for (let point = goal; ; ) {
      if (reachedIn[point] !== call) taken[point] = 0;
      reachedIn[point] = call;
      if (taken[point] < arriving[point].length) {
        const arc = arriving[point][taken[point]++];
        pending.push(arc);
        point = from[arc];
        continue;
      }
      const arc = pending.pop();
      if (arc === undefined) return walk;
      walk.push(arc);
      point = to[arc];
    }
  }

  /** Whether the latest `walk` left out an arc that it has. */
  isCutOff(arc: number): boolean {
    return this.reachedIn[this.network.to[arc]] !== this.calls;
  }
}
