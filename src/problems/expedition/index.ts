import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson } from './formats/json.js';
import { formatSolution, readInstance } from './formats/text.js';
import { search } from './search.js';
import type { Instance, Solution, SolveOptions } from './types.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Instance, Path, Plan, Solution, SolveOptions } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [readInstance(scanner)], fromJson });
}

/**
 * The most profitable walks that it finds within the time limit, on this thread. It returns as soon as it has proved
 * them optimal. Rejects with `InputError` for a malformed instance or option.
 */
export function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  return search.run(instance, options, { index: 0, count: 1, takeShared: () => undefined });
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions.map(formatSolution).join('');
}

/** The map and the walks as SVG. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawWalks(instance, solution);
}
