import { Scanner } from '../../text/scanner.js';
import { buildWalls } from './solver/walls.js';
import { formatCosts, readChases } from './formats/text.js';
import { Workspace } from './solver/workspace.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  // The whole file is read first, so that a fault in a late case is reported at once.
  const chases = readChases(new Scanner(input), (chase) => chase);
  const workspace = new Workspace(chases.reduce((most, { costs }) => Math.max(most, costs.length), 0));
  return formatCosts(chases.map((chase) => workspace.lend(() => buildWalls(chase, workspace).cost)));
}
