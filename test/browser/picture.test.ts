// Stepping, zooming and panning.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { PHONE, solved, textOf, usePlayground } from './playground.js';

const open = usePlayground();
const boxOf = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => element.getBoundingClientRect().toJSON() as DOMRect);
const widthOf = async (page: Page) => (await boxOf(page, '#picture')).width;

test('each step is told, and brought into sight on a phone', async () => {
  const { page } = await open({ problem: 'soccer' }, PHONE);
  await page.click('#solve');
  await solved(page);
  for (let step = 1; step <= 7; step++) {
    await page.tap('#step-next');
    await page.locator('#step-place', { hasText: `Step ${step} of 7` }).waitFor();
    if (step === 1) for (const _ of [1, 2]) await page.tap('#zoom-in');
    const { x, y, width, height } = await boxOf(page, '[data-when="now"]');
    const middle = { x: x + width / 2, y: y + height / 2 };
    expect(await page.evaluate((at) => !!document.elementFromPoint(at.x, at.y)?.closest('#frame'), middle)).toBe(true);
  }
  expect(await textOf(page, 'step-words')).toMatch(/kicks 9 m east.*77/);
  await page.tap('#step-all');
  expect(await page.locator('[data-when]').count()).toBe(0);
});

test('every step of a long plan is told, and one that is not drawn says so', async () => {
  const blocks = 3000;
  const links = Array.from({ length: blocks - 1 }, (_, block) => `${block + 1} ${block + 2}\n`).join('');
  const { page } = await open({
    problem: 'reactor',
    input: `${blocks}\n${'2 '.repeat(blocks)}\n${'1 '.repeat(blocks)}\n${links}`,
  });
  await solved(page);
  const drawn = await page.locator('[data-step]').evaluateAll((all) => all.map((shape) => Number(shape.dataset.step)));
  const step = [1000, 1100, 1200].find((each) => !drawn.includes(each - 1));
  await page.fill('#step', String(step));
  await expect.poll(() => textOf(page, 'step-words')).toMatch(/of 3,000 Block \d+ Needs 2 .*not in the picture/);
});

test('the mouse and the keyboard zoom and pan', async () => {
  const { page } = await open({ problem: 'soccer' });
  await solved(page);
  const whole = await boxOf(page, '#picture');
  const at = { x: Math.round(whole.x + 300), y: Math.round(whole.y + 150) };
  await page.mouse.move(at.x, at.y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await page.keyboard.up('Control');
  await expect.poll(() => widthOf(page)).toBeCloseTo(2 * whole.width, 0);
  const zoomed = await boxOf(page, '#picture');
  expect(at.x - zoomed.x).toBeCloseTo(600, -1);

  await page.mouse.down();
  await page.mouse.move(at.x - 80, at.y - 40);
  await page.mouse.up();
  await page.mouse.move(at.x, at.y);
  const dragged = await boxOf(page, '#picture');
  expect([zoomed.x - dragged.x, zoomed.y - dragged.y]).toEqual([80, 40]);

  await page.press('#frame', '0');
  expect(await widthOf(page)).toBe(whole.width);
  await page.press('#frame', '+');
  const { x, width } = await boxOf(page, '#picture');
  expect(width).toBeGreaterThan(whole.width);
  await page.press('#frame', 'ArrowRight');
  await expect.poll(async () => (await boxOf(page, '#picture')).x).toBeLessThan(x);
  await page.click('#zoom-out');
  expect(await widthOf(page)).toBe(whole.width);
});

test('two fingers zoom, and one pans', async () => {
  const { page } = await open({ problem: 'soccer' }, PHONE);
  await solved(page);
  await page.locator('#frame').evaluate((frame) => frame.scrollIntoView());
  const session = await page.context().newCDPSession(page);
  const touch = async (...moves: number[][]) => {
    for (const [index, places] of moves.entries()) {
      const touchPoints = places.map((x, id) => ({ x, y: 300, id }));
      await session.send('Input.dispatchTouchEvent', { type: index === 0 ? 'touchStart' : 'touchMove', touchPoints });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const before = await widthOf(page);
  await touch([150, 230], [130, 250], [110, 270]);
  await expect.poll(() => widthOf(page)).toBeCloseTo(2 * before, 0);
  const { x } = await boxOf(page, '#picture');
  await touch([300], [250], [200], [150]);
  await expect.poll(async () => (await boxOf(page, '#picture')).x).toBeLessThan(x - 50);
  expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);
});
