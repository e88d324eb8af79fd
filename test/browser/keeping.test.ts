// Nothing that a user wrote is lost.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { recordsOf } from '../promises/first-release.js';
import { drop, INPUT, STAR, solved, switchTo, textOf, usePlayground } from './playground.js';

const open = usePlayground();
const note = (page: Page) => page.locator('#input .note').textContent();

test('each problem keeps its input, answer and options across switches and a reload', async () => {
  const { page } = await open({ problem: 'storm' });
  const storm = '1\n2 1 1\n3 4\n1 2 1\n';
  await page.fill(INPUT, storm);
  await page.fill('#answer textarea', '6');
  await page.uncheck('#proof');
  await solved(page);
  await switchTo(page, 'reactor');
  const long = STAR.replace('\n', ' '.repeat(50_000));
  await page.fill(INPUT, long);
  await page.reload(); // before the page has acted on it
  expect(await page.inputValue(INPUT)).toBe(long);
  expect(await page.inputValue('#answer textarea')).toBe('');
  await switchTo(page, 'storm');
  expect([await page.inputValue(INPUT), await page.inputValue('#answer textarea')]).toEqual([storm, '6']);
  expect(await page.isChecked('#proof')).toBe(false);
  expect(await solved(page)).toBe('6\n');
});

test('a file of 8 MB outlives an example and a reload', async () => {
  const { page } = await open({ problem: 'reactor' });
  const buffer = Buffer.from(STAR.replace('\n', ' '.repeat(8e6)));
  await page.setInputFiles('#input input', { name: 'a.in', mimeType: '', buffer });
  await expect.poll(() => note(page)).toMatch(/^8.0 MB/);
  await page.click('#example-txt');
  // Leaving is questioned only until all is stored.
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  expect(await solved(page)).toBe('17\n');
  await page.click('#input .undo');
  expect(await solved(page)).toBe('7\n');
});

test('whatever replaces the input can be undone and redone', async () => {
  const { page } = await open({ problem: 'reactor' });
  await page.fill(INPUT, STAR);
  const paste = (field: Element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1\n3\n0\n');
    (field as HTMLTextAreaElement).select();
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  };
  for (const replace of [
    () => page.click('#example-json'),
    () => page.click('#generate'),
    () => page.click('#input .clear'),
    () => drop(page, 'h1', Buffer.from('1\n2\n0\n')),
    () => page.locator(INPUT).evaluate(paste),
    () => page.goto(page.url().replace(/#.*/, '#problem=reactor&input=1+5+0')),
  ]) {
    await replace();
    await expect.poll(() => note(page)).toMatch(/^Undo brings back/);
    expect(await page.inputValue(INPUT)).not.toBe(STAR);
    await page.click('#input .undo');
    expect(await page.inputValue(INPUT)).toBe(STAR);
  }
  await page.press(INPUT, 'Control+Shift+Z');
  expect(await solved(page)).toBe('5\n');
  await page.press(INPUT, 'x');
  await page.press(INPUT, 'Control+z');
  expect(await page.inputValue(INPUT)).toBe('1 5 0');
  await page.press(INPUT, 'Control+z');
  expect(await solved(page)).toBe('7\n');
});

test('two windows on one problem each keep their own', async () => {
  const { page } = await open({ problem: 'reactor' });
  const other = await page.context().newPage();
  await other.goto(page.url());
  await page.fill(INPUT, STAR + ' '.repeat(9000));
  await solved(page);
  await other.fill(INPUT, `1 5 0${' '.repeat(9000)}`);
  await solved(other);
  await Promise.all([page.reload(), other.reload()]);
  expect([await solved(page), await solved(other)]).toEqual(['7\n', '5\n']);
});

function refuseToOpen() {
  indexedDB.open = () => {
    throw new DOMException('denied', 'SecurityError');
  };
}

function refuseToWrite() {
  IDBTransaction.prototype.commit = function (this: IDBTransaction) {
    this.abort();
  };
}

test.each([refuseToOpen, refuseToWrite])('the page says so where the browser does not store (%#)', async (prepare) => {
  const { page } = await open({ problem: 'reactor' }, { prepare });
  await page.fill(INPUT, STAR);
  await expect.poll(() => note(page)).toContain('will not store');
  await switchTo(page, 'storm');
  await switchTo(page, 'reactor');
  expect(await solved(page)).toBe('7\n');
  await page.reload(); // The address holds a short input.
  expect(await solved(page)).toBe('7\n');
});

test('released links open whole, over whatever was kept', async () => {
  const { page } = await open({ problem: 'parenting' });
  await page.fill(INPUT, 'mine');
  for (const { fragment, problem, source, options } of recordsOf('links.jsonl')) {
    await page.goto(page.url().replace(/#.*/, '') + fragment);
    await page.locator('nav [aria-current]', { hasText: problem }).waitFor();
    if (typeof source === 'string') await expect.poll(() => page.inputValue(INPUT)).toBe(source.replaceAll('\r', ''));
    if (source?.kind) await expect.poll(() => page.inputValue('#kind')).toBe(source.kind);
    if (source?.kind) expect(await page.inputValue('#seed')).toBe(String(source.seed));
    if (options.seconds) expect(await page.inputValue('#time-limit')).toBe(String(options.seconds));
  }
});

test("a link to the example opens the example, not its reader's draft", async () => {
  const { page } = await open({ problem: 'reactor' });
  await solved(page);
  const [link, value] = [page.url(), await textOf(page, 'value')];
  await page.fill(INPUT, STAR);
  await solved(page);
  const other = await page.context().newPage();
  await other.goto(link);
  await solved(other);
  expect(await textOf(other, 'value')).toBe(value);
  await other.click('#input .undo');
  expect(await other.inputValue(INPUT)).toBe(STAR);
});
