// One lane of a search, inside a worker. It reports each better result, since it may be terminated at any moment.
import type { AnySolution } from '../problems/common/solution.js';
import { problemWithId } from '../problems/registry.js';

export interface LaneOrder {
  readonly id: string;
  readonly model: unknown;
  readonly seed?: number;
  /** A `Date.now()` time, since each thread has its own `performance` clock. */
  readonly deadline?: number;
  readonly index: number;
  readonly count: number;
}

export type LaneReport = { readonly result: AnySolution; readonly last: boolean } | { readonly failure: string };

export async function runLane(
  { id, model, seed, deadline, index, count }: LaneOrder,
  post: (report: LaneReport) => void,
  takeShared: () => AnySolution | undefined,
): Promise<void> {
  try {
    const search = await problemWithId(id).search?.();
    if (!search) throw new Error(`${id} has no search`);
    const timeLimit = deadline && Math.max(0.001, (deadline - Date.now()) / 1000);
    const onProgress = (result: AnySolution): void => post({ result, last: false });
    post({
      result: await search.run(model, { timeLimit, seed, onProgress }, { index, count, takeShared }),
      last: true,
    });
  } catch (error) {
    post({ failure: error instanceof Error ? error.message : String(error) });
  }
}
