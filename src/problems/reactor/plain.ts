import { Scanner } from '../../text/scanner.js';
import { format, read } from './formats/text.js';
import { Pricing } from './solver/pricing.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return format(read(new Scanner(input)).map((reactor) => ({ value: new Pricing(reactor).energy })));
}
