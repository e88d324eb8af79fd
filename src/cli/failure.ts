import { printable } from '../text/printable.js';
import { printError } from './streams.js';

export const EXIT_NEGATIVE = 1;
export const EXIT_USAGE = 2;

/** Ends a command with one line and no stack trace. `source` names the file that an `InputError` is about. */
export function reportFailure(error: unknown, source?: string): void {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  // By name, since each plain solver is bundled with its own copy of the class.
  let prefix = 'internal error: ';
  if (name === 'UsageError') prefix = '';
  if (name === 'InputError') prefix = source === undefined ? '' : `${source}: `;
  printError(`bestplan: ${printable(prefix + message)}\n`);
  process.exitCode = EXIT_USAGE;
}
