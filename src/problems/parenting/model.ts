/** The form that the solver works on: both carers' activities in order round the period. */
export interface Rota {
  readonly period: number;
  /** Each carer's minutes on duty; they add up to the period. */
  readonly shares: readonly [number, number];
  readonly starts: Int32Array;
  /** After the start; past the period only for the last activity. */
  readonly ends: Int32Array;
  /** Where each activity was listed, counting through the first carer's and then the second's. */
  readonly listedAt: Int32Array;
  /** How many activities the first carer has. */
  readonly firstCount: number;
}

/** Sorts activities that are given in listed order. */
export function sortedRota(listed: Omit<Rota, 'listedAt'>): Rota {
  const count = listed.starts.length;
  // A start and an index packed into one number sort natively, with no comparison function.
  const keys = new Float64Array(count);
  for (let index = 0; index < count; index++) keys[index] = listed.starts[index] * count + index;
  keys.sort();
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  const listedAt = new Int32Array(count);
  for (let rank = 0; rank < count; rank++) {
    const index = (keys[rank] % count) | 0;
    starts[rank] = listed.starts[index];
    ends[rank] = listed.ends[index];
    listedAt[rank] = index;
  }
  return { period: listed.period, shares: listed.shares, firstCount: listed.firstCount, starts, ends, listedAt };
}

/** The carer who is away during an activity. */
export function ownerOf(rota: Rota, activity: number): number {
  return rota.listedAt[activity] < rota.firstCount ? 0 : 1;
}

/** The free minutes between an activity and the next one round the period; negative if they overlap. */
export function gapAfter({ starts, ends, period }: Rota, activity: number): number {
  return (activity + 1 < starts.length ? starts[activity + 1] : starts[0] + period) - ends[activity];
}

/** Two activities that overlap, by their listed places, the earlier listed first. */
export function findOverlap(rota: Rota): [number, number] | undefined {
  const { listedAt } = rota;
  for (let activity = 0; activity < listedAt.length; activity++) {
    if (gapAfter(rota, activity) >= 0) continue;
    const pair = [listedAt[activity], listedAt[(activity + 1) % listedAt.length]];
    return [Math.min(...pair), Math.max(...pair)];
  }
  return undefined;
}
