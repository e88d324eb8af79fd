import { type Command, InvalidArgumentError, Option } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import type { Choices, Problem } from '../problems/common/problem.js';
import { problems } from '../problems/registry.js';
import { quoted } from '../text/printable.js';
import { UsageError } from './usage-error.js';

/** Whether a `<problem>` is the path of a file that describes one. */
export function isDescription(problem: string): boolean {
  return /\.format$/i.test(problem);
}

/** The problem with this id, title or judge number, in any case and spacing. */
export function problemNamed(name: string): Problem | undefined {
  return problems.find((candidate) => namesOf(candidate).includes(bare(name)));
}

export function findProblem(name: string): Problem {
  const problem = problemNamed(name);
  if (problem) return problem;
  if (isDescription(name)) throw new UsageError(`${name} only describes an input; this needs one of "bestplan list"`);
  const own = /[./\\]/.test(name) ? ' The name of a description must end in .format.' : '';
  const ids = problems.map(({ id }) => id);
  const titled = problems.find(({ title }) => suggestion(bare(name), [bare(title)]));
  const hint = suggestion(name, ids) ?? (titled && `Did you mean ${titled.id} (${titled.title})?`);
  throw new UsageError(`unknown problem ${quoted(name)}. ${hint ?? `The problems are ${ids.join(', ')}.`}${own}`);
}

function namesOf({ id, title, judgeNumbers = [] }: Problem): string[] {
  const numbers = judgeNumbers.flatMap((number) => [number, number.split(' ')[1], number.replace(/\D/g, '')]);
  return [id, title, ...numbers].map(bare);
}

function bare(name: string): string {
  return name.toLowerCase().replace(/[\s_#-]/g, '');
}

/** "Did you mean …?", if one of the names is near enough. */
export function suggestion(typed: string, names: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  const nearest = names.find((name) => word.length >= 3 && name.includes(word)) ?? closest(word, names);
  const near = (word.length >= 3 && nearest.includes(word)) || distance(word, nearest) <= Math.max(2, word.length / 3);
  return near ? `Did you mean ${nearest}?` : undefined;
}

/** A parser for a flag that takes a whole number. */
export function wholeNumberFrom(min: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= min) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min}.`);
  };
}

/** A parser for a flag that takes seconds or megabytes. The cap keeps a time within what timers can count. */
export function positiveNumber(text: string): number {
  // A comma is a decimal point to some and parts the thousands to others.
  if (/^\s*\+?[1-9]\d{0,2},\d{3}\s*$/.test(text)) {
    throw new InvalidArgumentError(`Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`);
  }
  const value = Number(text.replace(',', '.'));
  if (value > 0 && value <= 1_000_000) return value;
  throw new InvalidArgumentError('Expected a number above 0, up to 1000000.');
}

/** Adds the flags that single problems define, such as `--empty-list`. */
export function addSettings(command: Command): Command {
  for (const problem of problems) {
    for (const { flag, choices, description } of problem.settings ?? []) {
      command.addOption(new Option(`--${flag} <choice>`, `${problem.id}: ${description}`).choices(choices));
    }
  }
  return command;
}

/** The settings on the command line. A setting of another problem is refused. */
export function chosenSettings(command: Command, id: string): Choices {
  const chosen = problems.flatMap((owner) =>
    (owner.settings ?? []).flatMap(({ flag }): [string, string][] => {
      const choice: unknown = command.getOptionValue(new Option(`--${flag}`).attributeName());
      if (typeof choice !== 'string') return [];
      if (owner.id !== id) throw new UsageError(`--${flag} is for ${owner.id}, not ${id}`);
      return [[flag, choice]];
    }),
  );
  return Object.fromEntries(chosen);
}
