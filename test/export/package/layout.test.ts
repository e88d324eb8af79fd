// A package's parts, tried as problemtools tries them.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testableOf } from '../../../src/problems/common/testable.js';
import { problems, problemWithId } from '../../../src/problems/registry.js';
import { bestplan, scratch } from '../../support/cli.js';
import { compiled, filesUnder, OWN, run } from '../support.js';

const JUNK = ['', Uint8Array.from({ length: 256 }, (_, at) => (at * 167 + 200) % 256), ' !"#$%&()*+,-./0123:;<=>?@A'];

const MUTATIONS = [
  (text: string) => text.replace(/\s/, '$& '),
  (text: string) => text.replaceAll('\n', ' \n'),
  (text: string) => `${text}\n`,
  (text: string) => text.replace(/(^|[^.]\b)(\d+)\b/g, '$100$2'),
  (text: string) => `${text}x`,
];

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** As a judge calls it, on one of the package's tests. */
function validateOutput(validator: string[], stem: string, output: string | Uint8Array) {
  const feedback = scratch();
  const { status } = run([...validator, `${stem}.in`, `${stem}.ans`, feedback], output);
  const score = filesUnder(feedback).includes('score.txt') ? Number(read(feedback, 'score.txt')) : undefined;
  return { status, score, message: read(feedback, 'judgemessage.txt') };
}

test.each(problems)("$id's input validator takes a sample, and not an altered one", async (problem) => {
  const [sample] = (await testableOf(problem)).samples;
  const path = join(scratch(), 'validate.js');
  cpSync(`dist/export/${problem.id}/validate.js`, path);
  expect([sample, `0${sample}`].map((input) => run([process.execPath, path], input).status)).toEqual([42, 43]);
});

test.skipIf(process.platform !== 'linux')("the largest input is validated in problemtools' address space", () => {
  const input = bestplan(['generate', 'storm', '--kind', 'max-streets']).stdout;
  const cwd = scratch({ 'validate.js': read('dist/export/storm/validate.js') });
  const limited = ['sh', '-c', 'ulimit -v 1048576; exec "$0" validate.js', process.execPath];
  expect([input, '1\n'].map((text) => run(limited, text, cwd).status)).toEqual([42, 43]);
});

