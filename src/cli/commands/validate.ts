import type { Command } from 'commander';
import type { ValidateOptions, Validation } from '../../testable.js';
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
  bestplan generate parenting --kind max-tight | bestplan validate parenting --strict`;

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description("hold a test input against the problem's limits")
    .argument('<problem>', 'an id from "bestplan list", or a .format file')
    .argument('[input]', 'a test; standard input if absent or -')
    .option('--strict', 'also require exact spacing, line breaks and spelling, in plain ASCII')
    .addHelpText('after', EXAMPLES)
    .action(async (id: string, path: string | undefined, options: ValidateOptions) => {
      const testable = await (await import('../brief.js')).openBrief({ problem: id });
      const input = readInput(path);
      const validation = testable.validate(input, options);
      const valid = validation.breaches.length === 0;
      const source = id.endsWith('.format') ? 'format' : 'statement';
      const lines = valid
        ? [validLine(validation, testable.subtasks.length > 0, source)]
        : breachLines(validation, source);
      const format =
        !valid && looksLikeJson(toUtf8(input))
          ? [`A test must be text as the ${source} has it, and this looks like JSON.`]
          : [];
      print([...lines, ...format, ...validation.notes].map((line) => `${printable(line)}\n`).join(''));
      if (!valid) process.exitCode = EXIT_NEGATIVE;
    });
}

function validLine({ subtasks }: Validation, hasSubtasks: boolean, source: string): string {
  if (!hasSubtasks) return `Valid. The ${source} has no subtasks.`;
  if (subtasks.length === 0) return 'Valid. It fits no subtask.';
  return `Valid. It fits ${subtasks.length === 1 ? 'subtask' : 'subtasks'} ${listed(subtasks, Infinity)}.`;
}

function breachLines({ breaches }: Validation, source: string): string[] {
  const unlisted = breaches.length - MOST_BREACHES;
  return [
    `Invalid: ${counted(breaches.length, 'breach', 'breaches')} of the ${source}.`,
    ...breaches.slice(0, MOST_BREACHES).map(({ line, message }) => `line ${line}: ${message}`),
    ...(unlisted > 0 ? [`… and ${unlisted} more.`] : []),
  ];
}
