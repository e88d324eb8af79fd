import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimFolder, claimOutput } from '../../src/cli/files.js';
import { BIN, bestplan, scratch } from '../support/cli.js';

const FILES = { 'in.txt': '1 1 0 0 5', 'notes.txt': 'my <svg> notes', log: 'earlier\n', empty: '' };
const anything = { name: 'anything', holds: () => true };
const contents = (folder: string) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]));

test.each([
  ['absent/plan.svg', 'no such file or folder'],
  ['notes.txt/plan.svg', 'a part of the path is not a folder'],
  ['absent/', 'it is a folder'],
  ['.', 'it is a folder'],
  ['notes.txt', 'it exists'],
  ['in.txt', 'it is an input'],
])('%s is refused when it is claimed, and nothing changes', (name, cause) => {
  const folder = scratch(FILES);
  expect(() => claimOutput(`${folder}/${name}`, { inputs: [join(folder, 'in.txt')] })).toThrow(cause);
  expect(contents(folder)).toEqual(FILES);
});

test('a read-only file, a flag and a file in place of a folder are refused', () => {
  const log = join(scratch(FILES), 'log');
  fs.chmodSync(log, 0o444);
  expect(() => claimOutput(log, { replaces: anything })).toThrow(/read-only|permission denied/);
  for (const claim of [claimOutput, claimFolder]) expect(() => claim('--explain')).toThrow('looks like a flag');
  expect(() => claimFolder(log)).toThrow('it is no folder');
});

test('a replaced file keeps its mode, and a link stays a link', () => {
  const folder = scratch(FILES);
  fs.chmodSync(join(folder, 'log'), 0o662);
  for (const target of ['log', 'new', 'empty']) {
    const link = join(folder, `to-${target}`);
    fs.symlinkSync(target, link);
    claimOutput(link, { replaces: target === 'log' ? anything : undefined })('written');
    expect([fs.readlinkSync(link), contents(folder)[target]]).toEqual([target, 'written']);
  }
  expect(fs.statSync(join(folder, 'log')).mode & 0o777).toBe(0o662);
});

test('--svg replaces only a picture, and - prints the picture alone', () => {
  const cwd = scratch({ ...FILES, old: '<?xml version="1.0"?>\n<!-- <b> -->\n<svg/>' });
  const draw = (path: string) => bestplan(['solve', 'parenting', 'in.txt', '--svg', path], { cwd });
  expect(draw('notes.txt')).toMatchObject({ status: 2, stderr: expect.stringContaining('is not an SVG picture') });
  expect(draw('old').status).toBe(0);
  expect(contents(cwd)).toEqual({ ...FILES, old: draw('-').stdout });
});

test.each([
  ['/dev/stdout', 1],
  ['/dev/fd/3', 3],
])('--svg %s adds to a log', (path, descriptor) => {
  const cwd = scratch(FILES);
  const log = fs.openSync(join(cwd, 'log'), 'a');
  const stdio = [0, 1, 2, 3].map((each) => (each === descriptor ? log : 'ignore'));
  spawnSync(process.execPath, [BIN, 'solve', 'parenting', 'in.txt', '--svg', path], { cwd, stdio });
  fs.closeSync(log);
  expect(contents(cwd).log).toMatch(/^earlier\n<svg .*<\/svg>\n/s);
});
