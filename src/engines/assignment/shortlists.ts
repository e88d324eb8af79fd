/** For each worker, the cheapest `width` of the jobs offered to it, cheapest first. Of equals, the first offered. */
export class Shortlists {
  /** A worker's list starts at `worker * width`. */
  readonly jobs: Int32Array;
  /** Infinite where a place is empty. */
  readonly costs: Float64Array;
  /** The cost in each list's last place. No job that is left out is cheaper. */
  readonly bars: Float64Array;

  constructor(
    workers: number,
    readonly width: number,
  ) {
    this.jobs = new Int32Array(workers * width);
    this.costs = new Float64Array(workers * width).fill(Infinity);
    this.bars = new Float64Array(workers).fill(Infinity);
  }

  /** Takes a job whose cost is below the worker's bar, and gives the new bar. */
  admit(worker: number, job: number, cost: number): number {
    const { jobs, costs, width } = this;
    const first = worker * width;
    let place = first + width - 1;
    for (; place > first && costs[place - 1] > cost; place--) {
      costs[place] = costs[place - 1];
      jobs[place] = jobs[place - 1];
    }
    costs[place] = cost;
    jobs[place] = job;
    this.bars[worker] = costs[first + width - 1];
    return this.bars[worker];
  }

  clear(worker: number): void {
    for (let place = 0; place < this.width; place++) this.costs[worker * this.width + place] = Infinity;
    this.bars[worker] = Infinity;
  }
}
