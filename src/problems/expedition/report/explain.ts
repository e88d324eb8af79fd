import { counted } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import type { Instance, Plan, Solution } from '../types.js';
import { verify } from '../verifier.js';

/** A plan with more steps than this is told squad by squad. */
const MOST_STEPS_TOLD = 40;
const MOST_POINTS_IN_A_ROUTE = 6;

/** The walks step by step, or for a long plan squad by squad, with the profit so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { points, squads, start, goal, paths } = instance;
  const task = [
    `${counted(squads, 'squad')} must walk from point ${start + 1} to point ${goal + 1}, ` +
      `on a map of ${counted(points, 'point')} and ${counted(paths.length, 'one-way path')}.`,
    "A path's value is earned, or its toll paid, only the first time that any squad travels it.",
  ];
  if (!('plan' in solution)) return paragraphs(task, howFarProved(solution));

  const { plan } = solution;
  const steps = plan.walks.reduce((sum, walk) => sum + Math.max(1, walk.length), 0);
  const table = steps <= MOST_STEPS_TOLD ? stepByStep(instance, plan) : squadBySquad(instance, plan);
  const { earned, paid } = firstUses(instance, plan.walks.flat(), new Set());
  const total = `In all: ${earned} in values, less ${paid} in tolls, is a profit of ${solution.value}.`;
  return paragraphs(task, table, [total, howFarProved(solution)]);
}

/** The values and tolls of the paths that are not yet in `travelled`, which it adds them to. */
function firstUses(
  { paths }: Instance,
  walk: readonly number[],
  travelled: Set<number>,
): { earned: number; paid: number } {
  const sums = { earned: 0, paid: 0 };
  for (const path of walk) {
    if (travelled.has(path)) continue;
    travelled.add(path);
    sums.earned += Math.max(0, paths[path].value);
    sums.paid += Math.max(0, -paths[path].value);
  }
  return sums;
}

function stepByStep({ paths }: Instance, { walks }: Plan): string[] {
  const travelled = new Set<number>();
  let profit = 0;
  const rows = walks.flatMap((walk, squad) => {
    if (walk.length === 0) return [[squad + 1, '', '', '', 'stays where it is', profit]];
    return walk.map((path, step) => {
      const { from, to, value } = paths[path];
      const isFirst = !travelled.has(path);
      travelled.add(path);
      if (isFirst) profit += value;
      return [step === 0 ? squad + 1 : '', path + 1, from + 1, to + 1, describeUse(value, isFirst), profit];
    });
  });
  const headings = ['Squad', 'Path', 'From', 'To', 'What happens', 'Profit so far'];
  return stepTable({ headings, noun: 'steps', count: rows.length, row: (index) => rows[index] });
}

function describeUse(value: number, isFirst: boolean): string {
  if (value === 0) return 'no value, no toll';
  if (value > 0) return isFirst ? `earns ${value}` : 'already earned';
  return isFirst ? `pays ${-value}` : 'already paid';
}

function squadBySquad(instance: Instance, { walks }: Plan): string[] {
  const travelled = new Set<number>();
  let profit = 0;
  const rows = walks.map((walk, squad) => {
    const { earned, paid } = firstUses(instance, walk, travelled);
    profit += earned - paid;
    return [squad + 1, walk.length, earned, paid, profit, route(instance, walk)];
  });
  const headings = ['Squad', 'Steps', 'Earns', 'Pays', 'Profit so far', 'Through the points'];
  return stepTable({ headings, noun: 'squads', count: rows.length, row: (index) => rows[index] });
}

function route({ start, goal, paths }: Instance, walk: readonly number[]): string {
  const isLong = walk.length >= MOST_POINTS_IN_A_ROUTE;
  const reached = walk.slice(0, MOST_POINTS_IN_A_ROUTE - (isLong ? 3 : 0)).map((path) => paths[path].to + 1);
  return [start + 1, ...reached, ...(isLong ? ['…', goal + 1] : [])].join(' → ');
}
