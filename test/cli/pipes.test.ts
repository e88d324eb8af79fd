import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BIN } from '../support/cli.js';

const CASES = 50_000;
const LARGE = `${CASES}\n${'1 0\n0 5\n'.repeat(CASES)}`;

/** Touching the standard streams makes their pipes non-blocking, as some parents leave them. */
const NON_BLOCKING = ['--import', 'data:text/javascript,process.stdin;process.stdout'];

test.each([[[]], [NON_BLOCKING]])('slow input, and large output to a slow reader (%j)', async (flags) => {
  const child = spawn(process.execPath, [...flags, BIN, 'solve', 'parenting']);
  const exited = once(child, 'exit');
  child.stdin.write(LARGE.slice(0, 3));
  await pause(300);
  child.stdin.end(LARGE.slice(3));
  await pause(500);
  expect(await text(child.stdout)).toBe(
    Array.from({ length: CASES }, (_, index) => `Case #${index + 1}: 2\n`).join(''),
  );
  expect(await exited).toEqual([0, null]);
});

test('a reader that leaves early causes no error', async () => {
  const child = spawn(process.execPath, [BIN, 'solve', 'parenting', '--json']);
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  child.stdin.end(LARGE);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual([[0, null], '']);
});
