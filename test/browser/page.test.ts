// The page itself, on whichever problems show a feature best.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { downloaded, drop, INPUT, judged, phase, STAR, solved, switchTo, textOf, usePlayground } from './playground.js';

const open = usePlayground();

const selection = (page: Page) =>
  page
    .locator(INPUT)
    .evaluate((field: HTMLTextAreaElement) => field.value.slice(field.selectionStart, field.selectionEnd));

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
  await switchTo(page, 'parenting');
  await page.goBack();
  await expect.poll(() => page.inputValue(INPUT)).toBe(STAR);
  expect(await solved(page)).toBe('7\n');
});

test('a link is followed even if the page writes its address at the same moment', async () => {
  const { page } = await open({ problem: 'reactor' });
  await solved(page);
  await page.evaluate(() => {
    location.hash = '#problem=storm';
    document.getElementById('example-txt')?.click();
  });
  await expect.poll(() => page.locator('nav [aria-current]').textContent()).toBe('storm');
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
  const { page } = await open({ problem: 'reactor' });
  await page.selectOption('#kind', 'tenfold');
  // In one go, since a quick machine might finish between two clicks.
  await page.evaluate(() => {
    for (const id of ['generate', 'stop']) document.getElementById(id)?.click();
  });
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
  expect(await textOf(page, 'picture')).toContain(name);
  await page.locator('#step').fill('1');
  await page.locator('#step-place').waitFor();
  if (!(await textOf(page, 'step-words'))?.includes(name)) await page.click('#step-next');
  await expect.poll(() => textOf(page, 'step-words')).toContain(name);
  expect(await page.locator('#injected').count()).toBe(0);
  await page.fill(INPUT, JSON.stringify({ [name]: 1, ...JSON.parse(input) }));
  await expect.poll(() => textOf(page, 'fault-message')).toContain(name);
  expect(await page.locator('#injected').count()).toBe(0);
});

test('the picker holds only a case that is on show, and a new input opens at its first', async () => {
  const input = '3\n1 1\n540 600\n840 900\n2 0\n900 1260\n180 540\n1 0\n0 5\n';
  const { page } = await open({ problem: 'parenting', input, case: '3' });
  await solved(page);
  for (const [typed, held, value] of [
    ['2.5', '2', '4 handovers'],
    ['0', '1', '2 handovers'],
    ['2', '2', '4 handovers'],
    ['', '2', '4 handovers'],
  ]) {
    await page.fill('#case', typed);
    await page.locator('#case').blur();
    await solved(page);
    expect([await page.inputValue('#case'), await textOf(page, 'value')]).toEqual([held, value]);
  }
  await page.locator('#case').focus();
  await drop(page, 'h1', Buffer.from(`${input}\n`));
  await expect.poll(() => page.inputValue(INPUT)).toBe(`${input}\n`);
  await solved(page);
  expect([await page.inputValue('#case'), await textOf(page, 'value')]).toEqual(['1', '2 handovers']);
});

test('a verdict needs an answer and a solved input, and goes when either changes', async () => {
  const { page } = await open({ problem: 'reactor', input: STAR });
  await page.fill('#answer textarea', ' \n');
  await page.click('#check');
  expect(await textOf(page, 'judgement')).toMatch(/^There is no answer/);
  expect(await judged(page, '7')).toMatch(/^Accepted/);
  await page.fill(INPUT, 'oops');
  expect(await textOf(page, 'judgement')).toBe('');
  await page.click('#check');
  await expect.poll(() => textOf(page, 'judgement')).toMatch(/^The answer was not checked/);
  expect(await page.isVisible('#plan')).toBe(false);
});

test('a tick stands only for what the verifier established', async () => {
  const { page } = await open({ problem: 'giant-step', input: '1 1 4\n2\n2\n' });
  expect(await solved(page)).toBe('-1\n');
  expect(await textOf(page, 'verdict')).toMatch(/^Not verified/);
  expect(await page.isVisible('#stepper')).toBe(false);

  await switchTo(page, 'cat-and-mouse');
  await page.fill(INPUT, '1\n1 10 1\n0 2 0 1\n');
  expect(await solved(page)).toBe('-1\n');
  expect(await textOf(page, 'verdict')).toMatch(/^✓.*proved infeasible/);
  await page.uncheck('#proof');
  await solved(page);
  expect(await textOf(page, 'verdict')).toMatch(/^Not verified/);
});

test("the guide follows the input's format, and an empty input shows no plan", async () => {
  const { page } = await open({ problem: 'reactor' });
  const guide = () => page.locator('#solving .guides details[open]').innerText();
  expect(await guide()).toContain('threshold');
  await page.click('#example-txt');
  expect(await guide()).toContain('n − 1 lines');
  await page.click('#input .clear');
  await phase(page, 'empty');
  expect(await page.isVisible('#plan')).toBe(false);
});
