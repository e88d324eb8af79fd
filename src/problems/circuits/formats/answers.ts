import { counted } from '../../../text/wording.js';
import type { Answers } from '../../common/answers.js';
import { higherIsBetter, readNumberClaim } from '../../common/answers.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim: (scanner) => readNumberClaim(scanner, 'the number of added components'),
  compare: higherIsBetter,
  describe: (added) => counted(added, 'added component'),
};
