import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { paragraphs, planTable, prose, type StepTable, stepTable } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { type Expedition, type Result, type SquadWalks } from '../model.js';
import { isToldStepByStep } from './rows.js';
import { explainWhyBest, explainWhyNone } from './why-best.js';

const MOST_POINTS_IN_A_ROUTE = 6;

interface Sums {
  readonly earned: number;
  readonly paid: number;
  readonly profitSoFar: number;
}

/** The walks step by step, or for a long plan squad by squad, with the profit so far. */
export function explain(expedition: Expedition, result: Result, options: ReportOptions): string {
  const { points, squads, start, goal, value } = expedition;
  const task = prose(
    `${counted(squads, 'squad')} must walk from point ${start + 1} to point ${goal + 1}, ` +
      `on a map of ${counted(points, 'point')} and ${counted(value.length, 'one-way path')}.`,
    "A path's value is earned, or its toll paid, only the first time that any squad travels it.",
  );
  if (!('plan' in result)) return paragraphs(task, explainWhyNone(expedition, options));

  const { plan } = result;
  const sums = sumsBySquad(expedition, plan);
  const tables = isToldStepByStep(plan.walks)
    ? [planTable(options, stepByStep(expedition, plan))]
    : [
        planTable(options, squadBySquad(expedition, plan, sums, options)),
        options.full
          ? stepTable({ ...stepByStep(expedition, plan), full: true })
          : 'Each walk is summed up; --full shows every step.',
      ];
  const earned = sums.reduce((sum, own) => sum + own.earned, 0);
  const paid = earned - result.value;
  const total = `In all: ${grouped(earned)} in values, less ${grouped(paid)} in tolls, is a profit of ${grouped(result.value)}.`;
  return paragraphs(task, ...tables, total, explainWhyBest(expedition, result, options));
}

/** A path counts for the first squad that travels it. */
function sumsBySquad({ value }: Expedition, { walks }: SquadWalks): Sums[] {
  const unclaimed = value.slice();
  let profitSoFar = 0;
  return walks.map((walk) => {
    let earned = 0;
    let paid = 0;
    for (let step = 0; step < walk.length; step++) {
      earned += Math.max(0, unclaimed[walk[step]]);
      paid += Math.max(0, -unclaimed[walk[step]]);
      unclaimed[walk[step]] = 0;
    }
    profitSoFar += earned - paid;
    return { earned, paid, profitSoFar };
  });
}

function stepByStep({ from, to, value }: Expedition, { walks }: SquadWalks): StepTable {
  const travelled = new Set<number>();
  let profit = 0;
  const rows = walks.flatMap((walk, squad) => {
    if (walk.length === 0) return [[squad + 1, '', '', '', 'stays where it is', profit]];
    return Array.from(walk, (path) => {
      const isFirst = !travelled.has(path);
      travelled.add(path);
      if (isFirst) profit += value[path];
      return [squad + 1, path + 1, from[path] + 1, to[path] + 1, describeUse(value[path], isFirst), profit];
    });
  });
  const headings = ['Squad', 'Path', 'From', 'To', 'What happens', 'Profit so far'];
  return { headings, names: headings.slice(0, 4), noun: 'steps', count: rows.length, row: (index) => rows[index] };
}

function describeUse(value: number, isFirst: boolean): string {
  if (value === 0) return 'no value, no toll';
  if (value > 0) return isFirst ? `earns ${grouped(value)}` : 'already earned';
  return isFirst ? `pays ${grouped(-value)}` : 'already paid';
}

function squadBySquad(
  expedition: Expedition,
  { walks }: SquadWalks,
  sums: readonly Sums[],
  { full }: ReportOptions,
): StepTable {
  return {
    headings: ['Squad', 'Steps', 'Earns', 'Pays', 'Profit so far', ...(full ? [] : ['Through the points'])],
    names: ['Squad'],
    noun: 'squads',
    count: walks.length,
    row(squad) {
      const { earned, paid, profitSoFar } = sums[squad];
      return [
        squad + 1,
        walks[squad].length,
        earned,
        paid,
        profitSoFar,
        ...(full ? [] : [route(expedition, walks[squad])]),
      ];
    },
  };
}

function route({ start, goal, to }: Expedition, walk: Column): string {
  const isLong = walk.length >= MOST_POINTS_IN_A_ROUTE;
  const reached = Array.from(walk.subarray(0, MOST_POINTS_IN_A_ROUTE - (isLong ? 3 : 0)), (path) => to[path] + 1);
  return [start + 1, ...reached, ...(isLong ? ['…', goal + 1] : [])].join(' → ');
}
