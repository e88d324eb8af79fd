// A package's input validator: `validate --strict`, with that format's exit codes.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import type { ValidateOptions, Validation } from '../../testable.js';
import { ACCEPT, REJECT, readAll } from './io.js';

interface Rules {
  validate(input: Uint8Array, options: ValidateOptions): Pick<Validation, 'breaches' | 'subtasks'>;
}

const MOST_SHOWN = 20;
const LIMITS = '/proc/self/limits';

/** With the argument `subtask=NAME`, the input must also fit that subtask. */
export function validateInput(rules: Rules): void {
  if (needsRestart()) {
    const env = { ...process.env, MALLOC_ARENA_MAX: '1' };
    process.exitCode = spawnSync(process.execPath, process.argv.slice(1), { env, stdio: 'inherit' }).status ?? 1;
    return;
  }
  const faults = faultsOf(rules, readAll(0));
  for (const fault of faults) process.stderr.write(`${fault}\n`);
  process.exitCode = faults.length === 0 ? ACCEPT : REJECT;
}

/**
 * problemtools allows 1,024 MB of address space. Node reserves 630 of them, and glibc would reserve 64 more for each
 * thread, which leaves too little for a large input. Only a variable, read at the start, stops that.
 */
function needsRestart(): boolean {
  if (process.env.MALLOC_ARENA_MAX !== undefined || !existsSync(LIMITS)) return false;
  return /^Max address space +\d/m.test(readFileSync(LIMITS, 'utf8'));
}

function faultsOf(rules: Rules, input: Uint8Array): string[] {
  // Junk must not reach the reader's guess at an encoding, which an old Node may lack.
  const bytes = Buffer.from(input);
  if (bytes.includes(0) || !Buffer.from(bytes.toString()).equals(bytes)) return ['expected text, found other bytes'];
  const { breaches, subtasks } = rules.validate(input, { strict: true });
  if (breaches.length > 0) return breaches.slice(0, MOST_SHOWN).map(({ line, message }) => `line ${line}: ${message}`);
  const wanted = process.argv.slice(2).flatMap((word) => /^subtask=(.*)/.exec(word)?.[1] ?? []);
  return wanted.filter((name) => !subtasks.includes(name)).map((name) => `it does not fit subtask ${name}`);
}
