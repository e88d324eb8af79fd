import { existsSync, statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { pointsFor, thresholdsIn } from '../../../problems/common/answers.js';
import { checkAnswer, SEARCH_SECONDS } from '../../../problems/common/check.js';
import { readModels } from '../../../problems/common/models.js';
import type { Choices, Problem } from '../../../problems/common/problem.js';
import type { AnySolution } from '../../../problems/common/solution.js';
import { workThrough } from '../../batch.js';
import { EXIT_NEGATIVE } from '../../failure.js';
import { blaming, naming } from '../../files.js';
import { inputsIn, isFolder } from '../../input-folder.js';
import { searchFor } from '../../searching.js';
import { isStandardInput, print, readInput } from '../../streams.js';
import { fileError, UsageError } from '../../usage-error.js';
import { type Finding, findingText, isNegative, rowText, totalText } from './report.js';

export interface CheckFlags {
  readonly thresholds?: string;
  readonly timeLimit?: number;
}

interface Request extends CheckFlags {
  readonly problem: Problem;
  readonly settings: Choices;
}

/** Where thresholds give the score, our own plan is only for comparison. */
const SCORED_SECONDS = 1;

export async function runCheck(request: Request, input: string, answer: string): Promise<void> {
  const { problem, thresholds } = request;
  if (thresholds !== undefined && !(await problem.answers()).readThresholds) {
    throw new UsageError(`--thresholds does not apply to ${problem.id}, whose contest had none`);
  }
  if ([input, answer, thresholds ?? ''].filter(isStandardInput).length > 1) {
    throw new UsageError('only one file can be standard input');
  }
  const findings = await (isFolder(input) ? checkFolder(request, input, answer) : checkFile(request, input, answer));
  if (findings.some(isNegative)) process.exitCode ??= EXIT_NEGATIVE;
}

async function checkFile(request: Request, input: string, answer: string): Promise<Finding[]> {
  const path = isFolder(answer) && !isStandardInput(input) ? answerIn(answer, parse(input).name) : answer;
  const finding = await examine(request, input, () => readInput(path), { answerPath: path });
  print(findingText(finding));
  return [finding];
}

async function checkFolder(request: Request, inputFolder: string, answerFolder: string): Promise<Finding[]> {
  if (request.thresholds !== undefined) {
    throw new UsageError('--thresholds is for one input; in a folder, each NAME.in is scored by its NAME.ans');
  }
  requireFolder(answerFolder);
  const inputs = inputsIn(inputFolder);
  const findings: Finding[] = [];
  await workThrough(request.problem, inputs, async ({ name, path }, label) => {
    const answerPath = answerIn(answerFolder, name);
    const read = (): Uint8Array | undefined => (existsSync(answerPath) ? readInput(answerPath) : undefined);
    const finding = await examine(request, path, read, { answerPath, label });
    findings.push(finding);
    return rowText(finding);
  });
  print(totalText(findings, inputs.length));
  return findings;
}

function requireFolder(path: string): void {
  try {
    if (path === '-' || !statSync(path).isDirectory()) throw new UsageError('a folder of inputs needs one of answers');
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

/** The file that `solve --out` would write, with or without `--json`. */
function answerIn(folder: string, name: string): string {
  const paths = ['out', 'json'].map((extension) => join(folder, `${name}.${extension}`));
  return paths.find(existsSync) ?? paths[0];
}

async function examine(
  request: Request,
  input: string,
  readAnswer: () => Uint8Array | undefined,
  { answerPath, label }: { readonly answerPath: string; readonly label?: string },
): Promise<Finding> {
  const { problem } = request;
  const models = await readModels(problem, readInput(input), request.settings).catch(blaming(input));
  const thresholds = await thresholdsFor(request, models, input, answerPath);
  const outOf = thresholds && thresholds.length * models.length;
  const answer = readAnswer();
  if (!answer) return { outcome: 'missing', message: `there is no ${answerPath}`, score: 0, points: 0, outOf };
  const seconds = request.timeLimit ?? (thresholds ? SCORED_SECONDS : SEARCH_SECONDS);
  const solve = (open: readonly unknown[]): Promise<AnySolution[]> => searchFor(problem, open, { seconds, label });
  const { verdict, claims, byProof, replays } = await checkAnswer(problem, models, answer, problem.search && { solve });
  const scores = thresholds && verdict.outcome !== 'wrong';
  const points = scores ? claims.reduce((sum, claim) => sum + pointsFor(claim, thresholds), 0) : 0;
  return { ...verdict, points, outOf, byProof, replay: models.length === 1 ? replays[0] : undefined };
}

/** Those of `--thresholds`, or else of the NAME.ans beside NAME.in. */
async function thresholdsFor(
  { problem, thresholds }: Request,
  models: readonly unknown[],
  input: string,
  answerPath: string,
): Promise<number[] | undefined> {
  const answers = await problem.answers();
  if (thresholds !== undefined) return naming(thresholds, () => answers.readThresholds?.(readInput(thresholds)));
  const beside = input.replace(/\.in$/, '.ans');
  if (!answers.readThresholds || beside === input || resolve(beside) === resolve(answerPath)) return undefined;
  return existsSync(beside) ? naming(beside, () => thresholdsIn(answers, models, readInput(beside))) : undefined;
}
