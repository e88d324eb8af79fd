import type { Input } from '../../text/decode.js';
import { parseInstances } from '../common/parse.js';
import { fromJson, namesOf, toInstance, toModel } from './formats/json.js';
import { formatHandovers, readRotas } from './formats/text.js';
import { bridgeGaps, buildShifts } from './solver.js';
import type { FormatOptions, Instance, Solution } from './types.js';

export type { Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Activity, Carer, FormatOptions, Instance, Plan, Shift, Solution, Time } from './types.js';
export { verify } from './verifier.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => readRotas(scanner, toInstance), fromJson });
}

/** The rota with the fewest handovers. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance): Solution {
  const rota = toModel(instance);
  const bridging = bridgeGaps(rota);
  if (bridging) return { status: 'optimal', value: bridging.handovers, plan: { shifts: buildShifts(rota, bridging) } };
  const names = namesOf(instance);
  const { forced } = rota;
  const carer = forced[0] > rota.shares[0] ? 0 : 1;
  const share = `${names[carer]}'s share of ${rota.shares[carer]}`;
  return {
    status: 'infeasible',
    reason: `${names[1 - carer]} is away for ${forced[carer]} minutes, more than ${share}`,
  };
}

/** The statement's output. */
export function format(solutions: readonly Solution[], options: FormatOptions = {}): string {
  const handovers = solutions.map((solution) => (solution.status === 'infeasible' ? undefined : solution.value));
  return formatHandovers(handovers, options.firstCase);
}

/** The rota as an SVG timeline. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawRota(instance, solution);
}
