// What `judge` and `stress` share: the user's program, its limits, and the words for what it did.

import type { Limits, Runner } from '../judge/running/runner.js';
import type { Contestant, TestVerdict } from '../judge/trial.js';
import type { Testable } from '../testable.js';
import { printable } from '../text/printable.js';
import { paint, statusLine } from './terminal.js';

export const PROGRAM_ARGUMENT = [
  '[program...]',
  'after --: a source file (C++, C, Python, JavaScript, TypeScript, Java, Rust), or a command',
] as const;

/** The widest line of a program's own text that is shown. */
const MOST_COLUMNS = 200;

export interface LimitFlags {
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
}

export function limitsOf({ judging }: Testable, flags: LimitFlags): Limits {
  return { seconds: flags.timeLimit ?? judging.seconds, megabytes: flags.memoryLimit ?? judging.megabytes };
}

/** `5 s and 512 MB (the statement's)`. */
export function describeLimits(problem: Testable, flags: LimitFlags): string {
  const { seconds, megabytes } = limitsOf(problem, flags);
  const ours = problem.modelAnswer ? 'ours: the statement gives none' : 'the default';
  const usual = problem.judging.stated ? "the statement's" : ours;
  const [time, memory] = [flags.timeLimit, flags.memoryLimit].map((flag) => (flag === undefined ? usual : 'yours'));
  return `${seconds} s${time === memory ? '' : ` (${time})`} and ${megabytes} MB (${memory})`;
}

/** The program after `--`, compiled if it is a source file; or what its compiler said. */
export async function enter(
  { harness }: Testable,
  words: readonly string[],
  setting: { readonly runner: Runner; readonly limits: Limits; readonly signal: AbortSignal },
): Promise<Contestant | { compilerOutput: string }> {
  const { runner, limits, signal } = setting;
  const { prepareProgram } = await import('../judge/languages/program.js');
  const status = statusLine();
  status.show(`Preparing ${printable(words[0])}`);
  try {
    const program = await prepareProgram(runner, { words, megabytes: limits.megabytes, harness, signal });
    return { program, limits };
  } catch (error) {
    if (error instanceof Error && error.name === 'CompileError') return { compilerOutput: error.message };
    throw error;
  } finally {
    status.clear();
  }
}

export function compileErrorText(compilerOutput: string): string {
  return `${paint('red', 'Compile error')}:\n${excerpt(compilerOutput, 30)}`;
}

export function verdictName(verdict: TestVerdict): string {
  return verdict.replace('-', ' ');
}

/** The first lines of a text, indented and safe to print. */
export function excerpt(text: string, most: number): string {
  const lines = text.trimEnd().split('\n', most + 1);
  return indented(lines.length > most ? lines.with(most, '…') : lines);
}

/** The last lines of a text, indented and safe to print. */
export function ending(text: string, most: number): string {
  // The address sanitizer follows the line at fault with a long map of memory.
  const [told] = text.split('\nShadow bytes around');
  const lines = told.split('\n').filter((line) => line.trim() !== '');
  return indented(lines.length > most ? ['…', ...lines.slice(-most)] : lines);
}

function indented(lines: readonly string[]): string {
  const cut = (line: string): string => (line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line);
  return lines.map((line) => `${`    ${printable(cut(line).replaceAll('\t', '  ').trimEnd())}`.trimEnd()}\n`).join('');
}
