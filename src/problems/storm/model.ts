/** The form that the solver works on. Street `s` joins crossings `from[s]` and `to[s]`, counted from 0. */
export interface City {
  readonly readings: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly effects: Int32Array;
  readonly maxStreets: number;
}
