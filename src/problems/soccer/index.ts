import type { Input } from '../../text/decode.js';
import { Facade } from '../common/facade.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Action, Direction, Handling, Instance, Motion, Plan, Position, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier);

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The way to the goal with the least fatigue. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  return solver.solve(json.toModel(instance));
}

/** Replays a plan under the rules `player`, `metres`, `possession`, `take`, `goal` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The plan step by step, with the fatigue so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The field and the plan's steps as SVG. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
