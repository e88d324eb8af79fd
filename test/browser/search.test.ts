// Searches: the deadline, the stop button, settings, and highs.
import { describe, expect, test } from 'vitest';
import { downloaded, judged, solved, textOf, usePlayground } from './playground.js';

/** Far too hard to finish within a test. */
const ENDLESS = { problem: 'circuits', kind: 'beyond-cover' };

describe('a search', () => {
  const open = usePlayground();

  test('ends at its time limit, with a bound', async () => {
    const { page } = await open({ ...ENDLESS, 'time-limit': '0.3' });
    await solved(page);
    const [{ bound }] = JSON.parse(await downloaded(page, 'json'));
    expect(await textOf(page, 'standing')).toContain(`the bound is ${bound}`);
  });

  test('shows its progress, and stop keeps its best plan', async () => {
    const { page } = await open(ENDLESS);
    await expect.poll(() => textOf(page, 'score')).toMatch(/^best \d+, bound \d+/);
    const seen = Number(/\d+/.exec((await textOf(page, 'score')) ?? ''));
    await page.keyboard.press('Escape');
    await solved(page);
    const json = await downloaded(page, 'json');
    expect(JSON.parse(json)[0].value).toBeGreaterThanOrEqual(seen);
    expect(await textOf(page, 'verdict')).toContain('legal');
    expect(await judged(page, json)).toMatch(/^Unconfirmed. The legal plan.*a bound of/);
    await expect.poll(() => page.workers().length).toBe(1);
  });

  test('follows a setting, which the link keeps', async () => {
    const { page } = await open({ problem: 'circuits', kind: 'bare' });
    expect(await solved(page)).not.toBe('0\n');
    await page.selectOption('[name="empty-list"]', 'zero');
    expect(await solved(page)).toBe('0\n');
    await page.reload();
    expect(await solved(page)).toBe('0\n');
  });
});
