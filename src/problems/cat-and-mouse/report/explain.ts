import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { paragraphs, planTable, prose, type StepTable, stepTable } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { type Chase, costOf, type Result } from '../model.js';
import { explainWhyBest } from './why-best.js';

/** With more cats than this, the walls are summed up, and only the first is told cat by cat. */
export const MOST_CATS_TOLD = 40;

const WHAT_A_WALL_IS = /* @__PURE__ */ prose(
  'A wall is a chain of cats from one end of the line to the other. Neighbours in it overlap by at least as many',
  'units as there are seconds between their facing ends, so Jerry cannot slip through, and every wall hits him.',
);

export function explain(chase: Chase, result: Result, options: ReportOptions): string {
  const { length, health, costs } = chase;
  const task = prose(
    `Jerry runs between places 0 and ${grouped(length)}, and is caught after ${counted(health, 'hit')}. ` +
      `Tom can buy any of ${counted(costs.length, 'cat')}.`,
    'Each cat runs its stretch once, at one unit a second, which is also the most that Jerry can do.',
  );
  const why = explainWhyBest(chase, result, options);
  if (result.status === 'infeasible') return paragraphs(task, WHAT_A_WALL_IS, why);

  const { walls } = result.plan;
  const bought = walls.reduce((sum, wall) => sum + wall.length, 0);
  const tables =
    bought <= MOST_CATS_TOLD
      ? [planTable(options, catTable(chase, walls, MOST_CATS_TOLD))]
      : [
          planTable(options, wallTable(chase, walls)),
          options.full
            ? 'Cat by cat:'
            : `The first wall, cat by cat${walls.length > 1 ? ' (--full shows every wall)' : ''}:`,
          stepTable({ ...catTable(chase, options.full ? walls : walls.slice(0, 1), 16), full: options.full }),
        ];
  const total = `In all: ${counted(bought, 'cat')} in ${counted(walls.length, 'wall')}, at a cost of ${grouped(result.value)}.`;
  return paragraphs(task, WHAT_A_WALL_IS, ...tables, total, why);
}

function catTable({ froms, tos, times, costs }: Chase, walls: readonly Column[], most: number): StepTable {
  const ends = runningTotals(walls.map(({ length }) => length));
  const cats = new Int32Array(ends[walls.length - 1]);
  const wallOf = new Int32Array(cats.length);
  for (const [index, wall] of walls.entries()) {
    cats.set(wall, ends[index] - wall.length);
    wallOf.fill(index, ends[index] - wall.length, ends[index]);
  }
  const totals = runningTotals(cats.map((cat) => costs[cat]));
  return {
    headings: ['Wall', 'Cat', 'Runs from', 'To', 'From time', 'Until', 'Cost', 'Cost so far'],
    names: ['Wall', 'Cat'],
    noun: 'cats',
    count: cats.length,
    most,
    row(index) {
      const cat = cats[index];
      const until = times[cat] + Math.abs(tos[cat] - froms[cat]);
      return [wallOf[index] + 1, cat + 1, froms[cat], tos[cat], times[cat], until, costs[cat], totals[index]];
    },
  };
}

function wallTable(chase: Chase, walls: readonly Column[]): StepTable {
  const costs = walls.map((wall) => costOf(chase, wall));
  const totals = runningTotals(costs);
  return {
    headings: ['Wall', 'Cats', 'First cat', 'Last cat', 'Cost', 'Cost so far'],
    names: ['Wall', 'First cat', 'Last cat'],
    noun: 'walls',
    count: walls.length,
    most: 16,
    row(index) {
      const wall = walls[index];
      return [index + 1, wall.length, wall[0] + 1, wall[wall.length - 1] + 1, costs[index], totals[index]];
    },
  };
}

function runningTotals(amounts: ArrayLike<number>): Float64Array {
  const totals = new Float64Array(amounts);
  for (let index = 1; index < totals.length; index++) totals[index] += totals[index - 1];
  return totals;
}
