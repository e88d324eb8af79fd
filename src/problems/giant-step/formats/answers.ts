import { anyInteger, narrowed } from '../../../text/quantity.js';
import { counted, listed } from '../../../text/wording.js';
import type { Answers } from '../../common/answers.js';
import { toModel } from './json.js';
import { SCHOOL } from '../limits.js';
import { NO_WALK } from './text.js';
import type { Instance } from '../types.js';
import { countSteps, findFault } from '../walk.js';

const STEP_COUNT = narrowed(anyInteger(`${NO_WALK} or the number of steps`), NO_WALK, SCHOOL.max);

/** The statement's score for a walk that first falls short on the longest step, on the second, or on a later one. */
const PARTIAL_SCORES = [0, 0.2, 0.5];

function firstDifference(a: readonly number[], b: readonly number[]): number {
  return a.findIndex((count, rank) => count !== b[rank]);
}

export const answers: Answers<Instance, number[]> = {
  readClaim(scanner, instance) {
    const stepCount = scanner.count(STEP_COUNT, 1);
    if (stepCount === NO_WALK) return { says: 'infeasible' };
    const [landings] = scanner.wideColumns(stepCount, [anyInteger('the place of a landing')]);
    const road = toModel(instance);
    const fault = findFault(road, landings);
    if (fault) return { says: 'illegal', reason: `${fault.message} (rule: ${fault.rule})` };
    return { says: 'value', value: countSteps(road, landings), replayed: true };
  },
  compare(a, b) {
    const rank = firstDifference(a, b);
    return rank < 0 ? 0 : a[rank] - b[rank];
  },
  describe: (counts) => `step counts of ${listed(counts)} (longest step first)`,
  difference(claimed, best) {
    const rank = firstDifference(claimed, best);
    const step = ['the longest step', 'the second longest step'][rank] ?? `step length ${rank + 1}, from the longest,`;
    return `${step} is taken ${counted(claimed[rank], 'time')}, but the best walk takes it ${counted(best[rank], 'time')}`;
  },
  partialScore: (claimed, best) => PARTIAL_SCORES[Math.min(firstDifference(claimed, best), PARTIAL_SCORES.length - 1)],
};
