import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Test } from '../../../judge/jury.js';
import { toPlainText } from '../../../judge/plain-text.js';
import type { InputKind, Testable } from '../../../testable.js';
import { type Input, looksLikeJson, toUtf8 } from '../../../text/decode.js';
import { readTidily } from '../../../text/tidy.js';
import { naming } from '../../files.js';
import { inputsIn, isFolder } from '../../input-folder.js';
import { readInput } from '../../streams.js';
import { UsageError } from '../../usage-error.js';

export interface NamedTest {
  readonly name: string;
  /** What it is worth by itself, if it has thresholds. */
  readonly points?: number;
  readonly kind?: InputKind;
  /** Read on demand, since the largest run to megabytes. */
  load(): Test;
}

interface CaseFiles {
  readonly name: string;
  readonly input: string;
  readonly answer?: string;
}

/** The tests of `--cases`. Every file is read once here, so that a bad one is refused before anything runs. */
export function storedTests(problem: Testable, path: string): NamedTest[] {
  return caseFiles(path).map(({ name, input, answer }) => {
    const load = (): Test => ({
      input: readTest(problem, input),
      answer: answer === undefined ? undefined : readInput(answer),
    });
    const test = load();
    naming(answer, () => test.answer && problem.requireUsableAnswer(test.input, test.answer));
    const points = naming(answer, () => (test.answer ? problem.pointsOf?.(test.input, test.answer) : undefined));
    return { name, load, points };
  });
}

function caseFiles(path: string): CaseFiles[] {
  if (!isFolder(path)) return [{ name: basename(path), input: path }];
  return inputsIn(path).map(({ name, path: input }) => ({
    name,
    input,
    answer: ['ans', 'out'].map((extension) => join(path, `${name}.${extension}`)).find(existsSync),
  }));
}

/** The test as a program should get it, once the problem has read it. */
function readTest(problem: Testable, path: string): string {
  const bytes = toUtf8(readInput(path));
  if (looksLikeJson(bytes)) throw new UsageError(`${path}: a test must be in the statement's format, not JSON`);
  const read = (input: Input): string => {
    // Tidying leaves spaces where a comment stood, and a program that reads by lines would stop at them.
    const text = toPlainText(typeof input === 'string' ? input.replace(/^ +$\r?\n?/gm, '').trimStart() : input);
    problem.subtasksOf(text);
    return text;
  };
  return naming(path, () => readTidily(bytes, read));
}
