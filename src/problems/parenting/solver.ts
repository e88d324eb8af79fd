// The fewest handovers, in O(n log n).
//
// During an activity the other carer is on duty, so only the gaps between activities are free. A gap between spells of
// different carers costs one handover however it is shared. A gap between two spells of one carer costs none if that
// carer bridges all of it, and two otherwise. Every bridge saves the same, so each carer bridges the shortest first.
import { type Rota, sortKeys } from './model.js';
import type { Shift } from './types.js';

export interface Bridging {
  readonly handovers: number;
  /** For each activity, whether the gap after it is bridged. */
  readonly bridged: Uint8Array;
  /** The minutes that each carer must still spend in the open gaps. */
  readonly owed: readonly number[];
}

/** `undefined` if a carer's forced minutes exceed their share. */
export function bridgeGaps({ period, shares, forced, owners, gaps }: Rota): Bridging | undefined {
  const count = gaps.length;
  const owed = [shares[0] - forced[0], shares[1] - forced[1]];
  if (owed[0] < 0 || owed[1] < 0) return undefined;
  const bridged = new Uint8Array(count);
  if (count === 0) return { handovers: owed[0] > 0 && owed[1] > 0 ? 2 : 0, bridged, owed };

  const candidates = sortKeys(period, count);
  let candidateCount = 0;
  for (let activity = 0; activity < count; activity++) {
    if (owners[activity] === owners[(activity + 1) % count]) {
      candidates[candidateCount++] = gaps[activity] * count + activity;
    }
  }
  const shortestFirst = candidates.subarray(0, candidateCount).sort();
  let handovers = count - candidateCount;
  for (let rank = 0; rank < candidateCount; rank++) {
    const activity = shortestFirst[rank] % count;
    const carer = 1 - owners[activity];
    const length = gaps[activity];
    if (length <= owed[carer]) {
      owed[carer] -= length;
      bridged[activity] = 1;
    } else handovers += 2;
  }
  return { handovers, bridged, owed };
}

/** Fills the open gaps. What the carers still owe adds up to exactly their length, so any split will do. */
export function buildShifts(rota: Rota, { bridged, owed }: Bridging): Shift[] {
  const spells: Shift[] = [];
  let now = rota.starts[0] ?? 0;
  const serve = (carer: number, minutes: number): void => {
    spells.push({ carer, start: now, end: now + minutes });
    now += minutes;
  };
  if (rota.starts.length === 0) owed.forEach((minutes, carer) => serve(carer, minutes));
  let firstOwes = owed[0];
  for (let activity = 0; activity < rota.starts.length; activity++) {
    const carer = 1 - rota.owners[activity];
    const gap = rota.gaps[activity];
    let staysOn = gap;
    if (!bridged[activity]) {
      const firstTakes = Math.min(gap, firstOwes);
      firstOwes -= firstTakes;
      staysOn = carer === 0 ? firstTakes : gap - firstTakes;
    }
    serve(carer, rota.ends[activity] - rota.starts[activity] + staysOn);
    serve(1 - carer, gap - staysOn);
  }
  return fromMinuteZero(spells, rota.period);
}

/** Moves what runs past the period's end to its start, drops empty spells and joins neighbours. */
function fromMinuteZero(spells: readonly Shift[], period: number): Shift[] {
  const shifts: Shift[] = [];
  for (const offset of [period, 0]) {
    for (const spell of spells) {
      const start = Math.max(spell.start - offset, 0);
      const end = Math.min(spell.end - offset, period);
      if (start >= end) continue;
      const last = shifts.at(-1);
      if (last?.carer === spell.carer) last.end = end;
      else shifts.push({ carer: spell.carer, start, end });
    }
  }
  return shifts;
}
