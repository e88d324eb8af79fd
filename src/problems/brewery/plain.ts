import { Scanner } from '../../text/scanner.js';
import { format, read } from './formats/text.js';
import { findTiers, totalValue } from './solver/tiers.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return format(read(new Scanner(input)).map((region) => ({ value: totalValue(region, findTiers(region)) })));
}
