import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import type { ProofOptions } from '../common/solution.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { proofOf } from './prove.js';
import { bestCover, chosenStreets, coverWithAllStreets } from './solver/solve.js';
import { formatValues, readCities } from './formats/text.js';
import type { Instance, Solution } from './types.js';

export type { ProofOptions, Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Instance, OddSet, Plan, Proof, Solution, Street } from './types.js';
export { verify } from './verifier/verify.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => readCities(scanner, toInstance), fromJson });
}

/** The streets of greatest value; choosing none is always legal. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance, options: ProofOptions = {}): Solution {
  const city = toModel(instance);
  const cover = options.proof ? coverWithAllStreets(city) : bestCover(city);
  const solution: Solution = {
    status: 'optimal',
    value: cover.matching.weight,
    plan: { streets: chosenStreets(cover) },
  };
  return options.proof ? { ...solution, proof: proofOf(city, cover) } : solution;
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return formatValues(solutions.map(({ value }) => value));
}

/** The streets and crossings as an SVG graph. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawCity(instance, solution);
}
