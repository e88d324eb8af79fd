import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

// A time fits in 31 bits, and a total, which is below 2 × employees × the greatest time, stays below 2^53.
const COUNT = { contest: [1, 100_000], accepted: [1, 1_500_000] } as const;
const MINUTES = { contest: [1, 1e9], accepted: [0, 2e9] } as const;

export const EMPLOYEES = quantity('the number of employees', COUNT);
export const QUERIES = quantity('the number of queries', COUNT);
export const TIME = quantity("an employee's time", MINUTES);
export const FIRST_EMPLOYEE = quantity("a query's first employee", COUNT);
export const LAST_EMPLOYEE = quantity("a query's last employee", COUNT);
export const MIN_TIME = quantity("a query's least time", MINUTES);
export const MAX_TIME = quantity("a query's greatest time", MINUTES);
export const CAP = quantity("a query's cap", { contest: COUNT.contest, accepted: [0, 2e9] });

/** The five numbers of a query in the statement's format. Only the contest keeps the cap within the staff. */
export function queryColumns(employees: number): Quantity[] {
  const range = [FIRST_EMPLOYEE, LAST_EMPLOYEE].map((end) => narrowed(end, 1, employees));
  return [...range, MIN_TIME, MAX_TIME, { ...CAP, contestMax: employees }];
}
