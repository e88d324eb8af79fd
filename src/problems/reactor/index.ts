import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Block, Firing, Instance, Link, Plan, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier);

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The firing order that takes the least energy. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  return toPlain(solver.solve(json.toModel(instance)));
}

/** Replays the firings under the rules `block`, `once`, `all`, `payment` and `value`. A charged block may wait. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The firings in order, with the energy paid so far, and why no plan pays less. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The tree as SVG, with the order, the direction of energy and each payment. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
