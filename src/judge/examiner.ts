// A problem on a thread of its own, which leaves the main one free to watch programs and to meet a deadline.
import { once } from 'node:events';
import { MessageChannel, type MessagePort, type Worker } from 'node:worker_threads';
import type { Testable } from '../testable.js';
import { type Candidate, Candidates } from './stress/candidates.js';

/** What an examiner can be asked. */
interface Questions extends Pick<Testable, 'generate' | 'subtasksOf' | 'examine'> {
  modelAnswer(...args: Parameters<Explaining>): ReturnType<Explaining> | undefined;
  isValid(input: string): boolean;
  /** The first of the smaller forms of `input` at `position` or later. With `fewerNumbers`, lowered values are skipped. */
  smaller(input: string, position: number, fewerNumbers: boolean): Candidate | undefined;
}

type Explaining = Required<Testable>['modelAnswer'];
type Reply<Name extends keyof Questions> = Awaited<ReturnType<Questions[Name]>>;

interface Question {
  readonly name: keyof Questions;
  readonly args: readonly unknown[];
  readonly replyTo: MessagePort;
}

/** The worker's side. A failure is left uncaught, which hands it to the main thread. */
export function answerQuestions(testable: Testable, port: MessagePort): void {
  let candidates: Candidates | undefined;
  const questions: Questions = {
    ...testable,
    modelAnswer: (input, output) => testable.modelAnswer?.(input, output),
    isValid: (input) => testable.validate(input).breaches.length === 0,
    smaller(input, position, fewerNumbers) {
      if (!candidates?.canReach(input, position)) candidates = new Candidates(input, testable.smaller(input));
      return candidates.from(position, fewerNumbers);
    },
  };
  port.on('message', ({ name, args, replyTo }: Question) => {
    void Promise.resolve(Reflect.apply(questions[name], questions, args)).then((reply) => replyTo.postMessage(reply));
  });
}

/** The main thread's side. */
export class Examiner {
  private readonly failure = new AbortController();
  private readonly stopped: AbortSignal;

  /** `worker` calls `answerQuestions`. Once `signal` aborts, every question rejects with its reason, however busy it is. */
  constructor(
    private readonly worker: Worker,
    signal: AbortSignal,
  ) {
    worker.on('error', (error) => this.failure.abort(error));
    this.stopped = AbortSignal.any([signal, this.failure.signal]);
  }

  async ask<Name extends keyof Questions>(name: Name, ...args: Parameters<Questions[Name]>): Promise<Reply<Name>> {
    const { port1: replies, port2: replyTo } = new MessageChannel();
    try {
      this.worker.postMessage({ name, args, replyTo } satisfies Question, [replyTo]);
      const [reply] = (await once(replies, 'message', { signal: this.stopped })) as [Reply<Name>];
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
