// A best plan takes the slowest over in some number of pairs and escorts the rest, so only that number is in question.
import { counted, grouped } from '../../../text/wording.js';
import { notBest, whyBest } from '../../common/narration.js';

/** `times` are those of the selected, the quickest first. The plan that is told has `pairs` and takes `minutes`. */
export function explainWhyBest(times: Int32Array, pairs: number, minutes: number): string {
  const { length } = times;
  const [quickest, second, third] = times;
  if (length === 0) return whyBest('Nobody has to cross.');
  if (length <= 2) {
    return whyBest(
      `The ${length === 1 ? 'one' : 'slower'} employee must cross, which alone takes ${counted(minutes, 'minute')}.`,
    );
  }
  if (length === 3) {
    return whyBest(
      `Three need two crossings over and one back. The slowest's takes ${grouped(third)}, the other pair's at least`,
      `${grouped(second)} and the way back at least ${grouped(quickest)}: ${counted(minutes, 'minute')} in all.`,
    );
  }

  const threshold = 2 * second - quickest;
  const mostPairs = Math.floor(length / 2) - 1;
  /** Pairs count from 1, from the slowest down. */
  const quickerOf = (pair: number): number => times[length - 2 * pair];
  const savingOf = (pair: number): number => quickerOf(pair) - threshold;
  let missed = 0;
  for (let pair = 1; pair <= mostPairs; pair++) missed += Math.max(0, pair <= pairs ? -savingOf(pair) : savingOf(pair));
  if (missed > 0) return notBest(`another takes only ${counted(minutes - missed, 'minute')}`);

  const timesOf = (pair: number): string => `${quickerOf(pair)} and ${times[length - 2 * pair + 1]} minutes`;
  const total = (change: number): string => (change === 0 ? `also take ${minutes}` : `take ${minutes + change}`);
  const sentences = [
    'Of those still waiting, the two slowest are always best taken over in one of two ways.',
    `Escorted by the quickest, they cost both their times and 2 × ${quickest} for the returns.`,
    `As a pair, they cost the slower one's time and ${quickest} + 2 × ${second} for shuttling the badge.`,
    `So a pair pays only if its quicker member needs over 2 × ${second} − ${quickest} = ${counted(threshold, 'minute')}.`,
    pairs > 0
      ? `The ${pairs > 1 ? 'last ' : ''}pair here needs ${timesOf(pairs)}: with those two escorted, the plan would ${total(savingOf(pairs))}.`
      : '',
    pairs < mostPairs
      ? `The ${pairs > 0 ? 'next' : 'slowest'} two need ${timesOf(pairs + 1)}: with them paired, the plan would ${total(-savingOf(pairs + 1))}.`
      : 'No two are left to pair but those who shuttle.',
  ];
  return whyBest(...sentences.map(grouped));
}
