import type { Input } from '../../text/decode.js';
import { type Column, toPlain } from '../common/columns.js';
import { Facade } from '../common/facade.js';
import type { Verification } from '../common/solution.js';
import * as json from './formats/json.js';
import * as text from './formats/text.js';
import type { Facility, Relays, Result } from './model.js';
import * as explainer from './report/explain.js';
import * as solver from './solver/solve.js';
import type { Crossing, Instance, QueryOptions, Solution } from './types.js';
import { listCrossings, spellOut } from './verifier/crossings.js';
import * as verifier from './verifier/verify.js';

export type { Verification } from '../common/solution.js';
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
  return reportOnQuery(instance, solution, query, (facility, { plan }) =>
    listCrossings(spellOut(facility, plan, query)),
  );
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return text.format(solutions);
}

/** One query's crossings, with the minutes so far. */
export function explain(instance: Instance, solution: Solution, options: QueryOptions = {}): string {
  const { query = 0 } = options;
  return reportOnQuery(instance, solution, query, (facility, result) => explainer.explain(facility, result, options));
}

/** One query's crossings as an SVG timeline. */
export async function draw(instance: Instance, solution: Solution, options: QueryOptions = {}): Promise<string> {
  return reportOnQuery(instance, solution, options.query ?? 0, (await import('./report/draw.js')).draw);
}

/** Replays that query alone before it makes the report. */
function reportOnQuery<Report>(
  instance: Instance,
  solution: Solution,
  query: number,
  make: (facility: Facility, result: Result, options: QueryOptions) => Report,
): Report {
  const facility = json.toModel(instance);
  json.requireQuery(facility, query);
  return facade.reportOnModel(make, facility, solution, { query });
}
