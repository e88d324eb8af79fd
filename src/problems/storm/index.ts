import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import { optionsOf } from '../common/options.js';
import type { ExplainOptions, ProofOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier/verify.js';

export type { ExplainOptions, ProofOptions, Verification } from '../common/solution.js';
export type { Instance, OddSet, Plan, Proof, Solution, Street } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier);

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The streets of greatest value; choosing none is always legal. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance, options: ProofOptions = {}): Solution {
  return toPlain(solver.solve(json.toModel(instance), optionsOf(options)));
}

/** Replays a choice of streets under the rules `count`, `street`, `repeat` and `value`, then checks any `proof`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The chosen streets one by one, with what each adds and the value so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The streets and crossings as an SVG graph. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
