// From a file to models, and from models to results, for any problem.
import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { readText } from '../../text/read-text.js';
import type { Choices, Problem } from './problem.js';
import type { AnySolution, ProofOptions, SearchOptions } from './solution.js';

/** The models in a file of either format. The schema library is loaded only for JSON. */
export async function readModels(problem: Problem, input: Input, choices: Choices = {}): Promise<unknown[]> {
  const bytes = toUtf8(input);
  if (!looksLikeJson(bytes)) return withSettings(problem, readText(await problem.text(), bytes), choices);
  const [json, { readEachInstance }] = await Promise.all([problem.json(), import('./json-file.js')]);
  const models = readEachInstance(bytes, (data) => json.toModel(data));
  return withSettings(problem, models, choices);
}

export function withSettings(problem: Problem, models: readonly unknown[], choices: Choices): unknown[] {
  const chosen = (problem.settings ?? []).filter(({ flag }) => flag in choices);
  return models.map((model) => chosen.reduce((set, setting) => setting.apply(set, choices[setting.flag]), model));
}

/** Solves one model after another, on this thread. */
export async function solveEach(
  problem: Problem,
  models: readonly unknown[],
  options: ProofOptions & SearchOptions<AnySolution> = {},
): Promise<AnySolution[]> {
  const solver = await problem.solver();
  const results: AnySolution[] = [];
  for (const model of models) results.push(await solver.solve(model, options));
  return results;
}

/** How many cases a file's models hold. A problem with queries counts those. */
export function countCases(problem: Problem, models: readonly unknown[]): number {
  return models.reduce<number>((sum, model) => sum + (problem.queries?.count(model) ?? 1), 0);
}

/** The model that holds a case (from 0), and for a problem with queries, which query that is. */
export function findCase(
  problem: Problem,
  models: readonly unknown[],
  chosen: number,
): { index: number; query?: number } {
  let [index, left] = [0, chosen];
  for (; index < models.length - 1; index++) {
    const count = countCases(problem, [models[index]]);
    if (left < count) break;
    left -= count;
  }
  return { index, query: problem.queries && left };
}
