import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson } from './formats/json.js';
import { readInstance } from './formats/text.js';
import type { Instance, Solution } from './types.js';

export type { SearchOptions, Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export { solve } from './search.js';
export type { Instance, Plan, Slot, Solution } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [readInstance(scanner)], fromJson });
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  const words = { infeasible: 'impossible', unknown: 'unknown' };
  return solutions.map((solution) => `${'value' in solution ? solution.value : words[solution.status]}\n`).join('');
}

/** The chip as SVG, with each line's count against its cap. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawChip(instance, solution);
}
