// The user's reference, checker and generator: getting them ready, and the words for when they fall short.
import { JuryError, type JuryPrograms, type JurySetting, prepareJury } from '../judge/jury-programs.js';
import type { Limits } from '../judge/running/runner.js';
import { describeSize, sizeOf } from '../judge/size.js';
import type { Testable } from '../testable.js';
import { printable } from '../text/printable.js';
import { ending, excerpt } from './contestant.js';
import { reportFailure } from './failure.js';
import type { JuryFlags } from './jury-options.js';
import { printError } from './streams.js';
import { statusLine } from './terminal.js';

/** How long a reference may take on one test. */
export function referenceSecondsFor({ seconds }: Limits): number {
  return Math.max(5, 2 * seconds);
}

export async function enterJury(
  { harness }: Testable,
  flags: JuryFlags,
  setting: Omit<JurySetting, 'harness'>,
): Promise<JuryPrograms> {
  const status = statusLine();
  const paths = [flags.reference, flags.checker, flags.generator].filter((path) => path !== undefined);
  if (paths.length > 0) status.show(`Preparing ${printable(paths.join(', '))}`);
  try {
    return await prepareJury(flags, { ...setting, harness });
  } finally {
    status.clear();
  }
}

/** Ends the command with exit code 2 and the evidence, if a jury program fails. Throws any other error again. */
export function reportJuryError(error: unknown): void {
  if (!(error instanceof JuryError)) throw error;
  reportFailure(error);
  const { compilerOutput, errors = '', input, origin } = error.evidence;
  if (compilerOutput !== undefined) printError(excerpt(compilerOutput, 30));
  if (errors.trim() !== '') printError(ending(errors, 15));
  if (input === undefined) return;
  const source = origin === undefined ? '' : `, from ${printable(origin)}`;
  printError(`The input (${describeSize(sizeOf(input))}${source}):\n${excerpt(input, 12)}`);
  printError('This says nothing against the program under test.\n');
}

/** What the user should know of how far answers could be checked. */
export function juryNotes(problem: Testable, { reference, checker }: JuryPrograms): string[] {
  const hasSolver = problem.modelAnswer !== undefined;
  if (reference === undefined) {
    return checker && !hasSolver
      ? ['There is no --reference, so the checker got an empty file for a missing answer.']
      : [];
  }
  const overrun = reference.reach.smallestOverrun();
  if (overrun === undefined) return [];
  const { path, limits } = reference.program;
  const sequel = hasSolver
    ? 'Where it was too slow, our solver gave the answer.'
    : 'Sizes stopped growing for comparison there; larger inputs tested only for crashes, time and memory.';
  const values = overrun.digits > 6 ? `, with values of ${overrun.digits} digits` : '';
  const cause = `timed out (${limits.seconds} s) or ran out of memory`;
  return [`The reference ${printable(path)} ${cause} on an input of ${describeSize(overrun)}${values}.`, sequel];
}

/** Whether nothing at all can say that an answer is wrong. */
export function lacksJury(problem: Testable, { reference, checker }: JuryPrograms): boolean {
  return !reference && !checker && problem.modelAnswer === undefined;
}
