// What the searches reach in ten seconds, on the large generated families.

import { readFileSync, writeFileSync } from 'node:fs';
import { readJson, solutionSchema } from '../src/problems/common/json.js';
import { readModels } from '../src/problems/common/models.js';
import type { AnySolution } from '../src/problems/common/solution.js';
import { generateInput } from '../src/problems/common/testing.js';
import { verifyResult } from '../src/problems/common/verification.js';
import { problems } from '../src/problems/registry.js';
import { BESTPLAN, timeProcess, WORK } from './process.js';
import { type BenchOptions, isChosen, startTable } from './table.js';

/** Whether all plans were legal. */
export async function benchQuality(options: BenchOptions): Promise<boolean> {
  const printRow = startTable({
    Problem: -10,
    Kind: -20,
    Status: -10,
    Value: 12,
    Bound: 12,
    Gap: 7,
    Seconds: 7,
    Plan: -7,
  });
  const [input, output] = [`${WORK}/input.txt`, `${WORK}/ours.out`];
  let allLegal = true;
  for (const problem of problems) {
    if (!('search' in problem) || !isChosen(options, problem.id)) continue;
    const [verifier, testing] = await Promise.all([problem.verifier(), problem.testing()]);
    for (const kind of testing.kinds.filter(({ tier }) => tier === 'worst' || tier === 'beyond')) {
      writeFileSync(input, generateInput(testing, kind, options.seed));
      const seconds =
        timeProcess([...BESTPLAN, 'solve', problem.id, '--json', '--time-limit', '10'], input, output) / 1000;
      const [solution] = JSON.parse(readFileSync(output, 'utf8')) as AnySolution<number>[];
      const [model] = await readModels(problem, readFileSync(input));
      const result = readJson(solutionSchema((await problem.json()).solutionShape), solution);
      const legal = verifyResult(verifier, model, result).ok;
      allLegal &&= legal;
      printRow(
        problem.id,
        kind.name,
        solution.status,
        ...figures(solution),
        seconds.toFixed(1),
        legal ? 'legal' : 'ILLEGAL',
      );
    }
  }
  return allLegal;
}

function figures(solution: AnySolution<number>): (string | number)[] {
  if (solution.status === 'infeasible') return ['', '', ''];
  if (solution.status === 'unknown') return ['', solution.bound, ''];
  const bound = solution.status === 'optimal' ? solution.value : solution.bound;
  return [solution.value, bound, `${((100 * (bound - solution.value)) / Math.max(1, Math.abs(bound))).toFixed(2)}%`];
}
