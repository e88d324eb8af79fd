// In JSON, one carer's activities may overlap, as a dentist's visit does a working day. The model holds their union.
import type { Listing, Rota } from '../model.js';

interface Absence {
  readonly start: number;
  end: number;
  readonly labels: (string | undefined)[];
}

export function mergeOwnOverlaps(rota: Rota): Listing {
  const [first, second] = [absencesOf(rota, 0), absencesOf(rota, 1)];
  const all = first.concat(second);
  return {
    ...rota,
    starts: Int32Array.from(all, ({ start }) => start),
    ends: Int32Array.from(all, ({ end }) => end),
    firstCount: first.length,
    labels: all.map(({ labels }) => [...new Set(labels)].filter(Boolean).join(', ') || undefined),
  };
}

function absencesOf({ period, starts, ends, owners, listedAt, labels }: Rota, carer: number): Absence[] {
  const absences: Absence[] = [];
  for (let rank = 0; rank < starts.length; rank++) {
    if (owners[rank] !== carer) continue;
    const next = { start: starts[rank], end: ends[rank], labels: [labels[listedAt[rank]]] };
    const last = absences.at(-1);
    if (last && next.start < last.end) absorb(last, next, 0);
    else absences.push(next);
  }
  const last = absences.pop();
  if (!last) return [];
  // Only the last can run over the period's end, and there it may reach the first ones.
  let reached = 0;
  while (reached < absences.length && absences[reached].start + period < last.end) {
    absorb(last, absences[reached++], period);
  }
  return [...absences.slice(reached), last.end - last.start < period ? last : { ...last, start: 0, end: period }];
}

function absorb(absence: Absence, other: Absence, offset: number): void {
  absence.end = Math.max(absence.end, other.end + offset);
  for (const label of other.labels) absence.labels.push(label);
}

/** If both carers are ever away in the `merged` rota, an activity of each at that time, by its place in `listing`. */
export function findClash({ period, starts, ends, firstCount }: Listing, merged: Rota): [number, number] | undefined {
  const rank = merged.gaps.findIndex((gap) => gap < 0);
  if (rank < 0) return undefined;
  const minute = merged.starts[(rank + 1) % merged.starts.length];
  const holds = (index: number): boolean => (minute < starts[index] ? minute + period : minute) < ends[index];
  return [
    starts.findIndex((_, index) => holds(index)),
    starts.findIndex((_, index) => index >= firstCount && holds(index)),
  ];
}
