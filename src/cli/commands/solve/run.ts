import { writeJson } from '../../../problems/common/columns.js';
import { countCases, findCase, readModels, solveEach } from '../../../problems/common/models.js';
import type { Choices, Problem } from '../../../problems/common/problem.js';
import type { AnySolution } from '../../../problems/common/solution.js';
import { requireOwnPlansLegal } from '../../../problems/common/verification.js';
import { isOpen } from '../../../search/best-so-far.js';
import { toText } from '../../../text/decode.js';
import { counted } from '../../../text/wording.js';
import { blaming, claimOutput, type FileKind, type Write } from '../../files.js';
import { warnOfStop } from '../../stopping.js';
import { hasReader, print, printError, readInput } from '../../streams.js';
import { UsageError } from '../../usage-error.js';

export interface SolveFlags {
  readonly json?: boolean;
  readonly proof?: boolean;
  readonly explain?: boolean;
  readonly full?: boolean;
  readonly svg?: string;
  readonly case?: number;
  /** For the whole process. */
  readonly timeLimit?: number;
  readonly seed?: number;
}

interface Request extends SolveFlags {
  /** Time spent waiting for input, which the limit does not count. */
  readonly waitedSeconds: number;
}

/** The part of a file that `--case` leaves. */
interface Selection {
  readonly models: readonly unknown[];
  /** The number in the file of the first of them, from 1. */
  readonly firstCase: number;
  readonly query?: number;
}

/** More explanations than this would no longer fit a few screens. */
const MOST_EXPLAINED = 5;

const SVG: FileKind = {
  name: 'an SVG picture',
  // Its first element, past any declaration and comments.
  holds: (content) => /^\s*<svg[\s>/]/.test(toText(content.subarray(0, 4096)).replace(/<!--.*?-->|<[?!][^>]*>/gs, '')),
};

/** `preread` is the file's content, if the entry point has already read it. */
export async function runSolve(
  problem: Problem,
  file: { readonly path?: string; readonly preread?: Uint8Array },
  flags: SolveFlags,
  settings: Choices,
): Promise<void> {
  const readingSince = process.uptime();
  const input = file.preread ?? readInput(file.path);
  const waitedSeconds = process.uptime() - readingSince;
  const models = await readModels(problem, input, settings).catch(blaming(file.path));
  const picture = flags.svg === undefined ? undefined : claimOutput(flags.svg, { inputs: [file.path], replaces: SVG });
  await answer(problem, select(problem, models, flags.case), { ...flags, waitedSeconds }, picture);
}

async function answer(problem: Problem, selection: Selection, request: Request, picture?: Write): Promise<void> {
  const { models, query } = selection;
  // A picture or an explanation needs a query in its place; results need that query alone.
  const reports = request.explain || picture !== undefined;
  const wanted = request.explain && !request.full ? models.slice(0, MOST_EXPLAINED) : models;
  const all = query === undefined || reports ? await solveAll(problem, wanted, request) : [];
  if (reports) {
    // Checking a proof that nobody asked for can cost more than solving did.
    const shown = (request.explain ? all : all.slice(0, 1)).map((result) =>
      request.proof ? result : { ...result, proof: undefined },
    );
    requireOwnPlansLegal(await problem.verifier(), models, shown, { query: problem.queries && (query ?? 0) });
  }
  try {
    picture?.((await problem.painter()).draw(models[0], all[0], { query }));
    if (picture && request.case === undefined) noteFirstDrawn(problem, models);
  } finally {
    // A picture that fails must not take the plan with it.
    if (request.explain) await printExplanations(problem, selection, all, request);
    else if (request.svg !== '-') await printResults(problem, selection, all, request);
  }
}

async function printResults(
  problem: Problem,
  { models, firstCase, query }: Selection,
  all: AnySolution[],
  request: Request,
): Promise<void> {
  const alone = query === undefined ? undefined : problem.queries?.only(models[0], query);
  const results = alone === undefined ? all : await solveAll(problem, [alone], request);
  if (request.json) return writeJson(results, print);
  warnOfOpenResults(results);
  return print((await problem.text()).format(results, { firstCase }));
}

async function solveAll(problem: Problem, models: readonly unknown[], request: Request): Promise<AnySolution[]> {
  const { seed, waitedSeconds } = request;
  // An explanation tells the proof, and would otherwise solve again for it.
  const proof = request.explain ?? request.proof;
  const search = await problem.search?.();
  if (!search) return solveEach(problem, models, { proof, seed });
  const seconds = request.timeLimit ?? search.defaultSeconds;
  const deadline = seconds && Date.now() + 1000 * (seconds + waitedSeconds - process.uptime());
  return (await import('../../searching.js')).searchInWorkers({ id: problem.id, search, seed, deadline }, models);
}

function select(problem: Problem, models: readonly unknown[], chosen: number | undefined): Selection {
  if (chosen === undefined) return { models, firstCase: 1 };
  const total = countCases(problem, models);
  if (chosen > total) {
    const held = problem.queries ? counted(total, 'query', 'queries') : counted(total, 'case');
    throw new UsageError(`--case ${chosen} is past the end: the input has ${held}`);
  }
  const { index, query } = findCase(problem, models, chosen - 1);
  return { models: [models[index]], firstCase: chosen, query };
}

function noteFirstDrawn(problem: Problem, models: readonly unknown[]): void {
  const total = countCases(problem, models);
  if (total > 1) printError(`Drew ${problem.queries ? 'query' : 'case'} 1 of ${total}; --case picks another.\n`);
}

async function printExplanations(
  problem: Problem,
  { models, query }: Selection,
  results: AnySolution[],
  { full }: SolveFlags,
): Promise<void> {
  const [explainer, verifier] = await Promise.all([problem.explainer(), problem.verifier()]);
  const tell = (index: number, asked?: number): string =>
    explainer.explain(models[index], results[index], { query: asked, full, solvedHere: true });
  for (let index = 0; index < results.length && hasReader(); index++) {
    if (models.length > 1) print(`${index > 0 ? '\n' : ''}Case ${index + 1}\n\n`);
    const queries = full && query === undefined ? problem.queries?.count(models[index]) : undefined;
    print(tell(index, queries === undefined ? query : 0));
    for (let next = 1; next < (queries ?? 0) && hasReader(); next++) {
      requireOwnPlansLegal(verifier, [models[index]], [results[index]], { query: next });
      print(`\n${tell(index, next)}`);
    }
  }
  const untold = models.length - results.length;
  if (untold > 0) print(`\n… and ${counted(untold, 'more case')}; --case picks one, and --full shows all.\n`);
}

function warnOfOpenResults(results: readonly AnySolution[]): void {
  for (const [index, result] of results.entries()) {
    if (isOpen(result)) warnOfStop(result, results.length > 1 ? `case ${index + 1}: ` : '');
  }
}
