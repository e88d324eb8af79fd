// Workers and storage differ between browsers, so Firefox runs a search and keeps a draft too.
import { expect, onTestFinished, test } from 'vitest';
import { firefoxPath, openInFirefox } from './firefox.js';
import { ENDLESS, INPUT, ring, STAR, serve } from './playground.js';

test.skipIf(!firefoxPath)('Firefox runs searches, steps through a plan, and keeps a draft', async () => {
  const server = await serve('build');
  onTestFinished(() => server.close());
  const page = await openInFirefox(`${server.resolvedUrls?.local[0]}#${new URLSearchParams(ENDLESS)}`);
  const textOf = (selector: string) => page.evaluate((at) => document.querySelector(at)?.textContent, selector);
  const click = (selector: string) => page.evaluate((at) => document.querySelector<HTMLElement>(at)?.click(), selector);

  await expect.poll(() => textOf('#score')).toMatch(/^best/);
  await click('#stop');
  await expect.poll(() => textOf('#status')).toMatch(/^Search stopped after/);
  expect(await textOf('#standing')).toMatch(/^not proved optimal/);
  expect(await textOf('#verdict')).toMatch(/^✓.*legal/);
  await click('#step-next');
  await expect.poll(() => textOf('#step-place')).toMatch(/^Step 1 of/);
  expect(await textOf('#picture [data-when="now"]')).toBeDefined();

  // This proof takes the search's own worker, and WebAssembly.
  const link = new URLSearchParams({ problem: 'expedition', 'time-limit': '100', input: ring() });
  await page.evaluate((fragment) => location.assign(fragment), `#${link}`);
  await expect.poll(() => textOf('#standing')).toBe('optimal');
  expect(await textOf('#value')).toContain('16');

  await click('nav a[href$="reactor"]');
  await expect.poll(() => textOf('nav [aria-current]')).toBe('reactor');
  const type = (at: string, text: string) => {
    const field = document.querySelector(at) as HTMLTextAreaElement;
    field.value = text;
    field.dispatchEvent(new Event('input'));
  };
  await page.evaluate(type, INPUT, STAR + ' '.repeat(9000));
  await expect.poll(() => textOf('#output')).toBe('7\n');
  await page.reload();
  await expect.poll(() => textOf('#output')).toBe('7\n');
  expect(page.errors).toEqual([]);
});
