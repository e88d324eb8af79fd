import type { Network, Walks } from '../network/network.js';

/** How often each arc is travelled, and the profit that this gives. */
export class Tally {
  profit = 0;
  readonly uses: Int32Array;
  /** What one more use of each arc would gain: nothing once it is used. */
  readonly gain: Float64Array;
  /** What one more use of each arc would cost in tolls. */
  readonly toll: Float64Array;

  constructor(private readonly network: Network) {
    this.uses = new Int32Array(network.gain.length);
    this.gain = new Float64Array(network.gain.length);
    this.toll = new Float64Array(network.gain.length);
  }

  reset(walks: Walks): void {
    this.profit = 0;
    this.uses.fill(0);
    for (let arc = 0; arc < this.uses.length; arc++) this.free(arc);
    for (const walk of walks) this.addAll(walk);
  }

  add(arc: number): void {
    if (this.uses[arc]++ > 0) return;
    this.profit += this.gain[arc];
    this.gain[arc] = this.toll[arc] = 0;
  }

  remove(arc: number): void {
    if (--this.uses[arc] > 0) return;
    this.free(arc);
    this.profit -= this.gain[arc];
  }

  addAll(arcs: readonly number[]): void {
    for (const arc of arcs) this.add(arc);
  }

  removeAll(arcs: readonly number[]): void {
    for (const arc of arcs) this.remove(arc);
  }

  private free(arc: number): void {
    this.gain[arc] = this.network.gain[arc];
    this.toll[arc] = Math.max(0, -this.gain[arc]);
  }
}
