import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import type { City, Result } from '../model.js';

export function explain({ readings, from, to, effects, maxStreets }: City, result: Result): string {
  const { streets } = result.plan;
  const task = [
    `Choose at most ${maxStreets} of ${counted(from.length, 'street')}. A chosen street covers the crossings at its ends.`,
    "Each covered crossing adds its reading, once; each chosen street's effect is taken off.",
  ];
  // The step, from 1, that first covers each crossing.
  const coveredAt = new Int32Array(readings.length);
  const totals = new Float64Array(streets.length + 1);
  let covered = 0;
  const cover = (crossing: number, step: number): number => {
    if (coveredAt[crossing] > 0) return 0;
    coveredAt[crossing] = step;
    covered++;
    return readings[crossing];
  };
  for (let step = 1; step <= streets.length; step++) {
    const street = streets[step - 1];
    totals[step] = totals[step - 1] + cover(from[street], step) + cover(to[street], step) - effects[street];
  }
  const table = stepTable({
    headings: ['Street', 'Joins', 'Newly covers', 'Readings', 'Effect', 'Value so far'],
    noun: 'streets',
    count: streets.length,
    row(index) {
      const street = streets[index];
      const fresh = [from[street], to[street]].filter((crossing) => coveredAt[crossing] === index + 1);
      const crossings = listed(fresh.map((crossing) => crossing + 1)) || 'nothing';
      const added = fresh.map((crossing) => readings[crossing]).join(' + ');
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
      : `In all: a value of ${result.value}, from ${counted(streets.length, 'street')} and ${covered} crossings.`;
  return paragraphs(task, table, `${outcome} ${howFarProved(result)}`);
}