describe("soccer's package", () => {
  const root = mkdtempSync(join(tmpdir(), 'soccer'));
  beforeAll(() => expect(bestplan(['export', 'soccer', '--package', root]).status).toBe(0));
  afterAll(() => rmSync(root, { recursive: true }));
  const validate = (input: string | Uint8Array, ...flags: string[]) =>
    run([process.execPath, join(root, 'input_validators/validate.js'), ...flags], input).status;

  test("has the format's files and the statement's points", () => {
    expect(filesUnder(root).filter((path) => !/\.(in|ans)$/.test(path))).toEqual([
      '.timelimit',
      'data/sample/testdata.yaml',
      ...[1, 2, 3].map((group) => `data/secret/group${group}/testdata.yaml`),
      'data/secret/testdata.yaml',
      'data/testdata.yaml',
      'input_validators/validate.js',
      'problem.html',
      'problem.yaml',
      'problem_statement/problem.en.tex',
      'submissions/accepted/baseline.cpp',
      'submissions/wrong_answer/never-kicks.cpp',
    ]);
    expect(read(root, '.timelimit')).toBe('3\n');
    expect(read(root, 'problem.yaml')).toMatch(
      /\nname: "Soccer"\nuuid: [\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\nsource: ".+"\ntype: scoring\nlimits:\n {2}memory: 256\n$/,
    );
    expect(read(root, 'data/testdata.yaml')).toBe('on_reject: continue\nrange: 0 100\ngrader_flags: ignore_sample\n');
    expect(read(root, 'data/secret/group2/testdata.yaml')).toBe(
      'on_reject: break\naccept_score: 30\nrange: 0 30\ngrader_flags: min\ninput_validator_flags: subtask=2\n',
    );
  });

  test('has no input twice, and each fits its group', async () => {
    const testable = await testableOf(problemWithId('soccer'));
    const paths = filesUnder(root).filter((path) => path.endsWith('.in'));
    expect(new Set(paths.map((path) => read(root, path))).size).toBe(paths.length);
    for (const group of ['1', '2', '3']) {
      const own = paths.filter((path) => path.includes(`/group${group}/`));
      expect(own).toContainEqual(expect.stringContaining('-max-'));
      for (const path of own) expect(testable.subtasksOf(read(root, path))).toContain(group);
    }
  });

  test('rejects junk, altered inputs, and an input of another subtask', () => {
    const sample = read(root, 'data/sample/1.in');
    for (const input of [...JUNK, ...MUTATIONS.map((mutate) => mutate(sample))]) expect(validate(input)).toBe(43);
    expect(['subtask=1', 'subtask=3'].map((flag) => validate(sample, flag))).toEqual([43, 42]);
  });

  test.each([
    ['accepted/baseline.cpp', true],
    ['wrong_answer/never-kicks.cpp', false],
  ])('%s passes the small tests of every group: %s', (name, passes) => {
    const program = compiled(join(root, 'submissions', name), scratch());
    for (const group of ['group1', 'group2', 'group3']) {
      const folder = join(root, 'data/secret', group);
      const stems = filesUnder(folder).flatMap((path) => /^(?!.*max)(.*)\.in$/.exec(path)?.[1] ?? []);
      const isRight = (stem: string) =>
        run([program], read(folder, `${stem}.in`)).stdout === read(folder, `${stem}.ans`);
      expect(stems.every(isRight)).toBe(passes);
    }
  });
});

describe('an output validator', () => {
  function validatorOf(id: string, input: string, answer: string) {
    const folder = scratch({ 'check.js': read(`dist/export/${id}/check.js`), '1.in': input, '1.ans': answer });
    return (output: string | Uint8Array) =>
      validateOutput([process.execPath, join(folder, 'check.js')], join(folder, '1'), output);
  }

  test("gives giant-step's partial scores", () => {
    const validate = validatorOf('giant-step', '0 4 20\n\n11 6 2 1\n', '4\n11 17 19 20\n');
    const outputs = ['4 1 3 9 20', '5 11 17 18 19 20', '6 11 13 15 17 19 20', '4 6 12 18 20', '-1', '1 20', ...JUNK];
    expect(outputs.map(validate).map(({ status, score }) => score ?? status)).toEqual([
      100,
      50,
      20,
      ...Array(6).fill(43),
    ]);
    expect(validate('1 20').message).toMatch(/^illegal plan/);
  });

  test.each([1, -1])("scores expedition's plans by their distance from the jury's, whose sign is %i", (sign) => {
    const values = [0, 1, 10, 11, 500, 501, -7].map((shortfall) => sign * 1000 - shortfall);
    const validate = validatorOf(
      'expedition',
      `2 7 1 1 2\n${values.map((value) => `1 2 ${value}\n0\n`).join('')}`,
      '1 1\n',
    );
    expect(values.map((_, path) => validate(`1 ${path + 1}\n`).score)).toEqual([10, 9, 9, 8, 2, 1, 10]);
    expect(['0', '1 8', 'impossible'].map((output) => validate(output).status)).toEqual([43, 43, 43]);
  });
});

test("a described problem's validator keeps an alphabet beyond ASCII", () => {
  const cwd = scratch({ 'greek.format': 's[2]: "αβ"\n', 'one.js': 'console.log(1)' });
  expect(bestplan(['export', 'greek.format', '--reference', 'one.js', '--package', 'greek'], { cwd }).status).toBe(0);
  const validate = (input: string) => run([process.execPath, 'greek/input_validators/validate.js'], input, cwd).status;
  expect(['αβ\n', 'αγ\n', '\ufeffαβ\n'].map(validate)).toEqual([42, 43, 43]);
  // Printing the same answer is right here, so it is not filed as wrong.
  expect(filesUnder(join(cwd, 'greek/submissions'))).toEqual(['accepted/reference.js']);
});

test.skipIf(process.platform === 'win32')("a user's own problem, with a checker, goes in a zip", () => {
  const checker = `#!/usr/bin/env python3
import sys
from numbers_in import numbers_in
a, [place] = numbers_in(sys.argv[1])[1:], numbers_in(sys.argv[2])
if not 1 <= place <= len(a) or a[place - 1] < max(a): sys.exit('not a greatest')
`;
  const helper = 'def numbers_in(path): return [int(word) for word in open(path).read().split()]\n';
  const cwd = scratch({ ...OWN, 'check.py': checker, 'numbers_in.py': helper });
  const flags = ['--reference', 'first.py', '--checker', 'check.py', '--time-limit', '30', '--package', 'My one.zip'];
  const { stdout, status } = bestplan(['export', 'greatest.format', ...flags], { cwd });
  expect({ stdout, status }).toEqual({ status: 0, stdout: expect.stringContaining('rename it to myone.') });

  const zip = readFileSync(join(cwd, 'My one.zip'));
  const root = scratch();
  for (const [path, content] of Object.entries(unzipSync(zip))) {
    // An entry's mode lies just before its name in the archive's directory.
    const mode = zip.readUInt16LE(zip.lastIndexOf(path) - 6) & 0o777;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, { mode });
  }
  expect(filesUnder(join(root, 'submissions'))).toEqual(['accepted/reference.py', 'wrong_answer/constant.cpp']);
  expect(read(root, 'problem.yaml')).toContain('\nvalidation: custom\n');
  expect(read(root, '.timelimit')).toBe('30\n');
  for (const path of filesUnder(root).filter((name) => name.endsWith('.ans')))
    expect(read(root, path)).toMatch(/^\d\n$/);

  const validateInput = (input: string) =>
    run([process.execPath, join(root, 'input_validators/validate.js')], input).status;
  expect([read(root, 'data/sample/1.in'), '2\n1 3\n', '2\n1 01\n'].map(validateInput)).toEqual([42, 43, 43]);

  const check = join(root, 'output_validators/check');
  expect(run(['./build'], '', check).status).toBe(0);
  const stem = join(scratch({ '1.in': '3\n5 1 5\n', '1.ans': '1\n' }), '1');
  const validate = (output: string | Uint8Array) => validateOutput([join(check, 'run')], stem, output);
  expect(['1', '3', '2', ...JUNK].map((output) => validate(output).status)).toEqual([42, 42, 43, 43, 43, 43]);
  expect(validate('2').message).toBe('not a greatest\n');
});
