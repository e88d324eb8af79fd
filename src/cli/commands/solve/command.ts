import { type Command, Option } from 'commander';
import type { Problem } from '../../../problems/common/problem.js';
import { problems } from '../../../problems/registry.js';
import { listed } from '../../../text/wording.js';
import { addSettings, chosenSettings, findProblem, positiveNumber, wholeNumberFrom } from '../../arguments.js';
import { isFolder } from '../../input-folder.js';
import { UsageError } from '../../usage-error.js';
import { runSolve, type SolveFlags } from './run.js';

const EXAMPLES = `
Examples:
  bestplan solve parenting examples/parenting.txt
  bestplan solve parenting examples/parenting.json --explain --svg rota.svg
  bestplan solve expedition inputs --out answers`;

const OUT = 'answer several files or folders, each NAME.in in <dir>/NAME.out; only a better plan replaces a file';

export function addSolve(program: Command, preread: Uint8Array | undefined): void {
  const command = program
    .command('solve')
    .description('find the best plan')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument('[input...]', "a file in the statement's format or JSON; standard input if absent or -")
    .addOption(new Option('--out <dir>', OUT).conflicts(['explain', 'svg', 'case']))
    .option('--json', 'print the solutions, plans included, as a JSON array')
    .option('--proof', 'with --json: add a proof that "check" accepts without solving')
    .addOption(new Option('--explain', 'tell the plan, and why none is better').conflicts('json'))
    .option('--full', 'with --explain: leave out no step, list or case')
    .option('--svg <file>', 'draw the plan; - prints the picture alone')
    .option('--case <n>', 'only this case of the file, or this query (from 1)', wholeNumberFrom(1))
    .option('--time-limit <seconds>', 'stop a search, and give the best plan found', positiveNumber)
    .option('--seed <n>', "fix a search's random choices", wholeNumberFrom(0))
    .addHelpText('after', EXAMPLES);
  addSettings(command).action(async (id: string, inputs: string[], flags: SolveFlags & { out?: string }) => {
    const problem = findProblem(id);
    const settings = chosenSettings(command, problem.id);
    if (flags.full && !flags.explain) throw new UsageError('--full needs --explain, whose steps it shows in full');
    if (flags.svg === '-' && (flags.json || flags.explain)) {
      throw new UsageError(`--svg - and --${flags.json ? 'json' : 'explain'} cannot share standard output`);
    }
    if (flags.proof) requireProofs(problem, flags);
    if (flags.out === undefined) {
      if (inputs.length > 1) throw new UsageError('several inputs need --out DIR, where each gets its answer');
      if (inputs.some(isFolder))
        throw new UsageError(`cannot read ${inputs[0]}: it is a folder, which needs --out DIR`);
      return runSolve(problem, { path: inputs[0], preread }, flags, settings);
    }
    if (inputs.length === 0 || inputs.includes('-')) {
      throw new UsageError('--out names each answer after its input, so it needs files or folders');
    }
    return (await import('./to-folder.js')).solveToFolder(problem, { inputs, folder: flags.out }, flags, settings);
  });
}

function requireProofs(problem: Problem, flags: SolveFlags): void {
  if (!problem.proves) {
    const proving = problems.filter(({ proves }) => proves).map(({ id }) => id);
    throw new UsageError(`${problem.id} has no proofs; --proof is for ${listed(proving)}`);
  }
  if (!flags.json) throw new UsageError('--proof needs --json, since only JSON has a place for a proof');
}
