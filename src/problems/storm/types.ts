import type { Optimal } from '../common/solution.js';

/** A street between two different crossings, counted from 0. Its direction does not matter. */
export interface Street {
  from: number;
  to: number;
  /** Its venturi effect: what choosing it takes off the value. */
  effect: number;
}

export interface Instance {
  /** The wind reading at each crossing. */
  readings: number[];
  streets: Street[];
  /** The most streets that may be chosen. */
  maxStreets: number;
}

export interface Plan {
  /** Indices into the instance's `streets`. */
  streets: number[];
}

/** The crossings `order.slice(start, start + size)`, an odd number of them. */
export interface OddSet {
  start: number;
  size: number;
  price: number;
}

/**
 * Prices that pay for whatever any street can add, and that add up to the plan's value. Each is given in halves, so
 * that it is a whole number: 7 stands for 3.5.
 */
export interface Proof {
  /** The price of each of the `maxStreets` places in a plan. */
  streetPrice: number;
  crossingPrices: number[];
  oddSets: OddSet[];
  /** The crossings that lie in odd sets, listed so that each set is a run. */
  order: number[];
}

/** `value` is the sum of the readings that the chosen streets cover, less those streets' effects. */
export type Solution = Optimal<number, Plan> & { proof?: Proof };
