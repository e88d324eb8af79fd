import { Scanner } from '../../text/scanner.js';
import { formatHandovers, readRotas } from './formats/text.js';
import { bridgeGaps } from './solver.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return formatHandovers(readRotas(new Scanner(input), (rota) => bridgeGaps(rota)?.handovers));
}
