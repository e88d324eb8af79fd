import type { Infeasible, Optimal } from '../common/solution.js';

/** Minutes from the period's start, or a clock time: `"09:30"` or `"1pm"`, `"Tue 09:30"` in a week, or `"Day 2 09:30"`. */
export type Time = number | string;

/** A time when a carer is away, so that the other must be on duty. An `end` before `start` runs over the period's end. */
export interface Activity {
  start: Time;
  end: Time;
  label?: string;
}

export interface Carer {
  /** Cameron and Jamie by default. */
  name?: string;
  /** These may overlap one another, but not the other carer's. */
  activities: Activity[];
  /** Time on duty in each period, as minutes or `"HH:MM"`. By default what the other's share leaves, or else half. */
  share?: number | string;
}

export interface Instance {
  carers: [Carer, Carer];
  /** After how many minutes the rota repeats. A day by default. */
  period?: number | 'day' | 'week';
}

/** A carer (0 or 1) is on duty from minute `start` up to minute `end`. */
export interface Shift {
  carer: number;
  start: number;
  end: number;
}

export interface Plan {
  /** In order from minute 0 to the period's end. A spell that runs over the end is the last shift and the first. */
  shifts: Shift[];
}

/** `value` is the number of handovers in one period. */
export type Solution = Optimal<number, Plan> | Infeasible;

export interface FormatOptions {
  /** The number after the first `Case #`; 1 by default. */
  firstCase?: number;
}
