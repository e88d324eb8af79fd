// The cheapest assignment of whole costs, with prices that prove it.
//
// Shortest paths alone are exact, and quick unless many workers want the same jobs: then each search visits them all.
// So when the searches grow long, an auction moves the prices towards their final values, with ever smaller increments,
// until the searches are short. Shortest paths always have the last word, and take O(workers^2 jobs log jobs) at worst.
import { EXACT } from '../plain-data.js';
import { holdAuction, SCALE } from './auction.js';
import { gapsOf, levelPrices } from './first-prices.js';
import { type Costs, Market, NOBODY } from './market.js';
import { Paths, type Shortage } from './paths.js';
import { Shortlists } from './shortlists.js';

/** Before any auction, the searches may look at the whole matrix this often: less than an auction takes. */
const FIRST_PATIENCE = 1.5;
/** After one, they may add this share to the work done. */
const LATER_PATIENCE = 0.25;

/** Unless it overflowed, each worker in the market holds its best offer, and the undone jobs have the lowest price. */
export function cheapestAssignment(costs: Costs): Market | Shortage {
  const market = new Market(costs);
  const patience = FIRST_PATIENCE * costs.workers * costs.jobs;
  let outcome = employAll(market, patience);
  if (outcome === 'slow' && costs.workers === costs.jobs && levelPrices(market)) outcome = employAll(market, patience);
  if (outcome !== 'slow') return outcome;
  const shortage = shortageOf(costs);
  if (shortage) return shortage;
  const { small, widest } = gapsOf(market);
  let increment = holdAuction(market, small, widest);
  for (;;) {
    outcome = employAll(market, increment > 1 ? LATER_PATIENCE * market.work : Infinity);
    if (outcome !== 'slow') return outcome;
    increment = Math.ceil(increment / SCALE);
    holdAuction(market, increment, increment);
  }
}

/** Slower, but it raises no price further than it must, and so overflows last. */
export function byPathsAlone(costs: Costs): Market | Shortage {
  const market = new Market(costs);
  const outcome = employAll(market, Infinity);
  return outcome === 'slow' ? market : outcome;
}

/** Gives up when, at the pace of the last searches, the rest would take more work than `patience`. */
function employAll(market: Market, patience: number): Market | Shortage | 'slow' {
  market.releaseDiscontented(0);
  for (const worker of market.idleWorkers()) takeIfFree(market, worker);
  const paths = new Paths(market);
  const idle = market.idleWorkers();
  let pace = 0;
  for (let next = 0; next < idle.length && !market.overflowed; next++) {
    if (pace * (idle.length - next) > patience) return 'slow';
    const before = market.work;
    const shortage = paths.employ(idle[next]);
    if (shortage) return shortage;
    pace += (market.work - before - pace) / 8;
  }
  return market;
}

function takeIfFree(market: Market, worker: number): void {
  const best = market.best(worker);
  const job = market.listedJobs[best];
  if (market.offerAt(best) >= EXACT || market.holderOf[job] !== NOBODY) return;
  market.outlays[worker] = market.offerAt(best);
  market.give(job, worker);
}

/** An auction with no assignment would never end. With all allowed pairs free, the searches soon tell. */
function shortageOf(costs: Costs): Shortage | undefined {
  const forbidsSome = (_: unknown, worker: number): boolean => costs.of(worker).includes(Infinity);
  if (!costs.firstChoices.bars.some(forbidsSome)) return undefined;
  const firstChoices = new Shortlists(costs.workers, 1);
  firstChoices.bars.fill(0);
  const free = new Float64Array(costs.jobs);
  const of = (worker: number): Float64Array => {
    const own = costs.of(worker);
    for (let job = 0; job < free.length; job++) free[job] = own[job] === Infinity ? Infinity : 0;
    return free;
  };
  const outcome = byPathsAlone({ workers: costs.workers, jobs: costs.jobs, firstChoices, of });
  return outcome instanceof Market ? undefined : outcome;
}
