import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Instance, Plan, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier, { planless: ['infeasible'], prints: 'plan' });

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** A walk with the most steps of the longest length, then of the next, and so on. Throws `InputError` if malformed. */
export function solve(instance: Instance): Solution {
  return toPlain(solver.solve(json.toModel(instance)));
}

/** Replays a walk under the rules `step`, `pothole`, `school` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The walk run by run, with the counts so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The road and the walk as an SVG picture. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
