import type { Command } from 'commander';
import type { Validation } from '../../testable.js';
import { looksLikeJson, toUtf8 } from '../../text/decode.js';
import { printable } from '../../text/printable.js';
import { counted, listed } from '../../text/wording.js';
import { EXIT_NEGATIVE } from '../failure.js';
import { print, readInput } from '../streams.js';

/** One wrong limit in a generator can breach it on every line. */
const MOST_BREACHES = 1000;

const EXAMPLES = `
Examples:
  bestplan validate parenting examples/parenting.txt
  bestplan generate parenting --kind max-tight | bestplan validate parenting`;

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description("hold a test input against the statement's limits")
    .argument('<problem>', 'an id from "bestplan list"')
    .argument('[input]', "a file in the statement's format; standard input if absent or -")
    .addHelpText('after', EXAMPLES)
    .action(async (id: string, path: string | undefined) => {
      const testable = await (await import('../brief.js')).openBrief({ problem: id });
      const input = toUtf8(readInput(path));
      const validation = testable.validate(input);
      const valid = validation.breaches.length === 0;
      const lines = valid ? [validLine(validation, testable.subtasks.length > 0)] : breachLines(validation);
      const format = looksLikeJson(input)
        ? ["A test must be in the statement's format, and this looks like JSON."]
        : [];
      print([...lines, ...format, ...validation.notes].map((line) => `${printable(line)}\n`).join(''));
      if (!valid) process.exitCode = EXIT_NEGATIVE;
    });
}

function validLine({ subtasks }: Validation, hasSubtasks: boolean): string {
  if (!hasSubtasks) return 'Valid. The statement has no subtasks.';
  if (subtasks.length === 0) return 'Valid. It fits no subtask.';
  return `Valid. It fits ${subtasks.length === 1 ? 'subtask' : 'subtasks'} ${listed(subtasks, Infinity)}.`;
}

function breachLines({ breaches }: Validation): string[] {
  const unlisted = breaches.length - MOST_BREACHES;
  return [
    `Invalid: ${counted(breaches.length, 'breach', 'breaches')} of the statement.`,
    ...breaches.slice(0, MOST_BREACHES).map(({ line, message }) => `line ${line}: ${message}`),
    ...(unlisted > 0 ? [`… and ${unlisted} more.`] : []),
  ];
}
