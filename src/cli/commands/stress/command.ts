import { type Command, Option } from 'commander';
import { positiveNumber, wholeNumberFrom } from '../../arguments.js';
import { PROGRAM_ARGUMENT } from '../../contestant.js';
import { addJuryOptions, addLimitOptions, operandsOf } from '../../jury-options.js';
import type { StressFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan stress parenting -- examples/parenting-wrong.cpp
  bestplan stress reactor --subtask a-ones --budget 20 -- ./mine
  bestplan stress pairs.format --reference brute.py -- mine.cpp
  bestplan stress --generator gen.py --reference brute.py -- mine.cpp

A .format file describes the input of a problem of your own, in a few lines.
The programs run with your own rights: this is no sandbox.`;

export function addStress(program: Command): void {
  const kind = new Option('--kind <kind>', 'only this kind from "generate --list"; may be repeated');
  const command = program
    .command('stress')
    .description('find a small input on which your program fails')
    .usage('<problem> [options] -- <command or source file>')
    .argument('[problem]', 'an id from "bestplan list", or a .format file; optional with --generator')
    .argument(...PROGRAM_ARGUMENT)
    .option('--out <file>', 'where to save the input (default: a new file in this folder)')
    .option('--budget <seconds>', 'for the whole run, shrinking included', positiveNumber, 60)
    .option('--seed <n>', 'another seed tries other inputs', wholeNumberFrom(0), 1)
    .option('--subtask <name>', 'only inputs of this subtask, while shrinking too')
    .addOption(kind.argParser((name, earlier?: string[]) => [...(earlier ?? []), name]).conflicts('generator'))
    .option('--generator <program>', 'makes the inputs: it gets a seed as its argument, and prints one')
    .addHelpText('after', EXAMPLES);
  addJuryOptions(addLimitOptions(command)).action(async () => {
    const flags = command.opts<StressFlags>();
    const { brief, words } = operandsOf(command, flags.generator !== undefined);
    await (await import('./run.js')).runStress(brief, words, flags);
  });
}
