/** The form that the solver works on. All but `times` have a number for each query. */
export interface Facility {
  readonly times: Int32Array;
  /** A query looks at the employees (from 0) from `starts` up to but not including `ends`. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly minTimes: Int32Array;
  readonly maxTimes: Int32Array;
  readonly caps: Int32Array;
}

/** What the solver finds for each query. */
export interface Relays {
  readonly totals: Float64Array;
  readonly selected: Int32Array;
  readonly pairs: Int32Array;
}
