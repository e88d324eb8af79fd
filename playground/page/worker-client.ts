import type { FromWorker, Order, Progress, Reply, Result, Tasks, ToWorker } from '../protocol.js';

/** The page's handle on its worker. Tasks are answered in the order in which they were asked. */
export class WorkerClient {
  private worker: Worker | undefined;
  private readonly waiting: ((reply: Reply<unknown> | undefined) => void)[] = [];
  private searching = false;

  /** `onProgress` is given `undefined` when nothing is left to do. */
  constructor(private readonly onProgress: (progress: Progress | undefined) => void) {}

  get busy(): boolean {
    return this.waiting.length > 0;
  }

  /** Gives `undefined` if the task was cancelled. */
  ask<Name extends keyof Tasks>(name: Name, order: Order<Name>): Promise<Reply<Result<Name>> | undefined> {
    if (!this.busy) this.progress({ doing: 'Starting' });
    this.worker ??= this.startWorker();
    this.worker.postMessage({ name, order });
    return new Promise((resolve) => {
      this.waiting.push((reply) => resolve(reply as Reply<Result<Name>> | undefined));
    });
  }

  /** Drops every open task. A busy worker reads no messages, so it is terminated. */
  cancel(): void {
    if (this.busy) this.discardWorker(undefined);
  }

  /** Ends a search, whose task then goes on with the best plan so far. Gives false if no search is running. */
  stopSearch(): boolean {
    if (this.searching) this.worker?.postMessage('stop-search' satisfies ToWorker);
    return this.searching;
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('../worker/main-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('progress' in data) return this.progress(data.progress);
      this.waiting.shift()?.(data);
      if (!this.busy) this.progress(undefined);
    };
    worker.onerror = () => this.discardWorker({ fault: { message: 'The solver stopped unexpectedly. Try again.' } });
    return worker;
  }

  private discardWorker(reply: Reply<never> | undefined): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    for (const answer of this.waiting.splice(0)) answer(reply);
    this.progress(undefined);
  }

  private progress(progress: Progress | undefined): void {
    this.searching = progress?.search !== undefined;
    this.onProgress(progress);
  }
}
