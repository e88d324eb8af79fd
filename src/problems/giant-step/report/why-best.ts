import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { leftOut, notBest, notInfeasible, shortList, whyBest, whyNone } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import type { ExplainOptions } from '../../common/solution.js';
import { countSteps, longestFirst, type Road } from '../model.js';
import { findLastSteps, traceLandings } from '../solver.js';
import { firstDifference } from '../verifier.js';
import { bestOtherEnding, mostApart, placesOnWalks, placesReached, startsOf } from './walks.js';

const MOST_LENGTHS_TOLD = 4;

/** `counts` is the value of the walk that is told, if there is one. */
export function explainWhyBest(road: Road, counts: Column | undefined, options: ReportOptions): string {
  const lengths = longestFirst(road);
  const lastSteps = findLastSteps(road);
  const landings = traceLandings(lastSteps);
  if (!landings) return explainDeadEnd(road, lengths, placesReached(lastSteps), options);
  if (!counts) return notInfeasible(`does, with ${counted(landings.length, 'step')}`);
  const best = options.solvedHere ? counts : countSteps(road, landings);
  const behind = firstDifference(best, counts);
  if (behind >= 0) {
    const keeping = behind > 0 ? 'takes each longer step as often, and ' : '';
    return notBest(`another ${keeping}takes ${stepsOf(best[behind], lengths[behind])}, not ${grouped(counts[behind])}`);
  }

  const places = placesOnWalks(road, lastSteps);
  const useless: number[] = [];
  const limits: string[] = [];
  let searched = '';
  for (let rank = 0, left = road.school; left > 0 && !searched; rank++) {
    const length = lengths[rank];
    if (length > left) continue;
    const starts = startsOf(length, places);
    if (starts.length === 0) {
      useless.push(length);
      continue;
    }
    const [count, metres, room] = [best[rank], left, Math.floor(left / length)];
    left -= count * length;
    const stretch = `the ${metres < road.school ? 'other' : 'whole'} ${grouped(metres)} m`;
    if (count === room) limits.push(`At most ${stepsOf(count, length)} ${count === 1 ? 'fits' : 'fit'} in ${stretch}.`);
    else if (count === mostApart(starts, length)) limits.push(describeStarts(length, count, starts, options));
    else {
      searched =
        `There is room for ${stepsOf(room, length)} in ${stretch}, but we found the best walk to every safe place, and ` +
        `none to the school ${metres < road.school ? 'with those longer steps ' : ''}takes ${count === 0 ? 'any' : `more than ${grouped(count)}`}. ` +
        `${left > 0 ? 'That search also settles the shorter steps. ' : ''}${describeRival(road, lastSteps)}`;
    }
  }
  const told = options.full ? limits : limits.slice(0, MOST_LENGTHS_TOLD);
  return whyBest(
    useless.length > 0
      ? `No walk that reaches the school can use ${useless.length === 1 ? 'the length' : 'the lengths'} ${shortList(useless, grouped, options, 5)}.`
      : '',
    ...told,
    told.length < limits.length ? leftOut(limits.length - told.length, 'limits like these') : '',
    searched || `This walk meets ${limits.length === 1 ? 'that limit' : 'each of these limits'}.`,
  );
}

function stepsOf(count: number, length: number): string {
  return `${counted(count, 'step')} of ${grouped(length)} m`;
}

function describeStarts(length: number, count: number, starts: readonly number[], options: ExplainOptions): string {
  const where = `On the way to the school, a step of ${grouped(length)} m can start only at ${shortList(starts, grouped, options, 5)}`;
  return starts.length === count ? `${where}.` : `${where}, which allows at most ${grouped(count)} without overlap.`;
}

function describeRival(road: Road, lastSteps: Int32Array): string {
  const rival = bestOtherEnding(road, lastSteps);
  if (!rival) return '';
  const { ending, length, count, bestCount } = rival;
  return (
    `The best walk that ends with a step of ${grouped(ending)} m falls behind: ` +
    `it takes ${stepsOf(count, length)}, not ${grouped(bestCount)}.`
  );
}

function explainDeadEnd({ school }: Road, lengths: Int32Array, reached: Int32Array, options: ExplainOptions): string {
  const furthest = reached[reached.length - 1];
  const shortestFirst = lengths.toReversed();
  let short = 0;
  while (short < lengths.length && furthest + shortestFirst[short] < school) short++;
  const potholes = shortList(shortestFirst.subarray(0, short), (length) => grouped(furthest + length), options, 5);
  const fates = [
    ...(short > 0 ? [`in a pothole (at ${potholes})`] : []),
    ...(short < lengths.length ? [`past the school at ${grouped(school)}`] : []),
  ];
  const stuck = `every step lands ${fates.join(' or ')}.`;
  if (furthest === 0) return whyNone(`From home, ${stuck}`);
  const places = shortList(reached.subarray(1), grouped, options, 6);
  return whyNone(`From home, a walk can reach only ${places}. From ${grouped(furthest)}, the furthest, ${stuck}`);
}
