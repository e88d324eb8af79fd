// The command that judges a saved counterexample again.
import { ON_WINDOWS } from '../../../judge/running/tools.js';
import type { Brief } from '../../brief.js';
import type { LimitFlags } from '../../contestant.js';
import type { JuryFlags } from '../../jury-options.js';

/** The variables that choose a compiler, and the source files that each bears on. */
const COMPILERS = { CXX: /\.(?:[cC][pP][pP]|[cC][cC]|[cC][xX][xX]|[cC]\+\+|C)$/, CC: /\.c$/ };

export function replayLine(
  { problem, settings }: Brief,
  flags: JuryFlags & LimitFlags,
  cases: string,
  words: readonly string[],
): string {
  const { reference, checker, tolerance, timeLimit, memoryLimit } = flags;
  const limits = { 'time-limit': timeLimit, 'memory-limit': memoryLimit };
  const options = Object.entries({ cases, reference, checker, tolerance, ...limits, ...settings }).flatMap(
    ([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)]),
  );
  const sources = [words[0], reference ?? '', checker ?? ''];
  const variables = Object.entries(COMPILERS).flatMap(([name, pattern]) => {
    const value = process.env[name];
    if (!value || !sources.some((path) => pattern.test(path))) return [];
    return ON_WINDOWS ? `set "${name}=${value}" && ` : `${name}=${shellLine([value])} `;
  });
  const operand = problem === undefined ? [] : [problem];
  return variables.join('') + shellLine(['bestplan', 'judge', ...operand, ...options, '--', ...words]);
}

/** Words as one line that a shell splits back into them. */
export function shellLine(words: readonly string[]): string {
  const quote = (word: string): string =>
    ON_WINDOWS ? `"${word.replaceAll('"', '\\"')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  // zsh expands a word that starts with =.
  return words.map((word) => (/^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : quote(word))).join(' ');
}
