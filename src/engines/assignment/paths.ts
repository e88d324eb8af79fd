import { MinHeap } from '../../structures/min-heap.js';
import { EXACT } from '../plain-data.js';
import { LISTED, type Market, NOBODY, POOL } from './market.js';

/** A worker whose new list was not enough makes no other for this many searches. */
const SEARCHES_UNLISTED = 8;

/** Workers, and all the jobs that are allowed to any of them: one fewer. */
export interface Shortage {
  readonly workers: number[];
  readonly jobs: number[];
}

/**
 * Shortest augmenting paths, as in Jonker and Volgenant's method. Every holder has its best offer. Dijkstra's search
 * finds the chain of moves to a free job at which they lose least, and prices rise until they lose nothing.
 */
export class Paths {
  /** Of each job from the idle worker: the least loss of a chain that ends by taking it. */
  private readonly distances: Float64Array;
  /** The holder who would move to a job. */
  private readonly takers: Int32Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  /** The jobs whose distance is final, and whose holders are in the search. */
  private readonly settled: number[] = [];
  /** Holds a job at its distance, and `~worker` at the least distance that a job off its list could have. */
  private readonly queue = new MinHeap();
  /** For each worker, the last search in which it may make no new list. */
  private readonly lastRelisting: Int32Array;
  private searches = 0;
  /** The nearest free job so far, and its distance. */
  private end = NOBODY;
  private length = Infinity;
  /** The job that the pool would give up. */
  private poolJob = NOBODY;

  constructor(private readonly market: Market) {
    const { workers, jobs } = market.costs;
    this.distances = new Float64Array(jobs).fill(Infinity);
    this.takers = new Int32Array(jobs);
    this.reached = new Int32Array(jobs);
    this.lastRelisting = new Int32Array(workers);
  }

  /** Finds an idle worker a job, or why there is none. */
  employ(idle: number): Shortage | undefined {
    const { market, settled } = this;
    this.search(idle);
    if (this.end === NOBODY) return { workers: [idle, ...settled.map((job) => market.holderOf[job])], jobs: settled };
    market.outlays[idle] += this.length;
    if (Math.max(market.outlays[idle], this.length) >= EXACT) market.overflowed = true;
    for (const job of settled) market.raise(job, this.length - this.distances[job]);
    for (let job = this.end; job !== NOBODY; ) {
      const taker = this.takers[job];
      const left = taker === POOL ? this.poolJob : market.jobOf[taker];
      market.give(job, taker);
      job = left;
    }
    return undefined;
  }

  private search(idle: number): void {
    const { market, queue, distances } = this;
    this.reset();
    market.outlays[idle] = market.offerAt(market.best(idle));
    if (market.outlays[idle] < Infinity) this.scanList(idle, 0);
    while (queue.leastKey() < this.length) {
      const distance = queue.leastKey();
      const item = queue.pop();
      market.work += LISTED;
      if (item < 0) this.lookFurther(~item, ~item === idle ? 0 : distances[market.jobOf[~item]]);
      else if (distance > distances[item]) continue;
      else if (market.holderOf[item] !== POOL) {
        this.settled.push(item);
        this.scanList(market.holderOf[item], distance);
      } else if (this.poolJob === NOBODY) this.scanPool(item, distance);
    }
  }

  private reset(): void {
    while (this.reachedCount > 0) this.distances[this.reached[--this.reachedCount]] = Infinity;
    this.settled.length = 0;
    this.queue.size = 0;
    this.searches++;
    this.end = NOBODY;
    this.length = Infinity;
    this.poolJob = NOBODY;
  }

  private scanList(worker: number, distance: number): void {
    const { market } = this;
    const outlay = market.outlays[worker];
    for (let place = worker * LISTED; place < (worker + 1) * LISTED; place++) {
      this.reach(market.listedJobs[place], worker, market.offerAt(place) - outlay + distance);
    }
    const beyond = Math.max(0, market.bars[worker] - outlay) + distance;
    if (beyond < this.length) this.queue.push(beyond, ~worker);
    market.work += LISTED;
  }

  /** A new list may do, and will serve later searches too. If it does not, every job is tried. */
  private lookFurther(worker: number, distance: number): void {
    const { market, distances } = this;
    if (this.lastRelisting[worker] < this.searches) {
      this.lastRelisting[worker] = this.searches;
      market.relist(worker);
      this.scanList(worker, distance);
      return;
    }
    if (this.lastRelisting[worker] === this.searches) this.lastRelisting[worker] += SEARCHES_UNLISTED;
    const { prices } = market;
    const costs = market.costs.of(worker);
    const outlay = market.outlays[worker];
    const { length } = this;
    const options = market.optionsOf(worker);
    for (let index = 0; index < options.length; index++) {
      const job = options[index];
      const further = costs[job] + prices[job] - outlay + distance;
      if (further < length && further < distances[job]) this.reach(job, worker, further);
    }
    market.work += options.length;
  }

  /** The pool's jobs share the lowest price, so all are as far as the first. */
  private scanPool(first: number, distance: number): void {
    const { prices, holderOf } = this.market;
    this.poolJob = first;
    for (let job = 0; job < prices.length; job++) {
      if (holderOf[job] !== POOL) this.reach(job, POOL, prices[job] - prices[first] + distance);
      else {
        this.mark(job, distance);
        this.settled.push(job);
      }
    }
    this.market.work += prices.length;
  }

  private reach(job: number, taker: number, distance: number): void {
    if (!(distance < this.distances[job] && distance < this.length)) return;
    this.mark(job, distance);
    this.takers[job] = taker;
    if (this.market.holderOf[job] === NOBODY) {
      this.end = job;
      this.length = distance;
    } else {
      this.queue.push(distance, job);
      this.market.work += 4;
    }
  }

  private mark(job: number, distance: number): void {
    if (this.distances[job] === Infinity) this.reached[this.reachedCount++] = job;
    this.distances[job] = distance;
  }
}
