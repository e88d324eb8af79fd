import { counted } from '../../text/wording.js';
import type { Verification } from '../common/solution.js';
import { broken, requireValue, verifySolution } from '../common/verification.js';
import { showClock } from './formats/clock.js';
import { namesOf, solutionShape, toModel } from './formats/json.js';
import type { Rota } from './model.js';
import type { Instance, Shift, Solution } from './types.js';

/** Replays a rota under the rules `carer`, `cover`, `away`, `share` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const rota = toModel(instance);
  const names = namesOf(instance);
  return verifySolution(solution, solutionShape, {
    replay({ shifts }, value) {
      requireCover(shifts, rota.period);
      requireNobodyAway(shifts, rota, names);
      requireShares(shifts, rota, names);
      const handovers = shifts.filter(({ carer }, index) => carer !== shifts.at(index - 1)?.carer).length;
      requireValue(value, handovers);
      return counted(handovers, 'handover');
    },
  });
}

function requireCover(shifts: readonly Shift[], period: number): void {
  let now = 0;
  for (const [index, { carer, start, end }] of shifts.entries()) {
    if (carer !== 0 && carer !== 1) broken('carer', `shift ${index + 1} names carer ${carer}, not 0 or 1`);
    if (start !== now) broken('cover', `shift ${index + 1} starts at minute ${start}, not at ${now}`);
    if (end <= start) broken('cover', `shift ${index + 1} ends at minute ${end}, which is not after its start`);
    now = end;
  }
  if (now !== period) broken('cover', `the shifts end at minute ${now}, not at ${period}`);
}

/** Walks the shifts for two periods beside the sorted activities, since the last may run into the second. */
function requireNobodyAway(shifts: readonly Shift[], rota: Rota, names: readonly string[]): void {
  const { starts, ends, period } = rota;
  let firstUnfinished = 0;
  for (const offset of [0, period]) {
    for (const { carer, start, end } of shifts) {
      while (ends[firstUnfinished] <= start + offset) firstUnfinished++;
      for (let activity = firstUnfinished; starts[activity] < end + offset; activity++) {
        if (rota.owners[activity] !== carer) continue;
        const clash = showClock(Math.max(start, starts[activity] - offset), period);
        broken('away', `${names[carer]} is on duty at ${clash}, but is away then`);
      }
    }
  }
}

function requireShares(shifts: readonly Shift[], { shares }: Rota, names: readonly string[]): void {
  const minutes = shifts.reduce((sum, { carer, start, end }) => (carer === 0 ? sum + end - start : sum), 0);
  if (minutes !== shares[0]) broken('share', `${names[0]} is on duty for ${minutes} minutes, not ${shares[0]}`);
}
