import { counted, grouped } from '../../../text/wording.js';
import { notBest, whyBest } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import type { Reactor } from '../model.js';
import { Pricing } from '../solver/pricing.js';
import { costsOfLeading } from '../solver/reversals.js';

/** Weighing every link costs as much as solving twice more, so a larger reactor gets it only when asked. */
const MOST_BLOCKS_WEIGHED = 10_000;

/** `steps` is the step at which each block fires, in a plan that pays `energy`. */
export function explainWhyBest(reactor: Reactor, steps: Int32Array, energy: number, options: ReportOptions): string {
  const pricing = options.solvedHere ? undefined : new Pricing(reactor);
  if (pricing && pricing.energy < energy) return notBest(`another pays only ${counted(pricing.energy, 'unit')}`);
  if (energy === 0) return whyBest('It pays nothing.');
  const { needed, supplied } = mostSupplied(reactor);
  const bound =
    `The blocks need ${grouped(needed)}. Energy crosses each link one way only, and no block gains from more than it ` +
    `needs, so neighbours can supply at most ${grouped(supplied)}: every plan pays at least ${grouped(needed - supplied)}`;
  if (needed - supplied === energy) return whyBest(`${bound}, as this one does.`);
  return whyBest(
    `${bound}. The other ${grouped(energy - needed + supplied)} cannot be saved, since the links compete.`,
    options.full || steps.length <= MOST_BLOCKS_WEIGHED
      ? describeDecidingLink(reactor, costsOfLeading(reactor, pricing ?? new Pricing(reactor)), steps, energy)
      : `From the leaves up, we priced both directions of all ${counted(steps.length - 1, 'link')}; --full names the one that matters most.`,
  );
}

/** The lesser of two bounds: each link's more useful direction, and each block's gain from all its neighbours. */
function mostSupplied({ thresholds, outputs, tree: { parents } }: Reactor): { needed: number; supplied: number } {
  const offered = new Int32Array(parents.length);
  let byLinks = 0;
  for (let block = 0; block < parents.length; block++) {
    const parent = parents[block];
    if (parent === block) continue;
    byLinks += Math.max(Math.min(outputs[block], thresholds[parent]), Math.min(outputs[parent], thresholds[block]));
    offered[block] += outputs[parent];
    offered[parent] += outputs[block];
  }
  let byBlocks = 0;
  let needed = 0;
  let least = Infinity;
  for (let block = 0; block < parents.length; block++) {
    const gain = Math.min(offered[block], thresholds[block]);
    byBlocks += gain;
    needed += thresholds[block];
    least = Math.min(least, gain);
  }
  // The first block to fire gains nothing.
  return { needed, supplied: Math.min(byLinks, byBlocks - least) };
}

function describeDecidingLink(
  { tree: { parents } }: Reactor,
  costs: Int8Array,
  steps: Int32Array,
  energy: number,
): string {
  let deciding = 0;
  let forced = 0;
  for (let block = 0; block < costs.length; block++) {
    if (costs[block] !== 0) forced++;
    if (Math.abs(costs[block]) > Math.abs(costs[deciding])) deciding = block;
  }
  const method = 'For each link we found the cheapest order with either end first';
  if (forced === 0) return `${method}, and both always pay ${grouped(energy)}.`;
  const [first, second] = [deciding, parents[deciding]].sort((a, b) => steps[a] - steps[b]);
  return (
    `${method}; the direction matters on ${grouped(forced)} of ${counted(costs.length - 1, 'link')}. ` +
    `It matters most that block ${first + 1} fires before block ${second + 1}: ` +
    `the best order that turns them round pays ${grouped(energy + Math.abs(costs[deciding]))}.`
  );
}
