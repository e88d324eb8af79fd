import { counted } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import { periodName, showClock } from '../formats/clock.js';
import { namesOf, toModel } from '../formats/json.js';
import type { Instance, Shift, Solution } from '../types.js';
import { verify } from '../verifier.js';

/** The rota shift by shift, with the handovers so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { period, shares } = toModel(instance);
  const names = namesOf(instance);
  const task =
    `${names[0]} is on duty for ${counted(shares[0], 'minute')} of each ${periodName(period)} ` +
    `and ${names[1]} for ${shares[1]}, never while away.`;
  if (solution.status === 'infeasible') return paragraphs(task, howFarProved(solution));

  const { shifts } = solution.plan;
  const handovers = runningHandovers(shifts);
  const table = stepTable({
    headings: ['From', 'To', 'On duty', 'Minutes', 'Handovers so far'],
    noun: 'shifts',
    count: shifts.length,
    row(index) {
      const { carer, start, end } = shifts[index];
      return [showClock(start, period), showClock(end, period), names[carer], end - start, handovers[index]];
    },
  });
  const [first, last] = [shifts[0].carer, shifts[shifts.length - 1].carer];
  const wrap =
    first === last
      ? `${names[last]} stays on duty as the rota starts again.`
      : `${names[last]} hands over to ${names[first]} as the rota starts again; the first row counts that.`;
  return paragraphs(task, table, [wrap, `In all: ${counted(solution.value, 'handover')}. ${howFarProved(solution)}`]);
}

function runningHandovers(shifts: readonly Shift[]): number[] {
  let count = 0;
  return shifts.map(({ carer }, index) => (carer === shifts.at(index - 1)?.carer ? count : ++count));
}
