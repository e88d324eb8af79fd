import type { Command } from 'commander';
import { PROGRAM_ARGUMENT } from '../../contestant.js';
import { addJuryOptions, addLimitOptions, operandsOf } from '../../jury-options.js';
import type { JudgeFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan judge parenting -- examples/parenting-wrong.cpp
  bestplan judge soccer --cases tests --time-limit 10 -- pypy3 mine.py
  bestplan judge pairs.format --reference brute.py -- mine.cpp

The programs run with your own rights: this is no sandbox.`;

export function addJudge(program: Command): void {
  const command = program
    .command('judge')
    .description('run your program on a suite of tests, as a contest would')
    .usage('<problem> [options] -- <command or source file>')
    .argument('[problem]', 'an id from "bestplan list", or a .format file; optional with --cases')
    .argument(...PROGRAM_ARGUMENT)
    .option('--cases <dir>', 'your own tests: a folder of .in files with .ans or .out, or one input file')
    .option('--subtask <name>', 'only the tests of this subtask')
    .option('--json', 'print the report as JSON')
    .addHelpText('after', EXAMPLES);
  addJuryOptions(addLimitOptions(command)).action(async () => {
    const flags = command.opts<JudgeFlags>();
    const { brief, words } = operandsOf(command, flags.cases !== undefined);
    await (await import('./run.js')).runJudge(brief, words, flags);
  });
}
