// A package's input validator: `validate --strict`, with that format's exit codes.
import type { ValidateOptions, Validation } from '../../testable.js';
import { ACCEPT, REJECT, readAll } from './io.js';

interface Rules {
  validate(input: Uint8Array, options: ValidateOptions): Pick<Validation, 'breaches' | 'subtasks'>;
}

const MOST_SHOWN = 20;

/** With the argument `subtask=NAME`, the input must also fit that subtask. */
export function validateInput(rules: Rules): void {
  const faults = faultsOf(rules, readAll(0));
  for (const fault of faults) process.stderr.write(`${fault}\n`);
  process.exitCode = faults.length === 0 ? ACCEPT : REJECT;
}

function faultsOf(rules: Rules, input: Uint8Array): string[] {
  // An old Node cannot decode every encoding that the reader would name.
  const odd = input.findIndex((byte) => byte === 0 || byte > 127);
  if (odd >= 0) return [`byte ${odd + 1}: expected plain ASCII text, found the byte ${input[odd]}`];
  const { breaches, subtasks } = rules.validate(input, { strict: true });
  if (breaches.length > 0) return breaches.slice(0, MOST_SHOWN).map(({ line, message }) => `line ${line}: ${message}`);
  const wanted = process.argv.slice(2).flatMap((word) => /^subtask=(.*)/.exec(word)?.[1] ?? []);
  return wanted.filter((name) => !subtasks.includes(name)).map((name) => `it does not fit subtask ${name}`);
}
