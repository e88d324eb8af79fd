import { anyInteger, narrowed } from '../../../text/quantity.js';
import { Scanner } from '../../../text/scanner.js';
import type { Answers } from '../../common/answers.js';
import { higherIsBetter, readNoPlanWord } from '../../common/answers.js';
import { times } from '../../common/testing.js';
import type { Instance } from '../types.js';
import { profitOf, verify } from '../verifier.js';

const LENGTH = narrowed(anyInteger('the length of a walk'), 0, 2 ** 31 - 1);
const PATH = anyInteger('a path');
const THRESHOLDS = 10;

export const answers: Answers<Instance, number> = {
  readClaim(scanner, instance) {
    const noPlan = readNoPlanWord(scanner);
    if (noPlan) return noPlan;
    const plan = { walks: times(instance.squads, () => times(scanner.count(LENGTH, 1), () => scanner.int(PATH) - 1)) };
    const value = profitOf(instance, plan);
    const verification = verify(instance, { status: 'feasible', value, plan, bound: value });
    if (verification.ok) return { says: 'value', value, replayed: true };
    return { says: 'illegal', reason: `${verification.message} (rule: ${verification.rule})` };
  },
  compare: higherIsBetter,
  describe: (profit) => `profit ${profit}`,
  scoreByThresholds(profit, input) {
    const scanner = new Scanner(input);
    const thresholds = times(THRESHOLDS, (index) => scanner.int(anyInteger(`threshold ${index + 1} of ${THRESHOLDS}`)));
    scanner.end();
    return { score: 1 + thresholds.findLastIndex((threshold) => profit >= threshold), outOf: THRESHOLDS };
  },
};
