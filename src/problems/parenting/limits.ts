import { quantity } from '../../text/quantity.js';

export const DAY = 24 * 60;
export const WEEK = 7 * DAY;
export const DEFAULT_NAMES = ['Cameron', 'Jamie'] as const;

export const CASES = quantity('the number of cases', { contest: [1, 100], accepted: [1, 100_000] });
export const ACTIVITIES = quantity('the number of activities', { contest: [0, 100], accepted: [0, 500_000] });
export const START = quantity('the start of an activity', { contest: [0, DAY - 1] });
export const END = quantity('the end of an activity', { contest: [1, DAY] });
export const PERIOD = quantity('the period in minutes', { contest: [DAY, DAY], accepted: [1, 1_000_000_000] });
