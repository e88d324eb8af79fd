import { counted } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import type { Cat, Instance, Solution } from '../types.js';
import { verify } from '../verifier/verify.js';

/** With more cats than this, the walls are summed up, and only the first is told cat by cat. */
const MOST_CATS_TOLD = 40;

const WHAT_A_WALL_IS = [
  'A wall is a chain of cats from one end of the line to the other. Neighbours in it overlap by at least as many',
  'units as there are seconds between their facing ends, so Jerry cannot slip through, and every wall hits him.',
];

/** The walls cat by cat, with the cost so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { length, health, cats } = instance;
  const task = [
    `Jerry runs between places 0 and ${length}, and is caught after ${counted(health, 'hit')}. ` +
      `Tom can buy any of ${counted(cats.length, 'cat')}.`,
    'Each cat runs its stretch once, at one unit a second, which is also the most that Jerry can do.',
  ];
  if (solution.status === 'infeasible') return paragraphs(task, WHAT_A_WALL_IS, howFarProved(solution));

  const { walls } = solution.plan;
  const bought = walls.reduce((sum, wall) => sum + wall.length, 0);
  const tables =
    bought <= MOST_CATS_TOLD
      ? [catTable(cats, walls, MOST_CATS_TOLD)]
      : [wallTable(cats, walls), 'The first wall, cat by cat:', catTable(cats, walls.slice(0, 1), 16)];
  const total = `In all: ${counted(bought, 'cat')} in ${counted(walls.length, 'wall')}, at a cost of ${solution.value}.`;
  return paragraphs(task, WHAT_A_WALL_IS, ...tables, `${total} ${howFarProved(solution)}`);
}

function catTable(cats: readonly Cat[], walls: readonly number[][], most: number): string[] {
  const steps = walls.flatMap((members, wall) => members.map((cat) => ({ wall, cat })));
  const totals = runningTotals(steps.map(({ cat }) => cats[cat].cost));
  return stepTable({
    headings: ['Wall', 'Cat', 'Runs from', 'To', 'From time', 'Until', 'Cost', 'Cost so far'],
    noun: 'cats',
    count: steps.length,
    most,
    row(index) {
      const { wall, cat } = steps[index];
      const { from, to, time, cost } = cats[cat];
      return [wall + 1, cat + 1, from, to, time, time + Math.abs(to - from), cost, totals[index]];
    },
  });
}

function wallTable(cats: readonly Cat[], walls: readonly number[][]): string[] {
  const costs = walls.map((wall) => wall.reduce((sum, cat) => sum + cats[cat].cost, 0));
  const totals = runningTotals(costs);
  return stepTable({
    headings: ['Wall', 'Cats', 'First cat', 'Last cat', 'Cost', 'Cost so far'],
    noun: 'walls',
    count: walls.length,
    most: 16,
    row(index) {
      const wall = walls[index];
      return [index + 1, wall.length, wall[0] + 1, wall[wall.length - 1] + 1, costs[index], totals[index]];
    },
  });
}

function runningTotals(costs: readonly number[]): number[] {
  let total = 0;
  return costs.map((cost) => (total += cost));
}
