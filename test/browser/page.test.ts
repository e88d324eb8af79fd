// The page itself, on whichever problems show a feature best.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { downloaded, drop, solved, textOf, usePlayground } from './playground.js';

const open = usePlayground();
const INPUT = '#input textarea';
const STAR = '4\n1 2 3 4\n1 1 1 1\n1 2\n1 3\n1 4\n';

const selection = (page: Page) =>
  page
    .locator(INPUT)
    .evaluate((field: HTMLTextAreaElement) => field.value.slice(field.selectionStart, field.selectionEnd));
const focused = (page: Page) => page.evaluate(() => document.activeElement?.id || document.activeElement?.ariaLabel);

test('a damaged link opens on a solved example', async () => {
  const { page } = await open({ problem: 'nothing', case: '-3', 'time-limit': 'x' });
  await solved(page);
  expect(await textOf(page, 'standing')).toBe('optimal');
});

test('typing solves, and the address restores the input and the case', async () => {
  const { page } = await open({ problem: 'parenting' });
  const input = '2\n1 1\n540 600\n840 900\n2 0\n900 1260\n180 540\n';
  await page.fill(INPUT, input);
  expect(await solved(page)).toBe('Case #1: 2\nCase #2: 4\n');
  await page.fill('#case', '2');
  await expect.poll(() => textOf(page, 'value')).toBe('4 handovers');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.click('#copy-link');
  await expect.poll(() => textOf(page, 'link-note')).toMatch(/^Copied/);

  const other = await page.context().newPage();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await other.goto(link);
  await solved(other);
  expect(await other.inputValue(INPUT)).toBe(input);
  expect(await textOf(other, 'value')).toBe('4 handovers');
});

test('the picker shows one query, and stops at the last', async () => {
  const input = JSON.stringify({ times: [1, 2, 5, 10], queries: [{ maxTime: 2 }, {}] });
  const { page } = await open({ problem: 'badge-relay', input });
  expect(await solved(page)).toBe('2\n17\n');
  expect(await textOf(page, 'value')).toBe('2 minutes');
  await page.fill('#case', '9');
  await expect.poll(() => textOf(page, 'value')).toBe('17 minutes');
  expect(await page.inputValue('#case')).toBe('2');
});

test('going back to a problem brings its input back', async () => {
  const { page } = await open({ problem: 'reactor', input: STAR });
  await solved(page);
  await page.getByRole('link', { name: 'parenting' }).click();
  await page.goBack();
  await expect.poll(() => page.inputValue(INPUT)).toBe(STAR);
  expect(await solved(page)).toBe('7\n');
});

test.each([
  ['text', STAR.replace('1 3', '1 3x'), 'line 5, column 3: expected a block', '1 3x'],
  ['JSON syntax', '{\n"blocks": [,]\n}', 'line 2, column 12', '"blocks": [,]'],
  ['a JSON field', '{"links": [], "blocks": [\n{"threshold": 1,\n"output": 9}\n]}', 'blocks[0].output', '"output": 9}'],
])('an error in %s selects its line', async (_, input, message, line) => {
  const { page } = await open({ problem: 'reactor' });
  await page.fill(INPUT, input);
  await page.keyboard.press('Control+Enter');
  await expect.poll(() => textOf(page, 'fault-message')).toContain(message);
  expect(await selection(page)).toBe(line);
  await page.fill(INPUT, STAR);
  await page.locator('#fault').waitFor({ state: 'hidden' });
  expect(await solved(page)).toBe('7\n');
});

test('a pasted input reads as the clean one, and its fault is found behind a comment', async () => {
  const { page } = await open({ problem: 'reactor', input: `\`\`\`\n${STAR.replace('4', '４')}\`\`\`\n` });
  expect(await solved(page)).toBe('7\n');
  await page.fill(INPUT, '// mine\n{ "links": [], "blocks": [\n{ "treshold": 1, "output": 1 },\n] }');
  await page.keyboard.press('Control+Enter');
  await expect.poll(() => textOf(page, 'fault-message')).toContain('did you mean "threshold"?');
  expect(await selection(page)).toContain('treshold');
});

test('a dropped or opened file may be in any encoding', async () => {
  const { page } = await open({ problem: 'reactor' });
  await drop(page, 'h1', Buffer.from(`\ufeff${STAR.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect.poll(() => page.inputValue(INPUT)).toBe(STAR);
  expect(await solved(page)).toBe('7\n');
  await drop(page, '#check', Buffer.from('\ufeff8\r\n', 'utf16le').swap16());
  await expect.poll(() => textOf(page, 'judgement')).toMatch(/^Wrong answer.* 8 .* 7 /);
  await page.setInputFiles('#input input', { name: 'a', mimeType: '', buffer: Buffer.from('1\r9\u00a00', 'latin1') });
  await expect.poll(() => textOf(page, 'output')).toBe('9\n');
});

test('a large input stays out of the text field, and its errors are quoted', async () => {
  const { page } = await open({ problem: 'reactor', kind: 'max-a-path', seed: '2' });
  await solved(page);
  expect((await page.inputValue(INPUT)).length).toBeLessThan(5000);
  expect(JSON.parse(await downloaded(page, 'json'))[0].plan.firings).toHaveLength(100_000);
  expect(page.url()).toContain('kind=max-a-path&seed=2');

  await page.locator(INPUT).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', `1\n1\n${'\n'.repeat(200_000)}oops`);
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  });
  await expect.poll(() => textOf(page, 'fault-message')).toContain('line 200003');
  expect(await textOf(page, 'fault-excerpt')).toBe('oops');
  await page.click('#copy-link');
  expect(await textOf(page, 'link-note')).toContain('too long');
});

test('stop ends a long run, and the page goes on working', async () => {
  const { page } = await open({ problem: 'reactor', kind: 'tenfold' });
  await page.click('#stop');
  expect(await textOf(page, 'status')).toMatch(/^Stopped/);
  await page.click('#example-txt');
  expect(await solved(page)).toBe('17\n');
});

test("a user's text stays text", async () => {
  const name = '<img src=x id=injected>';
  const input = JSON.stringify({ carers: [{ name, activities: [] }, { activities: [] }] });
  const { page } = await open({ problem: 'parenting', input });
  await solved(page);
  expect(await textOf(page, 'explanation')).toContain(name);
  await page.fill(INPUT, JSON.stringify({ [name]: 1, ...JSON.parse(input) }));
  await expect.poll(() => textOf(page, 'fault-message')).toContain(name);
  expect(await page.locator('#injected').count()).toBe(0);
});

test('the keyboard reaches every control', async () => {
  const { page } = await open({ problem: 'parenting' });
  await page.locator('#example-txt').press('Enter');
  await solved(page);
  const reached = [];
  while (reached.at(-1) !== 'output' && reached.length < 50) {
    await page.keyboard.press('Tab');
    reached.push(await focused(page));
  }
  const controls = ['Input', 'solve', 'copy-link', 'kind', 'generate', 'Your answer', 'check', 'case', 'download-svg'];
  expect(reached).toEqual(expect.arrayContaining([...controls, 'explanation']));
});

test('it fits a phone, and follows a dark theme', async () => {
  const { page } = await open({}, { viewport: { width: 340, height: 700 }, colorScheme: 'dark', hasTouch: true });
  await solved(page);
  await page.click('#zoom');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(12, 15, 19)');
});
