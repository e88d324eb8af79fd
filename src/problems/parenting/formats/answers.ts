import { counted } from '../../../text/wording.js';
import type { Answers } from '../../common/answers.js';
import { lowerIsBetter, readNumberClaim } from '../../common/answers.js';
import type { Instance } from '../types.js';

export const answers: Answers<Instance, number> = {
  readClaim(scanner, _instance, index) {
    scanner.expect('Case');
    scanner.expect(`#${index + 1}:`);
    return readNumberClaim(scanner, 'the number of handovers');
  },
  compare: lowerIsBetter,
  describe: (handovers) => counted(handovers, 'handover'),
};
