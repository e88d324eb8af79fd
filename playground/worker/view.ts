import type { AnySolution } from '../../src/problems/common/solution.js';
import type { Progress, View } from '../protocol.js';
import type { Solved } from './solve-job.js';

const OUTPUT_BYTES_SHOWN = 4000;

/** Verifies, explains and draws the `wanted`th case or query, or the last one if there are fewer. */
export async function viewOf(solved: Solved, wanted: number, report: (progress: Progress) => void): Promise<View> {
  const { problem, library, json, output, milliseconds } = solved;
  const counts = solved.instances.map((instance) => problem.queries?.count(instance) ?? 1);
  const count = counts.reduce((sum, each) => sum + each, 0);
  const index = Math.max(0, Math.min(wanted, count - 1));
  let [chosen, within] = [0, index];
  while (chosen < counts.length - 1 && within >= counts[chosen]) within -= counts[chosen++];
  const [instance, solution] = [solved.instances[chosen], solved.solutions[chosen]];
  const query = problem.queries && count > 0 ? within : undefined;

  report({ doing: 'Verifying' });
  const verification = library.verify(instance, solution);
  const headlined = query === undefined ? solution : await library.solve(problem.queries?.only(instance, query));
  report({ doing: 'Drawing' });
  const cut = output.size > OUTPUT_BYTES_SHOWN ? '…\nThe download has all of it.' : '';
  return {
    index,
    count,
    status: solution.status,
    value: await describeValue(solved, headlined),
    bound: 'bound' in solution ? solution.bound : undefined,
    verification,
    explanation: library.explain(instance, solution, { query }),
    picture: new Blob([await library.draw(instance, solution, { query })], { type: 'image/svg+xml' }),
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
