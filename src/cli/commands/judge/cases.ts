import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toPlainText } from '../../../judge/plain-text.js';
import type { Test } from '../../../judge/trial.js';
import type { Testable } from '../../../testable.js';
import { type Input, looksLikeJson, toUtf8 } from '../../../text/decode.js';
import { readTidily } from '../../../text/tidy.js';
import { naming } from '../../files.js';
import { readInput } from '../../streams.js';
import { fileError, UsageError } from '../../usage-error.js';

export interface NamedTest {
  readonly name: string;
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
    return { name, load };
  });
}

function caseFiles(path: string): CaseFiles[] {
  let files: string[];
  try {
    if (!statSync(path).isDirectory()) return [{ name: basename(path), input: path }];
    files = readdirSync(path, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
  const names = files
    // macOS leaves a hidden twin of each file in archives.
    .filter((file) => file.endsWith('.in') && !basename(file).startsWith('.'))
    .map((file) => file.slice(0, -'.in'.length))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  if (names.length === 0) throw new UsageError(`${path} holds no .in file`);
  return names.map((name) => ({
    name,
    input: join(path, `${name}.in`),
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
