import type { Additions, Filling, Result } from '../model.js';
import type { Progress } from './progress.js';
import { whyNoPlan } from './reason.js';

export function resultOf({ chip, best, value, bound, settled }: Progress): Result {
  if (best) {
    const plan = additionsOf(best, chip.size);
    return settled ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
  }
  if (!settled) return { status: 'unknown', bound };
  return { status: 'infeasible', reason: whyNoPlan(chip) };
}

function additionsOf({ count, filled }: Filling, size: number): Additions {
  const slots = new Int32Array(count);
  for (let slot = 0, found = 0; found < count; slot++) if (filled[slot] === 1) slots[found++] = slot;
  return { added: { columns: { row: slots.map((slot) => slot / size), column: slots.map((slot) => slot % size) } } };
}
