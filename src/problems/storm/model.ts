import type { Column, Table } from '../common/columns.js';
import type { Optimal } from '../common/solution.js';

/** Street `s` joins crossings `from[s]` and `to[s]`, counted from 0. */
export interface City {
  readonly readings: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly effects: Int32Array;
  readonly maxStreets: number;
}

export interface Choice {
  readonly streets: Column;
}

/** The public `Proof`, in columns. */
export interface Prices {
  readonly streetPrice: number;
  readonly crossingPrices: Column;
  readonly oddSets: Table<'start' | 'size' | 'price'>;
  readonly order: Column;
}

export type Result = Optimal<number, Choice> & { proof?: Prices };
