// What every export is made of, and what it needs from the jury.
import type { InputKind } from '../testable.js';

export interface ExportFile {
  /** Inside the export, with `/` between its parts. */
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly executable?: boolean;
}

/** Made one at a time, since a suite may run to hundreds of megabytes. */
export type ExportFiles = Iterable<ExportFile> | AsyncIterable<ExportFile>;

/** The built-in suite, and the slow work on it, which the host keeps off its own thread. */
export interface TestMaker {
  /** A test without a kind is a sample. */
  readonly suite: readonly { readonly name: string; readonly kind?: InputKind; readonly input: () => string }[];
  generate(kind: string, seed: number): Promise<string>;
  subtasksOf(input: string): Promise<string[]>;
  /** Nothing if the reference is too slow for it, and the test is then left out. */
  answer(name: string, input: string): Promise<string | undefined>;
  /** Whether the jury rejects this output. */
  rejects(input: string, output: string, answer: string): Promise<boolean>;
  /** Tells how many of the suite's tests have been dealt with. */
  progress(done: number, name: string): void;
}

export function testFiles(stem: string, input: string, answer: string): ExportFile[] {
  return [
    { path: `${stem}.in`, content: input },
    { path: `${stem}.ans`, content: answer },
  ];
}
