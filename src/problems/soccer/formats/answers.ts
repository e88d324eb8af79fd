import type { Answers } from '../../common/answers.js';
import { lowerIsBetter, readNumberClaim } from '../../common/answers.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim: (scanner) => readNumberClaim(scanner, 'the total fatigue'),
  compare: lowerIsBetter,
  describe: (fatigue) => `a fatigue of ${fatigue}`,
};
