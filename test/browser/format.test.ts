// The tab for `.format` files.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describedProblem } from '../../src/described/index.js';
import { drop, switchTo, textOf, usePlayground } from './playground.js';

const open = usePlayground();
const [DESCRIPTION, SAMPLE] = ['#description textarea', '#sample textarea'];
const LIST = 'n: 1..1e5\na[n]: 1..9\n';
const inputs = (page: Page) => page.locator('#generated pre').allTextContents();

test("a description generates the library's inputs, and is kept and linked", async () => {
  const { page } = await open();
  await switchTo(page, '.format');
  await expect.poll(() => inputs(page)).toHaveLength(3);
  await page.fill(DESCRIPTION, LIST);
  const list = describedProblem(LIST, { name: 'list' });
  await expect.poll(() => inputs(page)).toEqual([1, 2, 3].map((seed) => list.generate('tiny', seed)));
  await page.click('#format-generate');
  await expect.poll(() => inputs(page)).toEqual([4, 5, 6].map((seed) => list.generate('tiny', seed)));

  await page.selectOption('#format-kind', 'max-random');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#generated a')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(list.generate('max-random', 4));
  expect((await inputs(page))[0].length).toBeLessThan(5000);

  const stranger = await open(Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1))));
  expect(await stranger.page.inputValue(DESCRIPTION)).toBe(LIST);
  await switchTo(page, 'soccer');
  await page.reload();
  await switchTo(page, '.format');
  expect(await page.inputValue(DESCRIPTION)).toBe(LIST);
});

test('a sample is validated as either text changes', async () => {
  const { page } = await open({ tab: 'format', description: LIST });
  const validity = () => textOf(page, 'validity');
  await drop(page, '#sample', Buffer.from('2\r\n3  10\r\n'));
  await expect.poll(validity).toMatch(/^Invalid: 1 breach.Line 2: .*10/);
  await page.fill(DESCRIPTION, LIST.replace('9', '10'));
  await expect.poll(validity).toMatch(/^Valid/);
  await page.check('#strict');
  await expect.poll(validity).toMatch(/^Invalid/);
  await page.fill(SAMPLE, '1\n<b/id=injected>\n');
  await expect.poll(validity).toContain('<b/id=injected>');
  expect(await page.locator('#injected').count()).toBe(0);
});

test('a mistake is shown at its line, with nothing left of the description before', async () => {
  const { page } = await open({ tab: 'format', description: LIST });
  await page.fill(SAMPLE, '1\n5\n');
  await expect.poll(() => textOf(page, 'validity')).toMatch(/^Valid/);
  await page.fill(DESCRIPTION, 'n: 1..5\na[m]: 1..9\n');
  await expect.poll(() => textOf(page, 'description-fault-message')).toMatch(/^line 2, column 3/);
  expect(await inputs(page)).toEqual([]);
  expect(await textOf(page, 'validity')).toContain('has a mistake');

  await page.fill(DESCRIPTION, 'n: 1..5\nrequire n > 7\n');
  await expect.poll(() => page.isVisible('#description-fault')).toBe(true);
  expect(await inputs(page)).toEqual([]);
});
