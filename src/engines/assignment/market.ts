import { EXACT } from '../plain-data.js';
import { Shortlists } from './shortlists.js';

export const NOBODY = -1;
/** Holds the jobs that are to stay undone, as if it were that many workers to whom all jobs cost nothing. */
export const POOL = -2;

/** The length of a worker's list. */
export const LISTED = 16;

/** Whole costs, infinite where forbidden. There are at least as many jobs as workers. */
export interface Costs {
  readonly workers: number;
  readonly jobs: number;
  readonly firstChoices: Shortlists;
  /** Asked for only when the first choices are not enough. */
  of(worker: number): Float64Array;
}

/**
 * Jobs with prices, and who holds them. A job's offer to a worker is its cost plus its price.
 *
 * Prices only rise. So each worker keeps a list of the jobs whose offers were best when it last looked at them all, and
 * need not look again for as long as one of them is as good as the best that it left out was then.
 */
export class Market {
  readonly prices: Float64Array;
  readonly jobOf: Int32Array;
  readonly holderOf: Int32Array;
  /** The offer of the job that a worker holds. */
  readonly outlays: Float64Array;
  /** A worker's list starts at `worker * LISTED`. An empty place has an infinite cost. */
  readonly listedJobs: Int32Array;
  readonly listedCosts: Float64Array;
  /** No job off a worker's list makes it a better offer. */
  readonly bars: Float64Array;
  /** About how many offers have been looked at. */
  work = 0;
  /** Until a price or an outlay leaves the exact range, no sum past that range has had a say. */
  overflowed = false;
  private readonly chosen = new Shortlists(1, LISTED);
  private readonly candidates: Int32Array;
  private readonly everyJob: Int32Array;
  private readonly options: (Int32Array | undefined)[];

  constructor(readonly costs: Costs) {
    const { workers, jobs, firstChoices } = costs;
    this.prices = new Float64Array(jobs);
    this.jobOf = new Int32Array(workers).fill(NOBODY);
    this.holderOf = new Int32Array(jobs).fill(NOBODY);
    this.outlays = new Float64Array(workers);
    this.listedJobs = new Int32Array(workers * LISTED);
    this.listedCosts = new Float64Array(workers * LISTED).fill(Infinity);
    this.bars = firstChoices.bars.slice();
    this.candidates = new Int32Array(jobs);
    this.everyJob = new Int32Array(jobs);
    for (let job = 0; job < jobs; job++) this.everyJob[job] = job;
    this.options = Array.from({ length: workers });
    for (let worker = 0; worker < workers; worker++) {
      for (let rank = 0; rank < firstChoices.width; rank++) {
        this.listedJobs[worker * LISTED + rank] = firstChoices.jobs[worker * firstChoices.width + rank];
        this.listedCosts[worker * LISTED + rank] = firstChoices.costs[worker * firstChoices.width + rank];
      }
    }
  }

  give(job: number, holder: number): void {
    this.holderOf[job] = holder;
    if (holder !== POOL) this.jobOf[holder] = job;
  }

  /** Raises the price of a job that somebody holds. */
  raise(job: number, rise: number): void {
    const holder = this.holderOf[job];
    this.prices[job] += rise;
    if (holder !== POOL) this.outlays[holder] += rise;
    if (this.prices[job] >= EXACT || (holder !== POOL && this.outlays[holder] >= EXACT)) this.overflowed = true;
  }

  idleWorkers(): number[] {
    const idle: number[] = [];
    for (let worker = 0; worker < this.jobOf.length; worker++) if (this.jobOf[worker] === NOBODY) idle.push(worker);
    return idle;
  }

  release(worker: number): void {
    this.holderOf[this.jobOf[worker]] = NOBODY;
    this.jobOf[worker] = NOBODY;
  }

  /** Takes its job from each worker who has an offer that is better by more than `tolerance`. */
  releaseDiscontented(tolerance: number): void {
    for (let worker = 0; worker < this.jobOf.length; worker++) {
      if (this.jobOf[worker] === NOBODY) continue;
      const enough = this.outlays[worker] - tolerance;
      if (this.bars[worker] < enough && this.offerAt(this.bestListed(worker)) >= enough) this.relist(worker);
      if (this.offerAt(this.bestListed(worker)) < enough) this.release(worker);
    }
  }

