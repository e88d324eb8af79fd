import { counted, grouped, listed } from '../../../text/wording.js';
import { paragraphs, planTable, prose } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import type { City, Result } from '../model.js';
import { coverageOf } from '../verifier/verify.js';
import { explainWhyBest } from './why-best.js';

export function explain(city: City, result: Result, options: ReportOptions): string {
  const { readings, from, to, effects, maxStreets } = city;
  const { streets } = result.plan;
  const task = prose(
    `Choose at most ${grouped(maxStreets)} of ${counted(from.length, 'street')}. A chosen street covers the crossings at its ends.`,
    "Each covered crossing adds its reading, once; each chosen street's effect is taken off.",
  );
  const { coveredAt, coveredCount, totals } = coverageOf(city, result.plan);
  const table = planTable(options, {
    headings: ['Street', 'Joins', 'Newly covers', 'Readings', 'Effect', 'Value so far'],
    names: ['Street'],
    noun: 'streets',
    count: streets.length,
    row(index) {
      const street = streets[index];
      const fresh = [from[street], to[street]].filter((crossing) => coveredAt[crossing] === index + 1);
      const crossings = listed(fresh.map((crossing) => crossing + 1)) || 'nothing';
      const added = fresh.map((crossing) => grouped(readings[crossing])).join(' + ');
      return [
        street + 1,
        listed([from[street] + 1, to[street] + 1]),
        crossings,
        added,
        effects[street],
        totals[index + 1],
      ];
    },
  });
  const outcome =
    streets.length === 0
      ? 'No street is chosen, for a value of 0.'
      : `In all: a value of ${grouped(result.value)}, from ${counted(streets.length, 'street')} and ${counted(coveredCount, 'crossing')}.`;
  return paragraphs(task, table, outcome, explainWhyBest(city, result, options));
}
