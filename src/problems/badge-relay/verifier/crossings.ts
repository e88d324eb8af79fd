// Spells out one query's plan, straight from the definitions and with nothing of the solver.
import { inFull } from '../formats/json.js';
import type { Crossing, Instance } from '../types.js';

/** The employees that a query selects, from the quickest to the slowest. */
export function selection({ times, queries }: Instance, query: number): number[] {
  const { firstEmployee, lastEmployee, minTime, maxTime, cap } = inFull(queries[query], times.length);
  const eligible: number[] = [];
  for (let employee = firstEmployee; employee <= lastEmployee; employee++) {
    if (times[employee] >= minTime && times[employee] <= maxTime) eligible.push(employee);
  }
  // The sort is stable, so equal times stay as listed.
  return eligible.sort((one, other) => times[one] - times[other]).slice(0, cap);
}

/** Takes the selected across from the slowest down: first the pairs, then the others one by one. */
export function* expand(times: readonly number[], selected: readonly number[], pairs: number): Generator<Crossing> {
  const cross = (to: Crossing['to'], ...employees: number[]): Crossing => ({
    employees,
    to,
    minutes: times[employees[employees.length - 1]],
  });
  const [quickest, second] = selected;
  let waiting = selected.length;
  for (let pair = 0; pair < pairs; pair++, waiting -= 2) {
    yield cross('right', quickest, second);
    yield cross('left', quickest);
    yield cross('right', selected[waiting - 2], selected[waiting - 1]);
    yield cross('left', second);
  }
  for (; waiting > 2; waiting--) {
    yield cross('right', quickest, selected[waiting - 1]);
    yield cross('left', quickest);
  }
  if (waiting > 0) yield cross('right', ...selected.slice(0, waiting));
}
