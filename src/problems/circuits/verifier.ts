import { counted } from '../../text/wording.js';
import type { Verification } from '../common/solution.js';
import { broken, requireValue, verifySolution } from '../common/verification.js';
import { solutionShape, toModel } from './formats/json.js';
import { type Chip, FITTED, OPEN } from './model.js';
import { firstBreach, tallyOf } from './tally.js';
import type { Instance, Slot, Solution } from './types.js';

/** Replays a plan under the rules `slot`, `open`, `once`, `list`, `row-share`, `column-share` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const chip = toModel(instance);
  return verifySolution(solution, solutionShape, {
    replay({ added }, value) {
      requireOpenSlots(chip, added);
      const breach = firstBreach(chip, tallyOf(chip, added));
      if (breach) broken(breach.rule, breach.message);
      requireValue(value, added.length);
      return counted(added.length, 'added component');
    },
  });
}

function requireOpenSlots({ size, grid }: Chip, added: readonly Slot[]): void {
  const used = new Set<number>();
  for (const { row, column } of added) {
    const place = `the slot in row ${row + 1}, column ${column + 1}`;
    if (Math.min(row, column) < 0 || Math.max(row, column) >= size) broken('slot', `${place} is not on the chip`);
    const slot = grid[row][column];
    if (slot !== OPEN) broken('open', `${place} ${slot === FITTED ? 'holds a component already' : 'is unusable'}`);
    if (used.has(row * size + column)) broken('once', `${place} is filled twice`);
    used.add(row * size + column);
  }
}
