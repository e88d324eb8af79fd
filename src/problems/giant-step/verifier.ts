import { counted } from '../../text/wording.js';
import type { Verification } from '../common/solution.js';
import { broken, verifySolution } from '../common/verification.js';
import { solutionShape, toModel } from './formats/json.js';
import { longestFirst } from './model.js';
import type { Instance, Solution } from './types.js';
import { countSteps, describeUses, findFault } from './walk.js';

/** Replays a walk under the rules `step`, `pothole`, `school` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const road = toModel(instance);
  return verifySolution(solution, solutionShape, {
    replay({ landings }, value) {
      const fault = findFault(road, landings);
      if (fault) broken(fault.rule, fault.message);
      const counts = countSteps(road, landings);
      if (value.length !== counts.length) {
        broken('value', `the value has ${counted(value.length, 'count')} for ${counted(counts.length, 'step length')}`);
      }
      const rank = counts.findIndex((count, index) => count !== value[index]);
      if (rank >= 0) {
        const taken = `${counted(counts[rank], 'step')} of ${longestFirst(road)[rank]} m`;
        broken('value', `the walk takes ${taken}, not the claimed ${value[rank]}`);
      }
      return describeUses(road, counts);
    },
  });
}
