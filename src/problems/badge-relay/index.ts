import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { fastestRelays } from './solver/solve.js';
import { formatTotals, readFacility } from './formats/text.js';
import type { Crossing, Instance, QueryOptions, Solution } from './types.js';
import { spellOut } from './verifier/verify.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Crossing, Instance, Plan, Query, QueryOptions, Relay, Solution } from './types.js';
export { verify } from './verifier/verify.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [toInstance(readFacility(scanner))], fromJson });
}

/** The least total time of every query. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  const { totals, selected, pairs } = fastestRelays(toModel(instance));
  const relays = Array.from(selected, (count, query) => ({ selected: count, pairs: pairs[query] }));
  return { status: 'optimal', value: Array.from(totals), plan: { relays } };
}

/** Every crossing of one query (from 0), in order. Throws `InputError` if the solution does not fit the instance. */
export function crossings(instance: Instance, solution: Solution, query: number): Crossing[] {
  return spellOut(instance, solution, query).crossings;
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions.map(({ value }) => new TextDecoder().decode(formatTotals(new Float64Array(value)))).join('');
}

/** One query's crossings as an SVG timeline. */
export async function draw(instance: Instance, solution: Solution, options: QueryOptions = {}): Promise<string> {
  return (await import('./report/draw.js')).drawRelay(instance, solution, options.query ?? 0);
}
