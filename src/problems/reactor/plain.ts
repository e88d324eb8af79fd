import { Scanner } from '../../text/scanner.js';
import { formatEnergy, readReactor } from './formats/text.js';
import { Pricing } from './solver/pricing.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return formatEnergy(new Pricing(readReactor(new Scanner(input))).energy);
}
