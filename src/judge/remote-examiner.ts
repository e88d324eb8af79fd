import { once } from 'node:events';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Brief, Examiner } from '../problems/common/testable.js';

export interface Question {
  readonly method: keyof Examiner;
  readonly args: readonly unknown[];
  readonly replyTo: MessagePort;
}

type Reply<Method extends keyof Examiner> = Awaited<ReturnType<Examiner[Method]>>;

/** An examiner on a thread of its own, which leaves the main one free to watch programs and to meet a deadline. */
export class RemoteExaminer {
  private readonly worker: Worker;
  private readonly failure = new AbortController();
  private readonly stopped: AbortSignal;

  /** Once `signal` aborts, every question rejects with its reason, however busy the examiner is. */
  constructor(brief: Brief, signal: AbortSignal) {
    this.worker = new Worker(new URL('../cli/examiner-worker.js', import.meta.url), { workerData: brief });
    this.worker.on('error', (error) => this.failure.abort(error));
    this.stopped = AbortSignal.any([signal, this.failure.signal]);
  }

  async ask<Method extends keyof Examiner>(
    method: Method,
    ...args: Parameters<Examiner[Method]>
  ): Promise<Reply<Method>> {
    const { port1: replies, port2: replyTo } = new MessageChannel();
    try {
      this.worker.postMessage({ method, args, replyTo } satisfies Question, [replyTo]);
      const [reply] = (await once(replies, 'message', { signal: this.stopped })) as [Reply<Method>];
      return reply;
    } catch (error) {
      throw this.stopped.aborted ? this.stopped.reason : error;
    } finally {
      replies.close();
    }
  }

  close(): void {
    void this.worker.terminate();
  }
}
