import { broken } from '../../common/verification.js';
import type { Crossings } from './crossings.js';

/** Those who are not selected are in neither lab, and have 0. */
const LEFT_LAB = 1;
const RIGHT_LAB = 2;

/** Plays crossings under the corridor's literal rules, and returns the minutes that they take. */
export function minutesOf(crossings: Crossings, times: Int32Array): number {
  const { selected } = crossings;
  const labOf = new Uint8Array(times.length);
  for (let rank = 0; rank < selected.length; rank++) labOf[selected[rank]] = LEFT_LAB;
  let badge = LEFT_LAB;
  let minutes = 0;
  for (let step = 0; step < crossings.count; step++) {
    const { employees, to } = crossings.at(step);
    const lab = to === 'left' ? LEFT_LAB : RIGHT_LAB;
    if (employees.length < 1 || employees.length > 2) broken('corridor', `${employees.length} people cross at once`);
    for (let index = 0; index < employees.length; index++) {
      const employee = employees[index];
      if (lab === badge || labOf[employee] !== badge) {
        broken('corridor', `employee ${employee + 1} goes to the ${to} lab, but is not with the badge in the other`);
      }
      labOf[employee] = lab;
    }
    badge = lab;
    minutes += Math.max(times[employees[0]], times[employees[employees.length - 1]]);
  }
  const behind = labOf.indexOf(LEFT_LAB);
  if (behind >= 0) broken('corridor', `employee ${behind + 1} is left behind`);
  return minutes;
}
