// The arguments that say what a program is held against: the problem, and the user's own reference and checker.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addSettings, chosenSettings, findProblem, isDescription, positiveNumber, problemNamed } from './arguments.js';
import type { Brief } from './brief.js';

export interface JuryFlags {
  readonly reference?: string;
  readonly checker?: string;
  readonly generator?: string;
  readonly tolerance?: number;
}

export function addJuryOptions(command: Command): Command {
  const tolerance = new Option('--tolerance <error>', 'compare decimals by absolute or relative error, such as 1e-6');
  return addSettings(
    command
      .option('--reference <program>', 'a source file or executable that gives the right answers; it may be slow')
      .option('--checker <program>', "for several right answers: run as testlib's, on INPUT OUTPUT ANSWER")
      .addOption(tolerance.argParser(errorBound).conflicts('checker')),
  );
}

export function addLimitOptions(command: Command): Command {
  return command
    .option('--time-limit <seconds>', "for one test (default: the statement's)", positiveNumber)
    .option('--memory-limit <mb>', "peak resident memory (default: the statement's)", positiveNumber);
}

function errorBound(text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text.replace(',', '.'));
  if (value >= 0 && value < 1) return value;
  throw new InvalidArgumentError('Expected a number from 0 to below 1, such as 1e-6.');
}

/** The problem that a command names, with the flags that bear on it. */
export function briefOf(command: Command, problem: string | undefined): Brief {
  const id = problem === undefined || isDescription(problem) ? problem : findProblem(problem).id;
  const { tolerance } = command.opts<JuryFlags>();
  return { problem: id, settings: chosenSettings(command, id ?? 'a problem of your own'), tolerance };
}

/** Parts `[problem] -- program…`. The problem may be left out only if the user brings the inputs. */
export function operandsOf(command: Command, bringsInputs: boolean): { brief: Brief; words: readonly string[] } {
  const operands = command.args;
  const typed = command.parent?.args ?? [];
  const dashes = typed.indexOf('--');
  const isAllAfterDashes = dashes >= 0 && typed.length - dashes - 1 === operands.length;
  const [first, ...rest] = operands;
  if (first === undefined) return missing(command, bringsInputs ? 'program' : 'problem');
  const isProblem = isDescription(first) || problemNamed(first) !== undefined;
  if (!isProblem && (isAllAfterDashes || rest.length === 0) && bringsInputs) {
    return { brief: briefOf(command, undefined), words: operands };
  }
  if (!isProblem && isAllAfterDashes) return missing(command, 'problem');
  const brief = briefOf(command, first);
  return rest.length > 0 ? { brief, words: rest } : missing(command, 'program');
}

function missing(command: Command, name: 'problem' | 'program'): never {
  return command.error(`error: missing required argument '${name}': bestplan ${command.name()} ${command.usage()}`);
}
