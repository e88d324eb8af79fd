import { lowerIsBetter, readNumberClaim } from '../../common/claims.js';
import { counted } from '../../common/narration.js';
import type { Answers } from '../../common/problem.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim: (scanner) => readNumberClaim(scanner, 'the energy paid'),
  compare: lowerIsBetter,
  describe: (energy) => `${counted(energy, 'unit')} of energy`,
};
