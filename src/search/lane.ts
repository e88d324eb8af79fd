// One lane of a search, as a rule inside a worker. It reports each better result, since it may be terminated at any moment.
import type { Search } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import { problemWithId } from '../problems/registry.js';

/** A turn at one instance. It cancels the orders before it. */
export interface LaneOrder {
  readonly turn: number;
  readonly id: string;
  readonly model: unknown;
  readonly best: AnySolution;
  readonly seed?: number;
  /** Counted from when the lane begins, so that no instance pays for starting it. */
  readonly seconds: number;
  /** A `Date.now()` time, since each thread has its own `performance` clock. */
  readonly deadline: number;
  readonly index: number;
  readonly count: number;
}

/** An order, or the best that all lanes have reached in the present one. */
export type LaneMessage = LaneOrder | { readonly shared: AnySolution };

/** The first report of a turn has no result. After a failure, the lane is of no more use. */
export type LaneReport =
  { readonly turn: number; readonly result?: AnySolution; readonly last?: boolean } | { readonly failure: string };

export class LaneServer {
  private cancel = new AbortController();
  private shared: AnySolution | undefined;
  private idle = Promise.resolve();

  /** Without `search`, it loads the one that an order names. */
  constructor(
    private readonly report: (report: LaneReport) => void,
    private readonly search?: Search<unknown, AnySolution>,
  ) {}

  post(message: LaneMessage): void {
    if ('shared' in message) {
      this.shared = message.shared;
      return;
    }
    this.terminate();
    this.cancel = new AbortController();
    this.shared = message.best;
    const { signal } = this.cancel;
    this.idle = this.idle.then(() => this.run(message, signal)).catch((error) => this.report(failureOf(error)));
  }

  terminate(): void {
    this.cancel.abort();
  }

  private async run(order: LaneOrder, signal: AbortSignal): Promise<void> {
    const { turn, id, model, seed, seconds, deadline, index, count } = order;
    const search = this.search ?? (await problemWithId(id).search?.());
    if (!search) throw new Error(`${id} has no search`);
    if (signal.aborted) return;
    this.report({ turn });
    const takeShared = (): AnySolution | undefined => {
      // Once it is cancelled, what is shared belongs to another instance.
      if (signal.aborted) return undefined;
      const { shared } = this;
      this.shared = undefined;
      return shared;
    };
    const timeLimit = Math.max(0, Math.min(seconds, (deadline - Date.now()) / 1000));
    const onProgress = (result: AnySolution): void => this.report({ turn, result });
    const result = await search.run(model, { timeLimit, seed, signal, onProgress }, { index, count, takeShared });
    this.report({ turn, result, last: true });
  }
}

export function failureOf(error: unknown): LaneReport {
  return { failure: error instanceof Error ? error.message : String(error) };
}
