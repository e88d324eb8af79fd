// What the page and its worker say to each other. Files travel as blobs, so no large thing is copied on the page's thread.
import type { AnySolution, Verification } from '../src/problems/common/solution.js';
import type { Verdict } from '../src/testable.js';

export interface Options {
  /** The choice for each of the problem's settings, by its flag. An absent one stays as the input has it. */
  readonly settings: Readonly<Record<string, string>>;
  /** A search's time limit, if not the problem's own. */
  readonly seconds?: number;
  readonly proof: boolean;
}

/** An input to solve. The worker keeps the solutions of the latest `key`, so a second question costs no second run. */
export interface Job extends Options {
  readonly key: number;
  readonly problem: string;
  readonly input: Blob;
}

/** One case or query of a solved job, ready to show. */
export interface View {
  /** From 0. */
  readonly index: number;
  readonly count: number;
  readonly status: AnySolution['status'];
  readonly value: string;
  readonly bound?: number;
  readonly verification: Verification;
  readonly explanation: string;
  readonly picture: Blob;
  /** These three are of the whole job. */
  readonly json: Blob;
  readonly output: Blob;
  readonly milliseconds: number;
  readonly outputStart: string;
}

export interface Tasks {
  generate(order: { problem: string; kind: string; seed: number }): Promise<Blob>;
  show(order: { job: Job; index: number }): Promise<View>;
  check(order: { job: Job; answer: Blob }): Promise<Verdict>;
}

export type Order<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;
export type Request = { [Name in keyof Tasks]: { name: Name; order: Order<Name> } }[keyof Tasks];
export type ToWorker = Request | 'stop-search';

export interface Progress {
  readonly doing: string;
  /** Present while stopping would keep a result. Times are those of `Date.now()`. */
  readonly search?: { readonly score: string; readonly startedAt: number; readonly endsAt?: number };
}

/** Why a task failed, and for bad input, where. */
export interface Fault {
  readonly message: string;
  readonly place?: { readonly line: number; readonly before: string; readonly token: string; readonly after: string };
}

export type Reply<Value> = { result: Value } | { fault: Fault };
export type FromWorker = Reply<unknown> | { progress: Progress };
