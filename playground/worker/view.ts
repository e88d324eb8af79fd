import { countCases, findCase, solveEach } from '../../src/problems/common/models.js';
import type { StepTable } from '../../src/problems/common/narration.js';
import type { AnySolution } from '../../src/problems/common/solution.js';
import { requireVerified, verifyResult } from '../../src/problems/common/verification.js';
import { grouped } from '../../src/text/wording.js';
import type { Progress, View } from '../protocol.js';
import type { Solved } from './solve-job.js';

const OUTPUT_BYTES_SHOWN = 4000;

interface Shown {
  readonly view: View;
  readonly table: StepTable | undefined;
}

/** Verifies, explains and draws the `wanted`th case or query, or the last one if there are fewer. */
export async function viewOf(solved: Solved, wanted: number, report: (progress: Progress) => void): Promise<Shown> {
  const { problem, models, json, output, milliseconds, stopped } = solved;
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
  let table: StepTable | undefined;
  const explanation = explainer.explain(model, solution, {
    query,
    solvedHere: true,
    onSteps: (steps) => (table = steps),
  });
  const view = {
    index,
    count,
    status: solution.status,
    value: await describeValue(solved, headlined),
    bound: 'bound' in solution ? solution.bound : undefined,
    verification,
    explanation,
    steps: table && { headings: table.headings, count: table.count },
    picture: painter.draw(model, solution, { query }),
    json,
    output,
    milliseconds,
    stopped,
    outputStart: `${await output.slice(0, OUTPUT_BYTES_SHOWN).text()}${cut}`,
  };
  return { view, table };
}

/** A step's cells, as the explanation writes them. */
export function tellStep(table: StepTable, step: number): string[] {
  const isName = table.headings.map((heading) => table.names?.includes(heading));
  return table
    .row(step)
    .map((cell, column) => (typeof cell === 'string' || isName[column] ? String(cell) : grouped(cell)));
}

async function describeValue({ problem }: Solved, solution: AnySolution): Promise<string> {
  if (solution.status === 'infeasible') return 'No plan exists';
  if (solution.status === 'unknown') return 'No plan found yet';
  return (await problem.answers()).describe(solution.value);
}
