// The two ends of a solution that stands alone.
import { Scanner } from '../../text/scanner.js';
import { readAll } from './io.js';

interface Searcher<Model, Result> {
  read(scanner: Scanner): Model[];
  solve(model: Model, options: { timeLimit: number }): Promise<Result>;
  format(results: readonly Result[]): string;
}

const SEARCH_SECONDS = 10;

export function submit(problem: { solvePlain(input: Uint8Array): string | Uint8Array }): void {
  try {
    process.stdout.write(problem.solvePlain(readAll(0)));
  } catch (error) {
    if (!(error instanceof Error && error.name === 'InputError')) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exitCode = 2;
  }
}

export async function submitSearch<Model, Result>(problem: Searcher<Model, Result>): Promise<void> {
  const [model] = problem.read(new Scanner(readAll(0)));
  process.stdout.write(problem.format([await problem.solve(model, { timeLimit: SEARCH_SECONDS })]));
}
