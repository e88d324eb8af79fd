import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { problems } from '../../../src/problems/registry.js';
import { bestplan, scratch } from '../../support/cli.js';

const ROTA = 'examples/parenting.txt';

test.each(problems.map(({ id }) => id))('%s: what solve prints passes check', (id) => {
  const proof = problems.find((problem) => problem.id === id)?.proves ? ['--proof'] : [];
  for (const [input, ...flags] of [[`examples/${id}.txt`], [`examples/${id}.json`, '--json', ...proof]]) {
    const solved = bestplan(['solve', id, ...flags], { input: readFileSync(input) });
    expect(solved).toMatchObject({ status: 0, stderr: '' });
    const checked = bestplan(['check', id, input, '-'], { input: solved.stdout });
    expect(checked).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Accepted/) });
    expect(checked.stdout.includes('no solver was run')).toBe(flags.includes('--proof'));
  }
});

test('list names every problem, and each command has help with an example', () => {
  expect(bestplan(['list']).stdout.match(/^\S+/gm)).toEqual(problems.map(({ id }) => id));
  expect(bestplan(['--version']).stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  for (const command of [[], ['list'], ['solve'], ['check']]) {
    expect(bestplan([...command, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Example') });
  }
});

test('--case picks one case and keeps its number', () => {
  expect(bestplan(['solve', 'parenting', ROTA, '--case', '5']).stdout).toBe('Case #5: 6\n');
  expect(bestplan(['solve', 'parenting', ROTA, '--case', '5', '--explain']).stdout).toContain('In all: 6 handovers');
});

test('--svg draws the first case and says so', () => {
  const picture = join(scratch(), 'rota.svg');
  expect(bestplan(['solve', 'parenting', ROTA, '--svg', picture]).stderr).toContain('Drew case 1 of 5');
  expect(readFileSync(picture, 'utf8')).toContain('2 handovers');
});

test('--svg overwrites neither the input nor, on bad input, an older picture', () => {
  const cwd = scratch({ 'in.txt': '1 1 0 0 5', 'old.svg': 'old' });
  expect(bestplan(['solve', 'parenting', 'in.txt', '--svg', './in.txt'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it is an input'),
  });
  expect(bestplan(['solve', 'parenting', '--svg', 'old.svg'], { cwd, input: 'x' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('line 1, column 1'),
  });
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['1 1 0 0 5', 'old']);
});

test.each([
  [['solve', 'parentng'], '', 'Did you mean parenting?'],
  [['solve', 'parenting', '--jsn'], '', 'Did you mean --json?'],
  [['slove'], '', 'Did you mean solve?'],
  [['solve', 'parenting', 'missing.txt'], '', 'cannot read missing.txt: no such file'],
  [['solve', 'parenting', 'examples'], '', 'it is a folder'],
  [['solve', 'parenting'], '', 'standard input: line 1, column 1: expected the number of cases'],
  [['solve', 'parenting'], '2\n1 0\n0 5\n1 0\n0 5x', 'line 5, column 3'],
  [['solve', 'parenting'], '[{"carers":3}]', 'standard input: [0].carers: expected exactly two carers, found 3'],
  [['solve', 'parenting', ROTA, '--case', '6'], '', 'the input has 5 cases'],
  [['solve', 'parenting', ROTA, '--time-limit', 'soon'], '', 'Expected a number above 0'],
  [['solve', 'parenting', ROTA, '--json', '--proof'], '', 'parenting has no proofs'],
  [['solve', 'parenting', ROTA, '--svg', 'no/such/folder.svg'], '', 'cannot write no/such/folder.svg'],
  [['check', 'parenting', '-', '-'], '', 'only one file can be standard input'],
])('%j exits 2 with one message', (args, input, message) => {
  const { status, stdout, stderr } = bestplan(args, { input });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--full tells every case and every query', () => {
  const told = (...args: string[]) => bestplan(['solve', ...args, '--explain']).stdout;
  const reasons = (text: string) => text.match(/^Why no plan/gm)?.length;
  const queries = ['badge-relay', 'examples/badge-relay.txt'];
  expect(
    [told(...queries), told(...queries, '--full'), told(...queries, '--full', '--case', '2')].map(reasons),
  ).toEqual([1, 4, 1]);
  const cases = join(scratch(), 'seven.in');
  writeFileSync(cases, `7\n${'1 0\n0 60\n'.repeat(7)}`);
  expect(told('parenting', cases)).toContain('2 more cases; --case picks one, and --full shows all.');
  expect([told('parenting', cases), told('parenting', cases, '--full')].map(reasons)).toEqual([5, 7]);
});
