import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import { optionsOf } from '../common/options.js';
import type { ExplainOptions, SearchOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as search from './search.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier.js';

export type { ExplainOptions, SearchOptions, Verification } from '../common/solution.js';
export type { Instance, Plan, Slot, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier, { planless: ['infeasible', 'unknown'] });

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/**
 * The most components that can be added. With no time limit it runs until it has a proof.
 * Rejects with `InputError` for a malformed instance.
 */
export async function solve(instance: Instance, options: SearchOptions<Solution> = {}): Promise<Solution> {
  const { timeLimit, seed, signal, onProgress } = optionsOf(options);
  const chip = json.toModel(instance);
  return toPlain(
    await search.solve(chip, {
      timeLimit,
      seed,
      signal,
      onProgress: onProgress && ((best) => onProgress(toPlain(best))),
    }),
  );
}

/** Replays a plan under the rules `slot`, `open`, `once`, `list`, `row-share`, `column-share` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The chip row by row, with what limits each row and the components added so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The chip as SVG, with each line's count against its cap. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
