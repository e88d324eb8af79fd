import type { Command } from 'commander';
import { addSettings, chosenSettings, findProblem, positiveNumber } from '../../arguments.js';
import { PROGRAM_ARGUMENT } from '../../contestant.js';
import type { JudgeFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan judge parenting -- examples/parenting-wrong.cpp
  bestplan judge soccer --cases tests --time-limit 10 -- pypy3 mine.py

The program runs with your own rights: this is no sandbox.`;

export function addJudge(program: Command): void {
  const command = program
    .command('judge')
    .description('run your program on a suite of tests, as a contest would')
    .usage('<problem> [options] -- <command or source file>')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument(...PROGRAM_ARGUMENT)
    .option('--cases <dir>', 'your own tests: a folder of .in files with .ans or .out, or one input file')
    .option('--json', 'print the report as JSON')
    .option('--time-limit <seconds>', "for one test (default: the statement's)", positiveNumber)
    .option('--memory-limit <mb>', "peak resident memory (default: the statement's)", positiveNumber)
    .addHelpText('after', EXAMPLES);
  addSettings(command).action(async (id: string, words: string[], flags: JudgeFlags) => {
    const settings = chosenSettings(command, findProblem(id).id);
    await (await import('./run.js')).runJudge({ problem: id, settings }, words, flags);
  });
}
