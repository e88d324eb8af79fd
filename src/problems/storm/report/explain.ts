import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import type { Instance, Solution } from '../types.js';
import { verify } from '../verifier/verify.js';

/** The chosen streets one by one, with what each adds and the value so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { readings, streets, maxStreets } = instance;
  const task = [
    `Choose at most ${maxStreets} of ${counted(streets.length, 'street')}. A chosen street covers the crossings at its ends.`,
    "Each covered crossing adds its reading, once; each chosen street's effect is taken off.",
  ];
  const covered = new Set<number>();
  let total = 0;
  const steps = solution.plan.streets.map((street) => {
    const { from, to, effect } = streets[street];
    const fresh = [from, to].filter((crossing) => !covered.has(crossing));
    for (const crossing of fresh) covered.add(crossing);
    total += fresh.reduce((sum, crossing) => sum + readings[crossing], -effect);
    return { street, fresh, total };
  });
  const table = stepTable({
    headings: ['Street', 'Joins', 'Newly covers', 'Readings', 'Effect', 'Value so far'],
    noun: 'streets',
    count: steps.length,
    row(index) {
      const { street, fresh, total } = steps[index];
      const { from, to, effect } = streets[street];
      const crossings = listed(fresh.map((crossing) => crossing + 1)) || 'nothing';
      const added = fresh.map((crossing) => readings[crossing]).join(' + ');
      return [street + 1, listed([from + 1, to + 1]), crossings, added, effect, total];
    },
  });
  const outcome =
    steps.length === 0
      ? 'No street is chosen, for a value of 0.'
      : `In all: a value of ${total}, from ${counted(steps.length, 'street')} and ${covered.size} crossings.`;
  return paragraphs(task, table, `${outcome} ${howFarProved(solution)}`);
}
