// `solve --out`: an answer file for each input.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import type { Answers, Claim } from '../../../problems/common/answers.js';
import { readAnswer } from '../../../problems/common/check.js';
import { writeJson } from '../../../problems/common/columns.js';
import { readModels, solveEach } from '../../../problems/common/models.js';
import type { Choices, Problem } from '../../../problems/common/problem.js';
import type { AnySolution } from '../../../problems/common/solution.js';
import { standing } from '../../../problems/common/standing.js';
import { judgeClaim, referenceOf } from '../../../problems/common/verdict.js';
import { requireOwnPlansLegal } from '../../../problems/common/verification.js';
import { isOpen } from '../../../search/best-so-far.js';
import { looksLikeJson, skipSpaces, toUtf8 } from '../../../text/decode.js';
import { InputError } from '../../../text/input-error.js';
import { printable } from '../../../text/printable.js';
import { counted } from '../../../text/wording.js';
import { workThrough } from '../../batch.js';
import { reportFailure } from '../../failure.js';
import { claimFolder, claimOutput, type FileKind, type Write } from '../../files.js';
import { inputsIn, isFolder, type NamedInput } from '../../input-folder.js';
import { searchFor } from '../../searching.js';
import { readInput } from '../../streams.js';
import { UsageError } from '../../usage-error.js';
import type { SolveFlags } from './run.js';

interface Job extends NamedInput {
  readonly target: string;
  readonly write: Write;
}

/** Whether a file answers an input is asked once that input has been read. */
const ASKED_LATER: FileKind = { name: 'an answer', holds: () => true };

export async function solveToFolder(
  problem: Problem,
  files: { readonly inputs: readonly string[]; readonly folder: string },
  flags: SolveFlags,
  settings: Choices,
): Promise<void> {
  const extension = flags.json ? '.json' : '.out';
  const inputs = distinct(files.inputs.flatMap(reporting(inputsAt)), extension);
  if (inputs.length === 0) return;
  claimFolder(files.folder);
  const namedAsOutputs = inputs.map(({ path }) => path).filter((path) => path.endsWith(extension));
  const claim = (input: NamedInput): Job[] => {
    const target = join(files.folder, input.name + extension);
    claimFolder(resolve(dirname(target)));
    const rules = { inputs: [input.path, ...namedAsOutputs], replaces: ASKED_LATER };
    return [{ ...input, target, write: claimOutput(target.startsWith('-') ? `./${target}` : target, rules) }];
  };
  await workThrough(problem, inputs.flatMap(reporting(claim)), async (job, label) => {
    const models = await readModels(problem, readInput(job.path), settings);
    return solveOne(problem, models, job, { ...flags, label });
  });
}

/** An item that fails is reported, and left out. */
function reporting<Item, Made>(make: (item: Item) => Made[]): (item: Item) => Made[] {
  return (item) => {
    try {
      return make(item);
    } catch (error) {
      reportFailure(error);
      return [];
    }
  };
}

function inputsAt(path: string): NamedInput[] {
  if (isFolder(path)) return inputsIn(path);
  // Reading a path that leads nowhere says why, before a folder is made for nothing.
  if (!existsSync(path)) readInput(path);
  return [{ name: parse(path).name, path }];
}

/** An input that is named twice counts once. */
function distinct(inputs: readonly NamedInput[], extension: string): NamedInput[] {
  const byName = new Map<string, NamedInput>();
  for (const input of inputs) {
    const first = byName.get(input.name) ?? input;
    if (resolve(first.path) !== resolve(input.path)) {
      throw new UsageError(`${first.path} and ${input.path} would both be answered in ${input.name}${extension}`);
    }
    byName.set(input.name, first);
  }
  return [...byName.values()];
}

async function solveOne(
  problem: Problem,
  models: readonly unknown[],
  { target, write }: Job,
  { json = false, proof, seed, timeLimit, label }: SolveFlags & { readonly label: string },
): Promise<string> {
  let stored = await storedClaims(problem, models, target, json);
  const results = problem.search
    ? await searchFor(problem, models, { seconds: timeLimit, seed, label })
    : await solveEach(problem, models, { proof });
  // Another run may have written there meanwhile.
  if (problem.search) stored = await storedClaims(problem, models, target, json);
  const answers = await problem.answers();
  const found = summary(answers, results);
  if (stored) {
    const standings = stored.map((claim, index) => standing(answers, results[index], claim, 'search' in problem));
    const which = (index: number): string => (models.length > 1 ? `case ${index + 1}: ` : '');
    const [foreign, worse] = [standings.indexOf('foreign'), standings.indexOf('worse')];
    if (foreign >= 0) {
      const { message } = judgeClaim(answers, stored[foreign], referenceOf(results[foreign]));
      throw noAnswer(target, which(foreign) + message);
    }
    if (worse >= 0) {
      const held = stored[worse].says === 'value' ? answers.describe(stored[worse].value) : 'no plan exists';
      return `kept ${printable(target)} (${which(worse)}${held}); this run found ${found}`;
    }
    if (!standings.includes('better')) return `kept ${printable(target)}, which is as good: ${found}`;
    requireOwnPlansLegal(await problem.verifier(), models, results);
  }
  write(json ? jsonOf(results) : (await problem.text()).format(results));
  return `${stored ? 'improved' : 'wrote'} ${printable(target)}: ${found}`;
}

/** What the file at `target` says of each instance, if it holds anything. Any other content is refused. */
async function storedClaims(
  problem: Problem,
  models: readonly unknown[],
  target: string,
  json: boolean,
): Promise<Claim<unknown>[] | undefined> {
  if (!statSync(target, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    const bytes = toUtf8(readInput(target));
    if (skipSpaces(bytes, 0) === bytes.length) return undefined;
    if (looksLikeJson(bytes) !== json) throw new InputError(json ? 'it is not JSON' : 'it is JSON');
    const claims = (await readAnswer(problem, models, bytes)).map(({ claim }) => claim);
    for (const claim of claims) if (claim.says === 'illegal') throw new InputError(claim.reason);
    return claims;
  } catch (error) {
    throw error instanceof InputError ? noAnswer(target, error.message) : error;
  }
}

function noAnswer(target: string, why: string): UsageError {
  return new UsageError(
    `cannot write ${target}: it exists, and is no answer to this input (${why}); remove it, or choose another folder`,
  );
}

function summary(answers: Answers<unknown, unknown>, results: readonly AnySolution[]): string {
  const open = results.filter(isOpen).length;
  if (results.length > 1) return `${counted(results.length, 'case')}${open > 0 ? `, ${open} of them not proved` : ''}`;
  const [result] = results;
  if (result.status === 'infeasible') return 'no plan exists';
  if (result.status === 'unknown') return `no plan yet, and a bound of ${result.bound}`;
  const proved = result.status === 'optimal' ? 'the optimum' : `not proved optimal (the bound is ${result.bound})`;
  return `${answers.describe(result.value)}, ${proved}`;
}

function jsonOf(results: readonly AnySolution[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  writeJson(results, (chunk) => chunks.push(chunk.slice()));
  return Buffer.concat(chunks);
}
