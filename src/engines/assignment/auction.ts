import { MinHeap } from '../../structures/min-heap.js';
import { LISTED, type Market, NOBODY, POOL } from './market.js';

/** Between one increment and the next. */
export const SCALE = 4;
/** A price war is broken by a larger increment, once there have been this many bids for each worker. */
const WAR_BIDS = 30;
/** In increments. A worker with nothing else to go to would bid any price. */
const MOST_RISE = 32;

/**
 * Bertsekas' auction. An idle worker takes the job with its best offer from whoever holds it, and raises the price
 * until the next is as good, but by an increment at least. In the end every worker has a job, and would gain at most an
 * increment by another. There must be an assignment. Gives the last increment: price wars make it grow.
 */
export function holdAuction(market: Market, firstIncrement: number, mostIncrement: number): number {
  const { workers, jobs } = market.costs;
  let increment = firstIncrement;
  market.releaseDiscontented(increment);
  let vacancies = jobs - workers - market.holderOf.filter((holder) => holder === POOL).length;
  let idle = market.idleWorkers();
  for (let bids = 0; idle.length > 0 && !market.overflowed; ) {
    const outbid: number[] = [];
    for (const worker of idle) {
      if (++bids % (WAR_BIDS * workers) === 0) increment = Math.min(SCALE * increment, mostIncrement);
      if (bid(market, worker, increment, outbid) === POOL) vacancies++;
    }
    if (vacancies > 0 && outbid.length === 0) {
      fillPool(market, vacancies, outbid);
      vacancies = 0;
    }
    idle = outbid;
  }
  return increment;
}

/** Gives the job's last holder. */
function bid(market: Market, worker: number, increment: number, outbid: number[]): number {
  const best = market.best(worker);
  const offer = market.offerAt(best);
  let next = Math.min(market.bars[worker], offer + MOST_RISE * increment);
  for (let place = worker * LISTED; place < (worker + 1) * LISTED; place++) {
    if (place !== best && market.offerAt(place) < next) next = market.offerAt(place);
  }
  const job = market.listedJobs[best];
  const loser = takeOver(market, job, worker, outbid);
  market.outlays[worker] = offer;
  market.raise(job, Math.max(increment, next - offer));
  market.work += 2 * LISTED;
  return loser;
}

/** The pool takes the cheapest jobs that it lacks, and all of its jobs rise to the price of the last. */
function fillPool(market: Market, vacancies: number, outbid: number[]): void {
  const { prices, holderOf } = market;
  const others = new MinHeap();
  for (let job = 0; job < prices.length; job++) if (holderOf[job] !== POOL) others.push(prices[job], job);
  let level = 0;
  for (let left = vacancies; left > 0; left--) {
    level = others.leastKey();
    takeOver(market, others.pop(), POOL, outbid);
  }
  for (let job = 0; job < prices.length; job++) if (holderOf[job] === POOL) prices[job] = level;
}

function takeOver(market: Market, job: number, holder: number, outbid: number[]): number {
  const loser = market.holderOf[job];
  if (loser !== NOBODY && loser !== POOL) {
    market.release(loser);
    outbid.push(loser);
  }
  market.give(job, holder);
  return loser;
}
