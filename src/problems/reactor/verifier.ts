import { counted } from '../common/narration.js';
import type { Verification } from '../common/solution.js';
import { broken, requireValue, verifySolution } from '../common/verification.js';
import { fromJson, solutionShape } from './formats/json.js';
import type { Firing, Instance, Solution } from './types.js';

/** Replays the firings under the rules `block`, `once`, `all`, `payment` and `value`. A charged block may wait. */
export function verify(instance: Instance, solution: Solution): Verification {
  const { blocks } = fromJson(instance);
  return verifySolution(solution, solutionShape, {
    replay({ firings }, value) {
      const received = energyReceived(instance, stepsOf(firings, blocks.length));
      let energy = 0;
      for (const [step, { block, payment }] of firings.entries()) {
        const { threshold } = blocks[block];
        const lacking = Math.max(0, threshold - received[block]);
        if (payment !== lacking) {
          const state = `needs ${threshold} and has received ${received[block]}`;
          broken('payment', `at step ${step + 1}, block ${block + 1} ${state}, so it takes ${lacking}, not ${payment}`);
        }
        energy += payment;
      }
      requireValue(value, energy);
      return `${counted(energy, 'unit')} of energy for ${counted(blocks.length, 'block')}`;
    },
  });
}

/** The step, from 1, at which each block fires. */
export function stepsOf(firings: readonly Firing[], count: number): Int32Array {
  const steps = new Int32Array(count);
  for (const [index, { block }] of firings.entries()) {
    if (block < 0 || block >= count) {
      broken('block', `step ${index + 1} names the index ${block}, but the blocks' indices are 0 to ${count - 1}`);
    }
    if (steps[block] > 0) broken('once', `block ${block + 1} fires at step ${steps[block]} and at step ${index + 1}`);
    steps[block] = index + 1;
  }
  if (firings.length < count) broken('all', `block ${steps.indexOf(0) + 1} never fires`);
  return steps;
}

/** What each block has received when it fires: across each link, the earlier block sends to the later one. */
export function energyReceived({ blocks, links }: Instance, steps: Int32Array): Int32Array {
  const received = new Int32Array(blocks.length);
  for (const [one, other] of links) {
    if (steps[one] < steps[other]) received[other] += blocks[one].output;
    else received[one] += blocks[other].output;
  }
  return received;
}
