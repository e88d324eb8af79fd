import type { Command } from 'commander';
import { addSettings, chosenSettings, findProblem, positiveNumber, wholeNumberFrom } from '../../arguments.js';
import { PROGRAM_ARGUMENT } from '../../contestant.js';
import type { StressFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan stress parenting -- examples/parenting-wrong.cpp
  bestplan stress reactor --budget 20 --out small.in -- ./mine

The program runs with your own rights: this is no sandbox.`;

export function addStress(program: Command): void {
  const command = program
    .command('stress')
    .description('find a small input on which your program fails')
    .usage('<problem> [options] -- <command or source file>')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument(...PROGRAM_ARGUMENT)
    .option('--out <file>', 'where to save the input (default: a new file in this folder)')
    .option('--budget <seconds>', 'for the whole run, shrinking included', positiveNumber, 60)
    .option('--seed <n>', 'another seed tries other inputs', wholeNumberFrom(0), 1)
    .option('--time-limit <seconds>', "for one test (default: the statement's)", positiveNumber)
    .addHelpText('after', EXAMPLES);
  addSettings(command).action(async (id: string, words: string[], flags: StressFlags) => {
    const settings = chosenSettings(command, findProblem(id).id);
    await (await import('./run.js')).runStress({ problem: id, settings }, words, flags);
  });
}
