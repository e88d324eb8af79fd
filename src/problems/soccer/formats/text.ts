import type { Scanner } from '../../../text/scanner.js';
import { coordinatesWithin, HEIGHT, KICK_COST, PLAYERS, ROLL_COST, STEP_COST, sizeFault, WIDTH } from '../limits.js';
import type { Field } from '../model.js';

/** A file holds one field. */
export function read(scanner: Scanner): Field[] {
  const height = scanner.int(HEIGHT);
  const width = scanner.int(WIDTH);
  scanner.endLine();
  const fault = sizeFault(height, width);
  if (fault) scanner.fail(fault);
  const rollCost = scanner.int(ROLL_COST);
  const kickCost = scanner.int(KICK_COST);
  const stepCost = scanner.int(STEP_COST);
  scanner.endLine();
  const players = scanner.count(PLAYERS, 2);
  scanner.endLine();
  const [souths, easts] = scanner.columns(players, coordinatesWithin(height, width));
  scanner.end();
  return [{ height, width, rollCost, kickCost, stepCost, souths, easts }];
}

export function format(results: readonly { value: number }[]): string {
  return results.map(({ value }) => `${value}\n`).join('');
}
