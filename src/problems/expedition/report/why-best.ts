import { counted, grouped } from '../../../text/wording.js';
import { named, notBest, notInfeasible, restsOnSearch, whyBest, whyNone } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { type Expedition, listOf, type Planned } from '../model.js';
import { type SimpleBound, simpleBound } from '../solver/bound/simple.js';
import { listOutcomes, type Outcomes } from '../solver/exact/outcomes.js';
import { indicesWhere, reach } from '../solver/network/graph.js';
import { allowedPaths, pathMapOf, strandedSquads } from '../solver/network/teams.js';

export function explainWhyBest(expedition: Expedition, result: Planned, options: ReportOptions): string {
  const bound = simpleBound(expedition);
  const { map, teams, useful, values, tolls } = bound;
  const limit = describeBound(bound, options);
  if (values - tolls === result.value) return whyBest(`${limit}, as this one does.`);

  const travelled = new Uint8Array(useful.length);
  for (const walk of new Set(result.plan.walks))
    for (let step = 0; step < walk.length; step++) travelled[walk[step]] = 1;
  const sentences = [`${limit}.`, describeLosses(bound, travelled, options)];
  const outcomes = teams && listOutcomes(map, { teams, useful });
  if (!outcomes) return restsOnSearch(result, values - tolls, options, ...sentences);
  const best = greatest(outcomes.sets);
  if (best > result.value) return notBest(`another makes a profit of ${grouped(best)}`);
  return whyBest(...sentences, ...describeAlternatives(expedition, outcomes, travelled, best));
}

function describeBound({ map: { value }, useful, values, squad, tolls }: SimpleBound, options: ReportOptions): string {
  const lost = indicesWhere(value.length, (path) => value[path] > 0 && !useful[path]);
  const earnings =
    lost.length === 0
      ? `The map's values add up to ${grouped(values)}`
      : `No squad can take ${named(['path'], lost, options, 5)} on its way to the goal. The other values add up to ${grouped(values)}`;
  if (tolls === 0) return `${earnings}, so a plan makes at most that`;
  return (
    `${earnings}, and squad ${squad + 1} cannot get through for less than ${grouped(tolls)} in tolls, ` +
    `so a plan makes at most ${grouped(values - tolls)}`
  );
}

/** Where the plan falls short of the bound. */
function describeLosses(
  { map: { value }, useful, tolls }: SimpleBound,
  travelled: Uint8Array,
  options: ReportOptions,
): string {
  const missed = indicesWhere(value.length, (path) => value[path] > 0 && useful[path] === 1 && !travelled[path]);
  const unearned = missed.reduce((sum, path) => sum + value[path], 0);
  const extra = value.reduce((sum, amount, path) => (travelled[path] && amount < 0 ? sum - amount : sum), 0) - tolls;
  const losses = [
    ...(unearned > 0 ? [`leaves ${grouped(unearned)} unearned on ${named(['path'], missed, options, 5)}`] : []),
    ...(extra > 0 ? [`pays ${grouped(extra)}${tolls > 0 ? ' more' : ''} in tolls`] : []),
  ];
  return `This one ${losses.join(', and ')}.`;
}

/** The best that can be done by earning the greatest value that the plan leaves, or by avoiding its greatest toll. */
function describeAlternatives(
  { value }: Expedition,
  { stakes, sets }: Outcomes,
  travelled: Uint8Array,
  best: number,
): string[] {
  const largestFirst = stakes.toSorted((a, b) => Math.abs(value[b]) - Math.abs(value[a]));
  const missed = largestFirst.find((path) => value[path] > 0 && !travelled[path]);
  const paid = largestFirst.find((path) => value[path] < 0 && travelled[path]);
  const reversals = [missed, paid]
    .filter((path) => path !== undefined)
    .map((path) => {
      const others = sets.filter(({ used }) => ((used >> stakes.indexOf(path)) & 1) !== travelled[path]);
      const change = `${value[path] > 0 ? 'earns the' : 'avoids the toll of'} ${grouped(Math.abs(value[path]))} on path ${path + 1}`;
      if (others.length === 0) return `No plan ${change}.`;
      const profit = greatest(others);
      return `The best plan that ${change} ${profit === best ? 'also makes' : 'makes only'} ${grouped(profit)}.`;
    });
  const tried =
    sets.length === 1
      ? 'Every plan earns the same values and pays the same tolls.'
      : `The squads can travel ${counted(sets.length, 'different set')} of values and tolls, and none makes more than ${grouped(best)}.`;
  return [tried, ...(sets.length > 1 ? reversals : [])];
}

function greatest(sets: Outcomes['sets']): number {
  return sets.reduce((most, { profit }) => Math.max(most, profit), -Infinity);
}

export function explainWhyNone(expedition: Expedition, options: ReportOptions): string {
  const map = pathMapOf(expedition);
  const { points, start, goal, from, to } = map;
  const stranded = strandedSquads(map);
  if (stranded.length === 0) return notInfeasible('does, since every squad can reach the goal');
  const reached = reach(map, start, allowedPaths(map, listOf(map.bans, stranded[0])));
  const within = indicesWhere(points, (point) => reached[point] === 1);
  const exits = indicesWhere(from.length, (path) => reached[from[path]] > reached[to[path]]);
  return whyNone(
    `Point ${goal + 1} is out of reach for ${named(['squad'], stranded, options)}.`,
    `Squad ${stranded[0] + 1} can reach only ${named(['point'], within, options)}:`,
    exits.length === 0
      ? 'no path leads on from there.'
      : `it is banned from ${named(['path'], exits, options)}, and no other leads on.`,
  );
}
