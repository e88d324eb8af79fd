import type { Command } from 'commander';
import { addSettings, chosenSettings, findProblem, positiveNumber } from '../../arguments.js';
import type { CheckFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan check parenting examples/parenting.txt examples/parenting.ans
  bestplan check expedition inputs answers`;

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('replay an answer, and compare it with the optimum')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument('<input>', "a file in the statement's format or JSON; - for standard input; or a folder of NAME.in")
    .argument('<answer>', "the statement's output or JSON solutions; - for standard input; or a folder of NAME.out")
    .option('--thresholds <file>', "score the plan against the contest's thresholds (default: NAME.ans beside NAME.in)")
    .option('--time-limit <seconds>', 'for our search on one input (default: 10, or 1 with thresholds)', positiveNumber)
    .addHelpText('after', EXAMPLES);
  addSettings(command).action(async (id: string, input: string, answer: string, flags: CheckFlags) => {
    const problem = findProblem(id);
    const settings = chosenSettings(command, problem.id);
    await (await import('./run.js')).runCheck({ ...flags, problem, settings }, input, answer);
  });
}
