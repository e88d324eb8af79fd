import { broken } from '../../common/verification.js';
import type { Crossing } from '../types.js';

/** Plays crossings under the corridor's literal rules, and returns the minutes that they take. */
export function minutesOf(
  crossings: Iterable<Crossing>,
  selected: readonly number[],
  times: readonly number[],
): number {
  const labOf = new Map<number, Crossing['to']>(selected.map((employee) => [employee, 'left']));
  let badge: Crossing['to'] = 'left';
  let minutes = 0;
  for (const { employees, to } of crossings) {
    if (employees.length < 1 || employees.length > 2) broken('corridor', `${employees.length} people cross at once`);
    for (const employee of employees) {
      if (to === badge || labOf.get(employee) !== badge) {
        broken('corridor', `employee ${employee + 1} goes to the ${to} lab, but is not with the badge in the other`);
      }
      labOf.set(employee, to);
    }
    badge = to;
    minutes += Math.max(times[employees[0]], times[employees[employees.length - 1]]);
  }
  const behind = selected.find((employee) => labOf.get(employee) === 'left');
  if (behind !== undefined) broken('corridor', `employee ${behind + 1} is left behind`);
  return minutes;
}
