/** An instance in typed arrays, with one cell for each cat in the order of the input. */
export interface Chase {
  readonly length: number;
  readonly health: number;
  readonly froms: Int32Array;
  readonly tos: Int32Array;
  readonly times: Int32Array;
  readonly costs: Int32Array;
}

/** A point of space and time. */
export interface Moment {
  readonly place: number;
  readonly time: number;
}

/** The two ends of a cat's run. The left one has the smaller place, whichever way the cat runs. */
export function endsOf({ froms, tos, times }: Chase, cat: number): { left: Moment; right: Moment } {
  const first = { place: froms[cat], time: times[cat] };
  const last = { place: tos[cat], time: times[cat] + Math.abs(tos[cat] - froms[cat]) };
  return first.place <= last.place ? { left: first, right: last } : { left: last, right: first };
}
