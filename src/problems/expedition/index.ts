import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import { optionsOf } from '../common/options.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as search from './search.js';
import type { Instance, Solution, SolveOptions } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Instance, Path, Plan, Solution, SolveOptions } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier, { planless: ['infeasible'], prints: 'plan' });

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/**
 * The most profitable walks that it finds within the time limit, on this thread. It returns as soon as it has proved
 * them optimal. Rejects with `InputError` for a malformed instance or option. It lets the event loop in several times a
 * second, but not while it checks the instance and makes a first plan.
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  const { timeLimit, seed, signal, onProgress, wasmUrl } = optionsOf(options);
  // The search ends on the result that it reported last.
  let reported: Solution | undefined;
  const result = await search.solve(json.toModel(instance), {
    timeLimit,
    seed,
    signal,
    wasmUrl,
    // As a named function, webpack's minifier loses this.
    onProgress: onProgress && ((best) => onProgress((reported = toPlain(best)))),
  });
  return reported ?? toPlain(result);
}

/** Replays the walks under the rules `squads`, `path`, `joined`, `banned`, `goal` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The walks step by step, or for a long plan squad by squad, with the profit so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The map and the walks as SVG. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
