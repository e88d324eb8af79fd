import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson, toInstance, toModel } from './formats/json.js';
import { formatEnergy, readReactor } from './formats/text.js';
import { Pricing } from './solver/pricing.js';
import { buildFirings } from './solver/solve.js';
import type { Instance, Solution } from './types.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Block, Firing, Instance, Link, Plan, Solution } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => [toInstance(readReactor(scanner))], fromJson });
}

/** The firing order that takes the least energy. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  const reactor = toModel(instance);
  const pricing = new Pricing(reactor);
  return { status: 'optimal', value: pricing.energy, plan: { firings: buildFirings(reactor, pricing) } };
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return solutions.map(({ value }) => formatEnergy(value)).join('');
}

/** The tree as SVG, with the order, the direction of energy and each payment. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawReactor(instance, solution);
}
