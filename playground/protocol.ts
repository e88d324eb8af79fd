// What the page and its worker say to each other. Files travel as blobs, so no large thing is copied on the page's thread.
import type { AnySolution, Verification } from '../src/problems/common/solution.js';
import type { InputKind, Validation, Verdict } from '../src/testable.js';
import type { Content } from './content.js';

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
  readonly steps?: Steps;
  /** SVG, with the marks of picture/steps.ts. */
  readonly picture: string;
  /** The rest is of the whole job. */
  readonly json: Blob;
  readonly output: Blob;
  readonly milliseconds: number;
  /** Whether the user ended a search before its time. */
  readonly stopped: boolean;
  readonly outputStart: string;
}

/** The table of a plan's steps. Its rows are asked for one at a time, since there may be millions. */
export interface Steps {
  readonly headings: readonly string[];
  readonly count: number;
}

/** What makes a generated input. It fits in a link whatever the input's size. */
export interface Recipe {
  readonly kind: string;
  readonly seed: number;
}

interface TaskTypes {
  generate: { order: Recipe & { problem: string }; result: Content };
  show: { order: { job: Job; index: number }; result: View };
  /** A row of the steps of the latest view. */
  tell: { order: { step: number }; result: string[] };
  check: { order: { job: Job; answer: Blob }; result: Verdict };
  listKinds: { order: { description: Blob }; result: readonly InputKind[] };
  generateDescribed: { order: Recipe & { description: Blob }; result: Content };
  validate: { order: { description: Blob; sample: Blob; strict: boolean }; result: Validation };
}

export type TaskName = keyof TaskTypes;
export type Order<Name extends TaskName> = TaskTypes[Name]['order'];
export type Result<Name extends TaskName> = TaskTypes[Name]['result'];
export type Tasks = { [Name in TaskName]: (order: Order<Name>) => Result<Name> | Promise<Result<Name>> };
export type Request<Names extends TaskName = TaskName> = { [Name in Names]: { name: Name; order: Order<Name> } }[Names];
export type ToWorker = Request | 'stop-search';

export interface Progress {
  readonly doing: string;
  /** Present while stopping would keep a result. */
  readonly search?: SearchProgress;
}

/** Times are those of `Date.now()`. */
export interface SearchProgress {
  readonly score: string;
  readonly startedAt: number;
  readonly endsAt?: number;
}

/** Why a task failed, and for bad input, where. */
export interface Fault {
  readonly message: string;
  readonly place?: { readonly line: number; readonly before: string; readonly token: string; readonly after: string };
}

export type Reply<Value> = { result: Value } | { fault: Fault };
export type FromWorker = Reply<unknown> | { progress: Progress };