  /** The place in the lists of a worker's best offer. */
  best(worker: number): number {
    const place = this.bestListed(worker);
    if (this.offerAt(place) <= this.bars[worker]) return place;
    this.relist(worker);
    return worker * LISTED;
  }

  offerAt(place: number): number {
    return this.listedCosts[place] + this.prices[this.listedJobs[place]];
  }

  /** The jobs that are allowed to a worker; or all, if that is not many more. */
  optionsOf(worker: number): Int32Array {
    const { candidates, everyJob, prices } = this;
    const known = this.options[worker];
    if (known) return known;
    const costs = this.costs.of(worker);
    const count = costs.includes(Infinity) ? gather(costs, prices, Number.MAX_VALUE, candidates) : Infinity;
    this.options[worker] = 2 * count < costs.length ? candidates.slice(0, count) : everyJob;
    return this.options[worker];
  }

  /** Looks at all jobs, and lists the best, in order. */
  relist(worker: number): void {
    const { chosen, candidates, prices } = this;
    const costs = this.costs.of(worker);
    const first = worker * LISTED;
    let worst = -Infinity;
    for (let place = first; place < first + LISTED; place++) worst = Math.max(worst, this.offerAt(place));
    const options = this.optionsOf(worker);
    worst = Math.min(worst, Number.MAX_VALUE);
    const count =
      options === this.everyJob
        ? gather(costs, prices, worst, candidates)
        : gatherAmong(options, costs, prices, worst, candidates);
    // In a scattered order few are admitted, even if the offers are sorted; and workers break their ties differently.
    const stride = strideRound(count);
    chosen.clear(0);
    for (let turn = 0, at = worker % Math.max(1, count), bar = Infinity; turn < count; turn++) {
      const job = candidates[at];
      if (costs[job] + prices[job] < bar) bar = chosen.admit(0, job, costs[job] + prices[job]);
      at += stride - count;
      at += (at >> 31) & count;
    }
    for (let rank = 0; rank < LISTED; rank++) {
      this.listedJobs[first + rank] = chosen.jobs[rank];
      this.listedCosts[first + rank] = rank < count ? costs[chosen.jobs[rank]] : Infinity;
    }
    this.bars[worker] = chosen.bars[0];
    this.work += options.length;
  }

  /** Of equal offers, one that nobody holds. */
  private bestListed(worker: number): number {
    let best = worker * LISTED;
    let least = Infinity;
    for (let place = best; place < (worker + 1) * LISTED; place++) {
      const offer = this.offerAt(place);
      if (offer > least || (offer === least && this.holderOf[this.listedJobs[best]] === NOBODY)) continue;
      best = place;
      least = offer;
    }
    return best;
  }
}

/** Puts the jobs whose offer is at most `worst` into `found`, and counts them. Most of the time goes here. */
function gather(costs: Float64Array, prices: Float64Array, worst: number, found: Int32Array): number {
  const { length } = costs;
  let count = 0;
  let job = 0;
  for (; job < length - 3; job += 4) {
    if (costs[job] + prices[job] <= worst) found[count++] = job;
    if (costs[job + 1] + prices[job + 1] <= worst) found[count++] = job + 1;
    if (costs[job + 2] + prices[job + 2] <= worst) found[count++] = job + 2;
    if (costs[job + 3] + prices[job + 3] <= worst) found[count++] = job + 3;
  }
  for (; job < length; job++) if (costs[job] + prices[job] <= worst) found[count++] = job;
  return count;
}

function gatherAmong(
  options: Int32Array,
  costs: Float64Array,
  prices: Float64Array,
  worst: number,
  found: Int32Array,
): number {
  let count = 0;
  for (let index = 0; index < options.length; index++) {
    const job = options[index];
    if (costs[job] + prices[job] <= worst) found[count++] = job;
  }
  return count;
}

/** A step near the golden section of `count` that visits every place of a ring of that size. */
function strideRound(count: number): number {
  for (let stride = Math.ceil(0.618 * count); ; stride--) {
    if (divisor(count, stride) <= 1) return stride;
  }
}

function divisor(one: number, other: number): number {
  return other === 0 ? one : divisor(other, one % other);
}
