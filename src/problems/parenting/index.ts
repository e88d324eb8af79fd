import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver.js';
import type { FormatOptions, Instance, Solution } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Activity, Carer, FormatOptions, Instance, Plan, Shift, Solution, Time } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier, { planless: ['infeasible'] });

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The rota with the fewest handovers. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  return toPlain(solver.solve(json.toModel(instance)));
}

/** Replays a rota under the rules `carer`, `cover`, `away`, `share` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[], options: FormatOptions = {}): string {
  return facade.format(solutions, options);
}

/** The rota shift by shift, with the handovers so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The rota as an SVG timeline. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
