// Searches: the deadline, the stop button and settings.
import { describe, expect, test } from 'vitest';
import { downloaded, ENDLESS, INPUT, judged, phase, solved, textOf, usePlayground } from './playground.js';

describe('a search', () => {
  const open = usePlayground();

  test('ends at its time limit, with a bound', async () => {
    const { page } = await open({ ...ENDLESS, 'time-limit': '0.3' });
    await solved(page);
    const [{ bound }] = JSON.parse(await downloaded(page, 'json'));
    expect(await textOf(page, 'standing')).toContain(`the bound is ${bound.toLocaleString('en')}`);
  });

  test('shows its progress, and stop keeps its best plan', async () => {
    const { page } = await open(ENDLESS);
    await expect.poll(() => textOf(page, 'score')).toMatch(/^best [\d,]+, bound \d/);
    const seen = Number(/\d+/.exec((await textOf(page, 'score'))?.replaceAll(',', '') ?? ''));
    await page.keyboard.press('Escape');
    await solved(page);
    const json = await downloaded(page, 'json');
    expect(JSON.parse(json)[0].value).toBeGreaterThanOrEqual(seen);
    expect(await textOf(page, 'verdict')).toContain('legal');
    expect(await judged(page, json)).toMatch(/^Unconfirmed. The legal plan.*a bound of/);
    expect(await page.getAttribute('#judgement', 'class')).toBe('notice open');
    expect(await page.getAttribute('#standing', 'class')).toBe('badge open');
    await expect.poll(() => page.workers().length).toBe(1);
  });

  test('keeps its plan however often it is told to stop, and its link has a limit', async () => {
    const { page } = await open(ENDLESS);
    const presses = (key: string) => async () => {
      await page.focus('#stop');
      for (let count = 0; count < 3; count++) await page.keyboard.press(key);
    };
    for (const stop of [() => page.dblclick('#stop'), presses('Escape'), presses('Enter')]) {
      await page.click('#solve');
      await phase(page, 'searching');
      await stop();
      await solved(page);
      await page.keyboard.press('Enter');
      expect(await textOf(page, 'status')).toMatch(/^Search stopped after/);
    }
    const limit = new URLSearchParams(new URL(page.url()).hash).get('time-limit');
    expect(Number(limit)).toBeGreaterThan(0);
    await page.reload();
    expect(await page.inputValue('#time-limit')).toBe(limit);
    await solved(page);
  });

  test('shows nothing of the input before it', async () => {
    const { page } = await open({ problem: 'circuits' });
    for (const before of ['#plan', '#fault']) {
      if (before === '#fault') await page.fill(INPUT, 'oops');
      await page.locator(before).waitFor();
      await page.selectOption('#kind', ENDLESS.kind);
      await page.fill('#seed', '1');
      await page.click('#generate');
      await phase(page, 'searching');
      expect(await page.isVisible(before)).toBe(false);
    }
  });

  test('does not start with a time limit that is none, from a link or typed', async () => {
    const { page } = await open({ ...ENDLESS, 'time-limit': '0' });
    for (const typed of ['', '-1', '3601', '1e']) {
      if (typed) await page.fill('#time-limit', '');
      if (typed) await page.locator('#time-limit').pressSequentially(typed);
      await page.click('#solve');
      await phase(page, 'failed');
      expect(await textOf(page, 'fault-message')).toMatch(/^The time limit must be/);
    }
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
