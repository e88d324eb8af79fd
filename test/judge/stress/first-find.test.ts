import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { firstFind, type Hunt } from '../../../src/judge/stress/first-find.js';

function hunt(attempt: Hunt<number, number, string>['attempt'], signal = new AbortController().signal) {
  const tasks = [1, 2, 3, 4, 5, 6];
  return firstFind({ lanes: ['left', 'right'], signal, next: () => tasks.shift(), attempt });
}

async function untilAborted(signal: AbortSignal): Promise<never> {
  if (!signal.aborted) await once(signal, 'abort');
  throw signal.reason;
}

test('the earliest task wins, even if it ends last', async () => {
  const find = await hunt(async (task) => {
    if (task === 1) await setImmediate();
    return task === 1 || task === 4 ? task : undefined;
  });
  expect(find).toBe(1);
});

test('with no find, every task is attempted once', async () => {
  const attempted: number[] = [];
  expect(await hunt(async (task) => void attempted.push(task))).toBeUndefined();
  expect(attempted).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a find ends the later attempts', async () => {
  expect(await hunt((task, _, signal) => (task === 1 ? setImmediate(task) : untilAborted(signal)))).toBe(1);
});

test('an abort keeps the find so far', async () => {
  const controller = new AbortController();
  const finding = hunt(async (task, _, signal) => (task === 1 ? untilAborted(signal) : task), controller.signal);
  await setImmediate();
  controller.abort();
  expect(await finding).toBe(2);
});

test('a failure ends the other attempts, and is passed on', async () => {
  const failing = hunt((task, _, signal) => (task === 1 ? untilAborted(signal) : Promise.reject(new Error('broken'))));
  await expect(failing).rejects.toThrow('broken');
});
