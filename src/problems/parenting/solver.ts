// The fewest handovers, in O(n log n).
//
// During an activity the other carer is on duty, so only the gaps between activities are free. A gap between spells of
// different carers costs one handover however it is shared. A gap between two spells of one carer costs none if that
// carer bridges all of it, and two otherwise. Every bridge saves the same, so each carer bridges the shortest first.
import { type Result, type Rota, type Schedule, type SortKeys, sortKeys } from './model.js';

export interface Bridging {
  readonly handovers: number;
  /** For each activity, whether the gap after it is bridged. */
  readonly bridged: Uint8Array;
  /** The minutes that each carer must still spend in the open gaps. */
  readonly owed: readonly number[];
}

export function solve(rota: Rota): Result {
  const bridging = bridgeGaps(rota);
  if (bridging) return { status: 'optimal', value: bridging.handovers, plan: fillGaps(rota, bridging) };
  const { names, forced, shares } = rota;
  const carer = forced[0] > shares[0] ? 0 : 1;
  const share = `${names[carer]}'s share of ${shares[carer]}`;
  const reason = `${names[1 - carer]} is away for ${forced[carer]} minutes, more than ${share}`;
  return { status: 'infeasible', reason };
}

/** `undefined` if a carer's forced minutes exceed their share. */
export function bridgeGaps({ period, shares, forced, owners, gaps }: Rota): Bridging | undefined {
  const count = gaps.length;
  const owed = [shares[0] - forced[0], shares[1] - forced[1]];
  if (owed[0] < 0 || owed[1] < 0) return undefined;
  const bridged = new Uint8Array(count);
  if (count === 0) return { handovers: owed[0] > 0 && owed[1] > 0 ? 2 : 0, bridged, owed };

  const keys = sortKeys(period, count);
  const candidates = keys.subarray(0, listBridgeable(owners, gaps, keys)).sort();
  const bridges = bridgeWhileOwing(candidates, owners, gaps, owed, bridged);
  return { handovers: count + candidates.length - 2 * bridges, bridged, owed };
}

/** Keys the gaps between two spells of one carer by their length, and gives their number. */
function listBridgeable(owners: Int32Array, gaps: Int32Array, keys: SortKeys): number {
  const count = gaps.length;
  let listed = 0;
  for (let activity = count - 1, nextOwner = owners[0]; activity >= 0; activity--) {
    const owner = owners[activity];
    if (owner === nextOwner) keys[listed++] = gaps[activity] * count + activity;
    nextOwner = owner;
  }
  return listed;
}

/** Gives the number of gaps bridged. */
function bridgeWhileOwing(
  shortestFirst: SortKeys,
  owners: Int32Array,
  gaps: Int32Array,
  owed: number[],
  bridged: Uint8Array,
): number {
  const count = gaps.length;
  let bridges = 0;
  for (let rank = 0, end = shortestFirst.length; rank < end; rank++) {
    const activity = shortestFirst[rank] % count;
    const carer = 1 - owners[activity];
    const left = owed[carer] - gaps[activity];
    if (left < 0) continue;
    owed[carer] = left;
    bridged[activity] = 1;
    bridges++;
  }
  return bridges;
}

/** What the carers still owe adds up to exactly the length of the open gaps, so any split of them will do. */
function fillGaps({ period, starts, ends, owners, gaps }: Rota, { bridged, owed }: Bridging): Schedule {
  if (gaps.length === 0) return fromMinuteZero([0, 1], [0, owed[0], period], period);
  const carers: number[] = [];
  const times: number[] = [];
  let firstOwes = owed[0];
  for (let activity = 0; activity < gaps.length; activity++) {
    const carer = 1 - owners[activity];
    const gap = gaps[activity];
    let staysOn = gap;
    if (!bridged[activity]) {
      const firstTakes = Math.min(gap, firstOwes);
      firstOwes -= firstTakes;
      staysOn = carer === 0 ? firstTakes : gap - firstTakes;
    }
    carers.push(carer, 1 - carer);
    times.push(starts[activity], ends[activity] + staysOn);
  }
  times.push(starts[0] + period);
  return fromMinuteZero(carers, times, period);
}

/**
 * `carers[i]` serves from `times[i]` to `times[i + 1]`. Moves what runs past the period's end to its start, drops empty
 * spells and joins neighbours.
 */
function fromMinuteZero(carers: readonly number[], times: readonly number[], period: number): Schedule {
  const onDuty: number[] = [];
  const changes: number[] = [];
  for (let offset = period; offset >= 0; offset -= period) {
    for (let spell = 0; spell < carers.length; spell++) {
      const start = Math.max(times[spell] - offset, 0);
      if (start >= Math.min(times[spell + 1] - offset, period) || onDuty.at(-1) === carers[spell]) continue;
      onDuty.push(carers[spell]);
      changes.push(start);
    }
  }
  changes.push(period);
  const bounds = new Int32Array(changes);
  const columns = { carer: new Int32Array(onDuty), start: bounds.subarray(0, -1), end: bounds.subarray(1) };
  return { shifts: { columns } };
}
