import { type Command, Option } from 'commander';
import type { Library, Problem } from '../../../problems/common/problem.js';
import type { AnySolution } from '../../../problems/common/solution.js';
import { problems } from '../../../problems/registry.js';
import { counted, listed } from '../../../text/wording.js';
import { addSettings, chosenSettings, findProblem, positiveNumber, wholeNumberFrom } from '../../arguments.js';
import { naming, refuseToOverwrite, writeWhole } from '../../files.js';
import { print, printError, readInput } from '../../streams.js';
import { UsageError } from '../../usage-error.js';
import { type SolveRequest, solveAll, warnOfOpenResults } from './solve-all.js';

interface SolveFlags {
  json?: boolean;
  proof?: boolean;
  explain?: boolean;
  svg?: string;
  case?: number;
  timeLimit?: number;
  seed?: number;
}

/** The part of a file that `--case` leaves. */
interface Selection {
  readonly instances: readonly unknown[];
  /** The number in the file of the first of them, from 1. */
  readonly firstCase: number;
  readonly query?: number;
}

/** More explanations than this would no longer fit a few screens. */
const MOST_EXPLAINED = 5;

const EXAMPLES = `
Examples:
  bestplan solve parenting examples/parenting.txt
  bestplan solve parenting examples/parenting.json --explain --svg rota.svg`;

export function addSolve(program: Command, preread: Uint8Array | undefined): void {
  const command = program
    .command('solve')
    .description('find the best plan')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument('[input]', "a file in the statement's format or JSON; standard input if absent or -")
    .option('--json', 'print the solutions, plans included, as a JSON array')
    .option('--proof', 'with --json: add a proof that "check" accepts without solving')
    .addOption(new Option('--explain', 'tell the plan step by step').conflicts('json'))
    .option('--svg <file>', 'draw the plan')
    .option('--case <n>', 'only this case of the file, or this query (from 1)', wholeNumberFrom(1))
    .option('--time-limit <seconds>', 'stop a search, and give the best plan found', positiveNumber)
    .option('--seed <n>', "fix a search's random choices", wholeNumberFrom(0))
    .addHelpText('after', EXAMPLES);
  addSettings(command).action(async (id: string, path: string | undefined, flags: SolveFlags) => {
    const problem = findProblem(id);
    const withSettings = chosenSettings(command, problem);
    if (flags.proof) requireProofs(problem, flags);
    if (flags.svg !== undefined) refuseToOverwrite(flags.svg, path);
    const library = await problem.library();
    const readingSince = process.uptime();
    const input = preread ?? readInput(path);
    const waitedSeconds = process.uptime() - readingSince;
    const selection = select(problem, naming(path, () => library.parse(input)).map(withSettings), flags.case);
    await answer(problem, selection, { ...flags, waitedSeconds });
  });
}

async function answer(problem: Problem, selection: Selection, flags: SolveFlags & SolveRequest): Promise<void> {
  const { instances, firstCase, query } = selection;
  const library = await problem.library();
  // A picture or an explanation needs a query in its place; results need that query alone.
  const alone = query === undefined ? undefined : problem.queries?.only(instances[0], query);
  const needsAll = alone === undefined || flags.explain || flags.svg !== undefined;
  const solutions = needsAll ? await solveAll(problem, instances, flags) : [];
  if (flags.svg !== undefined) {
    writeWhole(flags.svg, await library.draw(instances[0], solutions[0], { query }));
    if (flags.case === undefined) noteFirstDrawn(problem, instances);
  }
  if (flags.explain) return print(explanations(library, selection, solutions));
  const results = alone === undefined ? solutions : await solveAll(problem, [alone], flags);
  if (flags.json) return print(asJson(results));
  warnOfOpenResults(results);
  return print(library.format(results, { firstCase }));
}

function requireProofs(problem: Problem, flags: SolveFlags): void {
  if (!problem.proves) {
    const proving = problems.filter(({ proves }) => proves).map(({ id }) => id);
    throw new UsageError(`${problem.id} has no proofs; --proof is for ${listed(proving)}`);
  }
  if (!flags.json) throw new UsageError('--proof needs --json, since only JSON has a place for a proof');
}

function select(problem: Problem, instances: readonly unknown[], chosen: number | undefined): Selection {
  if (chosen === undefined) return { instances, firstCase: 1 };
  const counts = caseCounts(problem, instances);
  let left = chosen - 1;
  for (const [index, count] of counts.entries()) {
    if (left < count) return { instances: [instances[index]], firstCase: chosen, query: problem.queries && left };
    left -= count;
  }
  const total = chosen - 1 - left;
  const held = problem.queries ? counted(total, 'query', 'queries') : counted(total, 'case');
  throw new UsageError(`--case ${chosen} is past the end: the input has ${held}`);
}

/** How many of the numbers that `--case` counts each instance takes. */
function caseCounts(problem: Problem, instances: readonly unknown[]): number[] {
  return instances.map((instance) => problem.queries?.count(instance) ?? 1);
}

function noteFirstDrawn(problem: Problem, instances: readonly unknown[]): void {
  const total = caseCounts(problem, instances).reduce((sum, count) => sum + count, 0);
  if (total > 1) printError(`Drew ${problem.queries ? 'query' : 'case'} 1 of ${total}; --case picks another.\n`);
}

function explanations(
  library: Library<unknown, AnySolution>,
  { instances, query }: Selection,
  solutions: readonly AnySolution[],
): string {
  if (instances.length === 1) return library.explain(instances[0], solutions[0], { query });
  const told = instances
    .slice(0, MOST_EXPLAINED)
    .map((instance, index) => `Case ${index + 1}\n\n${library.explain(instance, solutions[index])}`);
  const untold = instances.length - told.length;
  return [...told, ...(untold > 0 ? [`… and ${counted(untold, 'more case')}; --case picks one.\n`] : [])].join('\n');
}

/** One solution on each line. */
function asJson(solutions: readonly AnySolution[]): string {
  return `[\n${solutions.map((solution) => JSON.stringify(solution)).join(',\n')}\n]\n`;
}
