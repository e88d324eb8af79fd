import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check/command.js';
import { addExport } from './commands/export/command.js';
import { addGenerate } from './commands/generate.js';
import { addJudge } from './commands/judge/command.js';
import { addList } from './commands/list.js';
import { addSolve } from './commands/solve/command.js';
import { addStress } from './commands/stress/command.js';
import { addValidate } from './commands/validate.js';
import { EXIT_USAGE, reportFailure } from './failure.js';
import { print, printError } from './streams.js';

const EXAMPLES = `
Examples:
  bestplan solve parenting examples/parenting.txt --explain
  bestplan stress reactor -- mine.cpp

Exit codes: 0 done, 1 a negative verdict, 2 bad usage or unreadable input.`;

/** Runs a command line. `input` is the input of `solve`, if the entry point has already read it. */
export async function main(args: readonly string[], input?: Uint8Array): Promise<void> {
  const program = new Command('bestplan')
    .description('Exact, checked plans for ten hard optimisation problems.')
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (message, write) => write(message.replace(/^error:/, 'bestplan:')),
    })
    .exitOverride();
  addList(program);
  addSolve(program, input);
  addCheck(program);
  addValidate(program);
  addGenerate(program);
  addJudge(program);
  addStress(program);
  addExport(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    else reportFailure(error);
  }
}
