// The machine and the terminal: what they do is never held against a program.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, scratch } from '../../support/cli.js';
import { INPUT, RIGHT } from '../judging.js';
import { enterFolder, has, tryProgram, trySource } from '../languages/trying.js';

test('FORCE_COLOR does not reach the program, and ONLINE_JUDGE does', async () => {
  vi.stubEnv('FORCE_COLOR', '1');
  expect((await trySource('a.js', 'console.log(42, process.env.ONLINE_JUDGE)')).result).toBe('42 true');
});

test.skipIf(process.platform === 'win32').each([
  ['#!/no/such/python\n', /asks for \/no\/such\/python/],
  ['#!/usr/bin/env no-such-python\n', /asks for no-such-python/],
  ['#!/bin/sh\r\necho 42\r\n', /carriage return/],
  ['#!/bin/sh\nexec no-such-python mine.py', /no-such-python.* not found/],
])('the script %j cannot be started', async (script, message) => {
  enterFolder({ run: script });
  await expect(tryProgram(['./run'])).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test("a missing script is no crash, but a program's own exit code 127 is", async () => {
  expect((await trySource('a.js', 'process.exit(127)')).result).toBe('runtime-error');
  await expect(tryProgram([process.execPath, 'b.js'])).rejects.toThrow('cannot run "b.js": no such file');
});

/** The mount is private to the command, and goes with it. */
function withTemporaryFolder(options: string, command: string[], cwd?: string) {
  const script = `mount -t tmpfs -o ${options} tmpfs "$TMPDIR" && exec "$@"`;
  const env = { ...process.env, TMPDIR: scratch() };
  return spawnSync('unshare', ['-rm', 'sh', '-c', script, 'sh', ...command], { cwd, env, encoding: 'utf8' });
}

describe.runIf(has('gcc') && spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', '/mnt']).status === 0)(
  'the temporary folder',
  () => {
    const files = {
      'one.in': INPUT,
      'a.c': `#include <stdio.h>\nint main() { printf("%999999s", "${RIGHT}"); }`,
    };

    test.each([
      ['noexec', 'judge', 'noexec'],
      ['size=8k', 'judge', 'is full'],
      ['size=512k', 'judge', 'is full'],
      ['size=512k', 'stress', 'is full'],
    ])('with %s ends %s with the cause', (options, command, cause) => {
      const words = [process.execPath, BIN, command, 'parenting', '--time-limit', '100', '--', 'a.c'];
      const { status, stderr } = withTemporaryFolder(options, words, scratch(files));
      expect([status, stderr]).toEqual([2, expect.stringMatching(`${cause}.*TMPDIR`)]);
    });
  },
);

test.runIf(process.platform === 'linux')('Ctrl-Z stops the program too, and the pause is not its time', async () => {
  const cwd = scratch({ 'one.in': INPUT });
  const [id, go] = [join(cwd, 'id'), join(cwd, 'go')];
  // It spins, so that only its processor time counts.
  writeFileSync(join(cwd, 'run'), `echo $$ > "${id}"; until [ -e "${go}" ]; do :; done; echo "${RIGHT}"`);
  const words = ['judge', 'parenting', '--json', '--cases', 'one.in', '--time-limit', '100', '--', 'sh', 'run'];
  const judge = spawn(process.execPath, [BIN, ...words], { cwd });
  onTestFinished(() => void judge.kill('SIGKILL'));
  const [printed, ended] = [text(judge.stdout), once(judge, 'exit')];
  const patiently = { timeout: 60_000, interval: 5 };
  const stateOf = (pid: unknown) => /\) (\w) /.exec(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'))?.[1];

  const startedAt = performance.now();
  await expect.poll(() => existsSync(id) && readFileSync(id, 'utf8'), patiently).toMatch(/\n/);
  judge.kill('SIGTSTP');
  await expect.poll(() => [judge.pid, readFileSync(id, 'utf8')].map(stateOf), patiently).toEqual(['T', 'T']);
  await setTimeout(1000);
  writeFileSync(go, '');
  judge.kill('SIGCONT');
  await ended;
  const [{ verdict, seconds }] = JSON.parse(await printed).tests;
  expect(verdict).toBe('accepted');
  expect(seconds).toBeLessThan((performance.now() - startedAt) / 1000 - 1);
});
