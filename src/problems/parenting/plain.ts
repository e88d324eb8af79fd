import { Scanner } from '../../text/scanner.js';
import { format, readRotas } from './formats/text.js';
import { bridgeGaps } from './solver.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return format(readRotas(new Scanner(input), (rota) => ({ value: bridgeGaps(rota)?.handovers })));
}
