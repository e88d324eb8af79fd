import { EXACT } from '../plain-data.js';
import { type Market, NOBODY } from './market.js';

const WORKERS_ASKED = 8;
const SMALL_SHARE = 1 / 60;

/**
 * For a square matrix: starts anew, with prices at which each job is some worker's best offer, if they prove more.
 * The bound that prices prove is the sum of the workers' best offers, less the prices.
 */
export function levelPrices(market: Market): boolean {
  const { costs, prices } = market;
  // The least that a worker loses by each job, against its cheapest.
  const regrets = new Float64Array(costs.jobs).fill(Infinity);
  let gain = 0;
  for (let worker = 0; worker < costs.workers; worker++) {
    const least = costs.firstChoices.costs[worker * costs.firstChoices.width];
    lowerRegrets(regrets, costs.of(worker), least);
    gain += least - market.offerAt(market.best(worker));
  }
  for (let job = 0; job < costs.jobs; job++) gain += regrets[job] + prices[job];
  if (!(gain > 0 && gain < Infinity)) return false;
  const greatest = regrets.reduce((most, regret) => Math.max(most, regret));
  for (let job = 0; job < costs.jobs; job++) prices[job] = greatest - regrets[job];
  market.jobOf.fill(NOBODY);
  market.holderOf.fill(NOBODY);
  market.bars.fill(-Infinity);
  market.overflowed = greatest >= EXACT;
  return true;
}

function lowerRegrets(regrets: Float64Array, costs: Float64Array, least: number): void {
  for (let job = 0; job < costs.length; job++) if (costs[job] - least < regrets[job]) regrets[job] = costs[job] - least;
}

/** For an auction: a gap between an offer and the best one that few gaps are below, and the widest. */
export function gapsOf(market: Market): { small: number; widest: number } {
  const { costs, prices } = market;
  const gaps: number[] = [];
  for (let worker = 0; worker < costs.workers; worker += Math.ceil(costs.workers / WORKERS_ASKED)) {
    const least = market.offerAt(market.best(worker));
    const own = costs.of(worker);
    for (let job = 0; job < own.length; job++) {
      if (own[job] < Infinity && own[job] + prices[job] > least) gaps.push(own[job] + prices[job] - least);
    }
  }
  const sorted = Float64Array.from(gaps).sort();
  return { small: sorted.at(gaps.length * SMALL_SHARE) ?? 1, widest: sorted.at(-1) ?? 1 };
}
