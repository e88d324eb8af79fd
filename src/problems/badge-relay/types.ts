import type { Optimal } from '../common/solution.js';

/** Selects, of the employees within both ranges, the `cap` quickest. A bound that is left out excludes nobody. */
export interface Query {
  /** The range of employees (from 0), both ends included. */
  firstEmployee?: number;
  lastEmployee?: number;
  /** The range of crossing times, both ends included. */
  minTime?: number;
  maxTime?: number;
  /** The most employees to select. Of equal times, it keeps those listed first. */
  cap?: number;
}

export interface Instance {
  /** The minutes that each employee needs to cross. */
  times: number[];
  queries: Query[];
}

/** What generators make and shrinkers edit: no bound is left out. */
export interface FullInstance extends Instance {
  queries: Required<Query>[];
}

/** One query's plan in short. `crossings` spells it out. */
export interface Relay {
  /** How many employees the query selects. */
  selected: number;
  /** How many pairs, formed from the slowest down, cross together. The quickest employee escorts everyone else. */
  pairs: number;
}

export interface Plan {
  /** One for each query. */
  relays: Relay[];
}

/** One or two employees (from 0) take the badge through the corridor. */
export interface Crossing {
  employees: number[];
  to: 'right' | 'left';
  /** The slower one's time. */
  minutes: number;
}

/** `value` has the least total minutes for each query. A plan always exists. */
export type Solution = Optimal<number[], Plan>;

export interface QueryOptions {
  /** Which query (from 0) to show; the first by default. */
  query?: number;
}
