import type { Input } from '../../text/decode.js';
import { toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import { optionsOf } from '../common/options.js';
import type { ExplainOptions, ProofOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import { leastCost } from './solver/walls.js';
import type { Instance, Solution } from './types.js';
import * as verifier from './verifier/verify.js';

export type { ExplainOptions, ProofOptions, Verification } from '../common/solution.js';
export type { Cat, InfeasibleProof, Instance, OptimalProof, Plan, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade(text, json, verifier, { planless: ['infeasible'] });

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The cheapest cats that catch Jerry however he moves. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance, options: ProofOptions = {}): Solution {
  return toPlain(solver.solve(json.toModel(instance), optionsOf(options)));
}

/**
 * The function that the statement asks for: the least total cost, or -1 if no choice of cats wins.
 * Jerry has `k` health and moves between 0 and `m`. Of the `n` cats, cat `i` costs `w[i]`, appears at place `a[i]` at
 * time `t[i]`, and runs to place `b[i]`. Throws `InputError` for malformed arguments.
 */
export function game(
  n: number,
  m: number,
  k: number,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  t: ArrayLike<number>,
  w: ArrayLike<number>,
): number {
  return leastCost(json.argumentsToModel({ n, m, k, a, b, t, w })) ?? text.NO_WIN;
}

/** Replays the walls under the rules `cat`, `reuse`, `border`, `gap`, `health` and `value`, and checks any proof. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** The walls cat by cat, with the cost so far, and why no plan is better. */
export function explain(instance: Instance, solution: Solution, options: ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, options);
}

/** The cats and the walls as an SVG diagram of place against time. */
export function draw(instance: Instance, solution: Solution): Promise<string> {
  return facade.draw(import('./report/draw.js'), instance, solution);
}
