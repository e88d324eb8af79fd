import type { Column, Table } from '../common/columns.js';
import type { Optimal } from '../common/solution.js';

/** All but `times` have a number for each query. */
export interface Facility {
  readonly times: Int32Array;
  /** A query looks at the employees (from 0) from `starts` up to but not including `ends`. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly minTimes: Int32Array;
  readonly maxTimes: Int32Array;
  readonly caps: Int32Array;
}

export interface Relays {
  readonly relays: Table<'selected' | 'pairs'>;
}

export type Result = Optimal<Column, Relays>;
