import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { findLastSteps, traceLandings } from './solver.js';
import { NO_WALK, readRoad } from './formats/text.js';
import type { Instance, Solution } from './types.js';
import { countSteps } from './walk.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Instance, Plan, Solution } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [toInstance(readRoad(scanner))], fromJson });
}

/** A walk with the most steps of the longest length, then of the next, and so on. Throws `InputError` if malformed. */
export function solve(instance: Instance): Solution {
  const road = toModel(instance);
  const lastSteps = findLastSteps(road);
  const landings = traceLandings(lastSteps);
  if (landings)
    return { status: 'optimal', value: countSteps(road, landings), plan: { landings: Array.from(landings) } };
  const furthest = lastSteps.findLastIndex((length) => length > 0);
  const stuck = furthest < 0 ? 'from home' : `from ${furthest}, the furthest place within reach,`;
  return { status: 'infeasible', reason: `${stuck} every step lands in a pothole or past the school` };
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions
    .map((solution) => (solution.status === 'infeasible' ? undefined : solution.plan.landings))
    .map((landings) => (landings ? `${landings.length}\n${landings.join(' ')}\n` : `${NO_WALK}\n`))
    .join('');
}

/** The road and the walk as an SVG picture. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawWalk(instance, solution);
}
