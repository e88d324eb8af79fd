import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { buildActions } from './solver/plan.js';
import { cheapestRelay } from './solver/solve.js';
import { formatFatigue, readField } from './formats/text.js';
import type { Instance, Solution } from './types.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Action, Direction, Handling, Instance, Motion, Plan, Position, Solution } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [toInstance(readField(scanner))], fromJson });
}

/** The way to the goal with the least fatigue. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  const field = toModel(instance);
  const { fatigue, search } = cheapestRelay(field);
  return { status: 'optimal', value: fatigue, plan: { actions: buildActions(field, search) } };
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions.map(({ value }) => formatFatigue(value)).join('');
}

/** The field and the plan's steps as SVG. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawField(instance, solution);
}
