import { counted, grouped } from '../../../text/wording.js';
import { paragraphs, planTable, prose } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { periodName, showClock } from '../formats/clock.js';
import type { Result, Rota } from '../model.js';
import { takesOver } from '../verifier.js';
import { explainWhyBest } from './why-best.js';

export function explain(rota: Rota, result: Result, options: ReportOptions): string {
  const { period, shares, names } = rota;
  const task = prose(
    `${names[0]} is on duty for ${counted(shares[0], 'minute')} of each ${grouped(periodName(period))}`,
    `and ${names[1]} for ${grouped(shares[1])}, never while away.`,
  );
  if (result.status === 'infeasible') return paragraphs(task, explainWhyBest(rota, undefined, options));

  const { carer, start, end } = result.plan.shifts.columns;
  let count = 0;
  const handovers = carer.map((_, shift) => (takesOver(carer, shift) ? ++count : count));
  const table = planTable(options, {
    headings: ['From', 'To', 'On duty', 'Minutes', 'Handovers so far'],
    noun: 'shifts',
    count: carer.length,
    row(shift) {
      const times = [showClock(start[shift], period), showClock(end[shift], period)];
      return [...times, names[carer[shift]], end[shift] - start[shift], handovers[shift]];
    },
  });
  const [first, last] = [carer[0], carer[carer.length - 1]];
  const wrap =
    first === last
      ? `${names[last]} stays on duty as the rota starts again.`
      : `${names[last]} hands over to ${names[first]} as the rota starts again; the first row counts that.`;
  return paragraphs(
    task,
    table,
    [prose(wrap), `In all: ${counted(result.value, 'handover')}.`],
    explainWhyBest(rota, result.value, options),
  );
}
