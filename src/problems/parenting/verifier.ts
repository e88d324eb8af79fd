import { counted } from '../../text/wording.js';
import type { Column } from '../common/columns.js';
import { broken, requireValue } from '../common/verification.js';
import { showClock } from './formats/clock.js';
import type { Rota, Schedule } from './model.js';

export const seeks = 'least';

type Shifts = Schedule['shifts']['columns'];

export function replay(rota: Rota, { shifts: { columns: shifts } }: Schedule, value: number): string {
  requireCover(shifts, rota.period);
  requireNobodyAway(shifts, rota);
  requireShares(shifts, rota);
  let handovers = 0;
  for (let shift = 0; shift < shifts.carer.length; shift++) if (takesOver(shifts.carer, shift)) handovers++;
  requireValue(value, handovers);
  return counted(handovers, 'handover');
}

/** Whether a shift starts with a handover. The first follows the last. */
export function takesOver(carers: Column, shift: number): boolean {
  return carers[shift] !== carers[(shift === 0 ? carers.length : shift) - 1];
}

function requireCover({ carer: carers, start: starts, end: ends }: Shifts, period: number): void {
  let now = 0;
  for (let shift = 0; shift < carers.length; shift++) {
    const carer = carers[shift];
    if (carer !== 0 && carer !== 1) broken('carer', `shift ${shift + 1} names carer ${carer}, not 0 or 1`);
    if (starts[shift] !== now) broken('cover', `shift ${shift + 1} starts at minute ${starts[shift]}, not at ${now}`);
    now = ends[shift];
    if (now <= starts[shift]) broken('cover', `shift ${shift + 1} ends at minute ${now}, which is not after its start`);
  }
  if (now !== period) broken('cover', `the shifts end at minute ${now}, not at ${period}`);
}

/** Walks the shifts for two periods beside the sorted activities, since the last may run into the second. */
function requireNobodyAway({ carer, start, end }: Shifts, { starts, ends, owners, period, names }: Rota): void {
  let firstUnfinished = 0;
  for (let offset = 0; offset <= period; offset += period) {
    for (let shift = 0; shift < carer.length && firstUnfinished < ends.length; shift++) {
      while (ends[firstUnfinished] <= start[shift] + offset) firstUnfinished++;
      for (let activity = firstUnfinished; starts[activity] < end[shift] + offset; activity++) {
        if (owners[activity] !== carer[shift]) continue;
        const clash = showClock(Math.max(start[shift], starts[activity] - offset), period);
        broken('away', `${names[carer[shift]]} is on duty at ${clash}, but is away then`);
      }
    }
  }
}

function requireShares({ carer, start, end }: Shifts, { shares, names }: Rota): void {
  let minutes = 0;
  for (let shift = 0; shift < carer.length; shift++) if (carer[shift] === 0) minutes += end[shift] - start[shift];
  if (minutes !== shares[0]) broken('share', `${names[0]} is on duty for ${minutes} minutes, not ${shares[0]}`);
}
