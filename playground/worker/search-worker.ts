// One search on one lane. It posts each better result, since it may be terminated at any moment.
import type { AnySolution } from '../../src/problems/common/solution.js';
import { problems } from '../../src/problems/registry.js';
import type { SearchOrder, SearchReport } from './search.js';

const post = (report: SearchReport): void => postMessage(report);

async function run({ problem, instance, deadline }: SearchOrder): Promise<AnySolution> {
  const search = await problems.find(({ id }) => id === problem)?.search?.();
  if (!search) throw new Error(`${problem} has no search`);
  const timeLimit = deadline && Math.max(0.001, (deadline - Date.now()) / 1000);
  const onProgress = (solution: AnySolution): void => post({ solution, last: false });
  return search.run(instance, { timeLimit, onProgress }, { index: 0, count: 1, takeShared: () => undefined });
}

addEventListener('message', ({ data }: MessageEvent<SearchOrder>) => {
  run(data).then(
    (solution) => post({ solution, last: true }),
    (error: unknown) => post({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
