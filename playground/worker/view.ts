import { countCases, findCase, solveEach } from '../../src/problems/common/models.js';
import type { AnySolution } from '../../src/problems/common/solution.js';
import { requireVerified, verifyResult } from '../../src/problems/common/verification.js';
import type { Progress, View } from '../protocol.js';
import type { Solved } from './solve-job.js';

const OUTPUT_BYTES_SHOWN = 4000;

/** Verifies, explains and draws the `wanted`th case or query, or the last one if there are fewer. */
export async function viewOf(solved: Solved, wanted: number, report: (progress: Progress) => void): Promise<View> {
  const { problem, models, json, output, milliseconds } = solved;
  const count = countCases(problem, models);
  const index = Math.max(0, Math.min(wanted, count - 1));
  const { index: chosen, query } = findCase(problem, models, index);
  const [model, solution] = [models[chosen], solved.results[chosen]];
  const [verifier, explainer, painter] = await Promise.all([
    problem.verifier(),
    problem.explainer(),
    problem.painter(),
  ]);

  report({ doing: 'Verifying' });
  const verification = verifyResult(verifier, model, solution, { query });
  requireVerified(verification);
  const [headlined] =
    query === undefined ? [solution] : await solveEach(problem, [problem.queries?.only(model, query)]);
  report({ doing: 'Drawing' });
  const cut = output.size > OUTPUT_BYTES_SHOWN ? '…\nThe download has all of it.' : '';
  return {
    index,
    count,
    status: solution.status,
    value: await describeValue(solved, headlined),
    bound: 'bound' in solution ? solution.bound : undefined,
    verification,
    explanation: explainer.explain(model, solution, { query }),
    picture: new Blob([painter.draw(model, solution, { query })], { type: 'image/svg+xml' }),
    json,
    output,
    milliseconds,
    outputStart: `${await output.slice(0, OUTPUT_BYTES_SHOWN).text()}${cut}`,
  };
}

async function describeValue({ problem }: Solved, solution: AnySolution): Promise<string> {
  if (solution.status === 'infeasible') return 'No plan exists';
  if (solution.status === 'unknown') return 'No plan found yet';
  return (await problem.answers()).describe(solution.value);
}
