import { Scanner } from '../../text/scanner.js';
import { formatValue, readRegion } from './formats/text.js';
import { findTiers, totalValue } from './solver/tiers.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  const region = readRegion(new Scanner(input));
  return formatValue(totalValue(region, findTiers(region)));
}
