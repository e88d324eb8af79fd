import { type Command, Option } from 'commander';
import { positiveNumber } from '../../arguments.js';
import { addJuryOptions, briefOf } from '../../jury-options.js';
import type { ExportFlags } from './flags.js';

const TARGETS = [
  ['--submission <file>', 'our solution as one JavaScript file, for Node 12 and later; - prints it'],
  ['--tests <dir>', 'the built-in suite as NAME.in and NAME.ans, grouped by subtask'],
  ['--package <dir or file.zip>', 'an ICPC problem package in the legacy format, for problemtools and DOMjudge'],
  ['--harness <dir>', "the header and driver that judge links with a statement's function"],
] as const;

const EXAMPLES = `
Examples:
  bestplan export soccer --submission soccer.js
  bestplan export reactor --tests reactor-tests
  bestplan export giant-step --package giantstep.zip
  bestplan export pairs.format --reference solution.cpp --package pairs
  bestplan export cat-and-mouse --harness .

Nothing that exists is overwritten.`;

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('write a submission, a folder of tests or a problem package')
    .usage('<problem> --submission <file> | --tests <dir> | --package <dir or file.zip> | --harness <dir> [options]')
    .argument('<problem>', 'an id from "bestplan list", or a .format file')
    .addHelpText('after', EXAMPLES);
  const targets = TARGETS.map(([flags, description]) => new Option(flags, description));
  for (const target of targets) {
    command.addOption(target.conflicts(targets.filter((other) => other !== target).map((other) => other.name())));
  }
  command
    .option('--time-limit <seconds>', "for a package to state (default: the statement's)", positiveNumber)
    .option('--memory-limit <mb>', 'likewise', positiveNumber);
  addJuryOptions(command).action(async (problem: string) => {
    await (await import('./run.js')).runExport(problem, briefOf(command, problem), command.opts<ExportFlags>());
  });
}
