// A problem on a thread of its own, which leaves the main one free to watch programs and to meet a deadline.
import { once } from 'node:events';
import { MessageChannel, type MessagePort, type Worker } from 'node:worker_threads';
import type { Testable } from '../testable.js';
import { InputError } from '../text/input-error.js';
import { type Candidate, Candidates, type Wanted } from './stress/candidates.js';

/** What an examiner can be asked. */
interface Questions extends Pick<Testable, 'generate' | 'validate' | 'subtasksOf' | 'requireUsableAnswer' | 'examine'> {
  modelAnswer(...args: Parameters<Explaining>): ReturnType<Explaining> | undefined;
  aroundCase(input: string, index: number): string[];
  /** Whether an input is valid, and belongs to all of these subtasks. */
  fits(input: string, subtasks: readonly string[]): boolean;
  smaller(input: string, wanted: Wanted): Candidate | undefined;
}

type Explaining = Required<Testable>['modelAnswer'];
type Reply<Name extends keyof Questions> = Awaited<ReturnType<Questions[Name]>>;

interface Question {
  readonly name: keyof Questions;
  readonly args: readonly unknown[];
  readonly replyTo: MessagePort;
}

/** A `refusal` is the message of an `InputError`. */
type Response<Value> = { readonly value: Value } | { readonly refusal: string };

/** The worker's side. Any other failure is left uncaught, which hands it to the main thread. */
export function answerQuestions(testable: Testable, port: MessagePort): void {
  let candidates: Candidates | undefined;
  const questions: Questions = {
    generate: (kind, seed) => testable.generate(kind, seed),
    validate: (input) => testable.validate(input),
    subtasksOf: (input) => testable.subtasksOf(input),
    requireUsableAnswer: (input, answer) => testable.requireUsableAnswer(input, answer),
    examine: (input, output, answer) => testable.examine(input, output, answer),
    modelAnswer: (input, output) => testable.modelAnswer?.(input, output),
    aroundCase: (input, index) => testable.aroundCase?.(input, index) ?? [],
    fits(input, wanted) {
      const { breaches, subtasks } = testable.validate(input);
      return breaches.length === 0 && wanted.every((name) => subtasks.includes(name));
    },
    smaller(input, wanted) {
      if (!candidates?.canReach(input, wanted.position)) candidates = new Candidates(input, testable.smaller(input));
      return candidates.first(wanted);
    },
  };
  const respond = async ({ name, args }: Question): Promise<Response<unknown>> => {
    try {
      return { value: await Reflect.apply(questions[name], questions, args) };
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  };
  port.on('message', (question: Question) => {
    void respond(question).then((response) => question.replyTo.postMessage(response));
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
      const [response] = (await once(replies, 'message', { signal: this.stopped })) as [Response<Reply<Name>>];
      if ('refusal' in response) throw new InputError(response.refusal);
      return response.value;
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
