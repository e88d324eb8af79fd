import type { Input } from '../../text/decode.js';
import { type Column, toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import { refuseField } from '../common/json.js';
import { optionsOf } from '../common/options.js';
import type { ExplainOptions, Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import type { Facility, Relays, Result } from './model.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import type { Crossing, Instance, QueryOptions, Solution } from './types.js';
import { listCrossings, spellOut } from './verifier/crossings.js';
import * as verifier from './verifier/verify.js';

export type { ExplainOptions, Verification } from '../common/solution.js';
export type { Crossing, Instance, Plan, Query, QueryOptions, Relay, Solution } from './types.js';

const facade = /* @__PURE__ */ new Facade<Facility, Instance, Column, Relays>(text, json, verifier);

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return facade.parse(input);
}

/** The least total time of every query. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  return toPlain(solver.solve(json.toModel(instance)));
}

/** Replays the queries, or a sample of them, under the rules `queries`, `pairs`, `selected`, `corridor` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  return facade.verify(instance, solution);
}

/** Every crossing of one query (from 0), in order. Throws `InputError` if the solution does not fit the instance. */
export function crossings(instance: Instance, solution: Solution, query: number): Crossing[] {
  const facility = json.toModel(instance);
  json.requireQuery(facility, query);
  const list = (_: Facility, { plan }: Result): Crossing[] => listCrossings(spellOut(facility, plan, query));
  return facade.present(list, (sentence) => refuseField('solution', sentence), facility, solution, { query });
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return facade.format(solutions);
}

/** One query's crossings, with the minutes so far, and why no plan is quicker. */
export function explain(instance: Instance, solution: Solution, options: QueryOptions & ExplainOptions = {}): string {
  return facade.report(explainer.explain, instance, solution, withQuery(options));
}

/** One query's crossings as an SVG timeline. */
export async function draw(instance: Instance, solution: Solution, options: QueryOptions = {}): Promise<string> {
  return await facade.draw(import('./report/draw.js'), instance, solution, withQuery(options));
}

/** A report replays its own query, and no other. */
function withQuery(options: QueryOptions): QueryOptions {
  const given = optionsOf(options);
  return { ...given, query: given.query ?? 0 };
}
