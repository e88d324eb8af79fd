import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import type { ProofOptions } from '../common/solution.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { formatValue, readRegion } from './formats/text.js';
import { buildPrices, buildShipments } from './solver/solve.js';
import { findTiers, totalValue } from './solver/tiers.js';
import type { Instance, Solution } from './types.js';

export type { ProofOptions, Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Brewery, Instance, Path, Plan, Proof, Shipment, Solution, Store, Value } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [toInstance(readRegion(scanner))], fromJson });
}

/** The cheapest of the plans that store the most. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance, options: ProofOptions = {}): Solution {
  const region = toModel(instance);
  const tiers = findTiers(region);
  const plan = { shipments: buildShipments(tiers) };
  const solution: Solution = { status: 'optimal', value: totalValue(region, tiers), plan };
  return options.proof ? { ...solution, proof: { prices: buildPrices(tiers) } } : solution;
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions.map(({ value }) => formatValue(value)).join('');
}

/** The breweries and stores with their fill, and the amounts between them, as SVG. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawShipments(instance, solution);
}
