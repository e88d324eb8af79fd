import type { Answers } from '../../common/answers.js';
import { higherIsBetter, readNumberClaim } from '../../common/answers.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim: (scanner) => readNumberClaim(scanner, 'the greatest value'),
  compare: higherIsBetter,
  describe: (value) => `a value of ${value}`,
};
