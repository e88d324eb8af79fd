import { counted } from '../../../text/wording.js';
import { readJson } from '../../common/json.js';
import type { Verification } from '../../common/solution.js';
import { broken, requireValue, verifySolution } from '../../common/verification.js';
import { checkProof } from './check-proof.js';
import { proofSchema, solutionShape, toModel } from '../formats/json.js';
import type { Instance, Solution } from '../types.js';

/** Replays a choice of streets under the rules `count`, `street`, `repeat` and `value`, then checks any `proof`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const city = toModel(instance);
  const { readings, from, to, effects, maxStreets } = city;
  return verifySolution(solution, solutionShape, {
    replay({ streets }, value) {
      const count = counted(streets.length, 'street');
      if (streets.length > maxStreets)
        broken('count', `the plan has ${count}, but at most ${maxStreets} may be chosen`);
      const chosen = new Uint8Array(from.length);
      const covered = new Uint8Array(readings.length);
      let total = 0;
      for (const street of streets) {
        if (street < 0 || street >= from.length) broken('street', `there is no street ${street + 1}`);
        if (chosen[street] === 1) broken('repeat', `street ${street + 1} is chosen twice`);
        chosen[street] = 1;
        covered[from[street]] = 1;
        covered[to[street]] = 1;
        total -= effects[street];
      }
      total = readings.reduce((sum, reading, crossing) => sum + reading * covered[crossing], total);
      requireValue(value, total);
      return `${count} worth ${total}`;
    },
    checkOptimalProof: (proof, value) => checkProof(city, readJson(proofSchema, proof, 'proof'), value),
  });
}
