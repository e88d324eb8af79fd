import type { Answers } from '../../common/answers.js';
import { lowerIsBetter, readNumberClaim } from '../../common/answers.js';
import { NO_WIN } from './text.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim: (scanner) => readNumberClaim(scanner, 'the total cost', NO_WIN),
  compare: lowerIsBetter,
  describe: (cost) => `a cost of ${cost}`,
};
