// Judges offer several standards, and a program that is right under one may not compile under another.
import type { Run } from '../../running/runner.js';
import { printedBy } from '../toolchain.js';

export interface Standard {
  readonly name: string;
  readonly flags: readonly string[];
}

const standard = (name: string, flag: string): Standard => ({ name, flags: [`-std=${flag}`] });

export const COMPILERS_OWN: Standard = { name: "the compiler's default", flags: [] };

/** The usual one, then the others in the order of trying. */
export const C_STANDARDS = [COMPILERS_OWN, standard('C11', 'gnu11'), standard('C89', 'gnu89')];

export const C_PLUS_PLUS_STANDARDS = [
  standard('C++20', 'gnu++2a'),
  standard('C++17', 'gnu++17'),
  standard('C++14', 'gnu++14'),
  standard('C++11', 'gnu++11'),
  standard('C++23', 'gnu++2b'),
  standard('C++98', 'gnu++98'),
];

export interface Attempt {
  readonly standard: Standard;
  readonly run: Run;
}

/** The first that passes `check`. If none does, the one that gets furthest, whose error is the source's real one. */
export async function bestStandard(
  failed: Attempt,
  others: readonly Standard[],
  check: (standard: Standard) => Promise<Run>,
): Promise<Attempt> {
  let best = failed;
  for (const other of others) {
    const attempt = { standard: other, run: await check(other) };
    if (attempt.run.exitCode === 0) return attempt;
    if (reachOf(attempt) > reachOf(best)) best = attempt;
  }
  return best;
}

/** The line of the first error. One inside a header says nothing of how far the source was read. */
function reachOf({ run }: Attempt): number {
  const printed = printedBy(run);
  return printed.includes('In file included from')
    ? Number.NaN
    : Number(/:(\d+):\d+: (?:fatal )?error/.exec(printed)?.[1] ?? 0);
}
