import { anyInteger } from '../../../text/quantity.js';
import { counted } from '../../../text/wording.js';
import type { Answers } from '../../common/answers.js';
import type { Instance } from '../types.js';

const TOTAL = anyInteger("a query's total time");

export const answers: Answers<Instance, number[]> = {
  readClaim: (scanner, { queries }) => ({
    says: 'value',
    value: queries.map(() => scanner.int(TOTAL)),
    replayed: false,
  }),
  // Only a sample of a large plan is replayed, so a lower total is no evidence of a better plan.
  compare: (one, other) => (one.length === other.length && differingQueries(one, other).length === 0 ? 0 : -1),
  describe: (totals) => (totals.length === 1 ? counted(totals[0], 'minute') : `the totals of ${totals.length} queries`),
  difference(claimed, best) {
    const [query, ...others] = differingQueries(claimed, best);
    const more =
      others.length === 0 ? '' : ` (${counted(others.length, 'later query differs', 'later queries differ')} too)`;
    return `query ${query + 1}: the answer is ${claimed[query]}, but the optimum is ${best[query]}${more}`;
  },
};

function differingQueries(one: readonly number[], other: readonly number[]): number[] {
  return Array.from(one.keys()).filter((query) => one[query] !== other[query]);
}
