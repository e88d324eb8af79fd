import type { FromWorker, Order, Progress, Reply, Result, TaskName, ToWorker } from '../protocol.js';

interface OpenTask {
  settle(reply: Reply<unknown> | undefined): void;
  onProgress?: (progress: Progress) => void;
}

/** The page's handle on a worker. Tasks are answered in the order in which they were asked. */
export class WorkerClient {
  private worker: Worker | undefined;
  private readonly open: OpenTask[] = [];

  /** Gives `undefined` if the task was cancelled. */
  ask<Name extends TaskName>(
    name: Name,
    order: Order<Name>,
    onProgress?: OpenTask['onProgress'],
  ): Promise<Reply<Result<Name>> | undefined> {
    this.worker ??= this.startWorker();
    this.worker.postMessage({ name, order });
    return new Promise((resolve) => {
      this.open.push({ settle: (reply) => resolve(reply as Reply<Result<Name>> | undefined), onProgress });
    });
  }

  /** Drops every open task. A busy worker reads no messages, so it is terminated. */
  cancel(): void {
    if (this.open.length > 0) this.discardWorker(undefined);
  }

  /** Ends a search, whose task then goes on with the best plan so far. */
  stopSearch(): void {
    this.worker?.postMessage('stop-search' satisfies ToWorker);
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('../worker/main-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('progress' in data) this.open[0]?.onProgress?.(data.progress);
      else this.open.shift()?.settle(data);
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
    for (const task of this.open.splice(0)) task.settle(reply);
  }
}
