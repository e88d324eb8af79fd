import { Scanner } from '../../text/scanner.js';
import { Pricing } from './solver.js';
import { formatEnergy, readReactor } from './text.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return formatEnergy(new Pricing(readReactor(new Scanner(input))).energy);
}
