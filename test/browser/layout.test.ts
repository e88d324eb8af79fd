// The page on a phone, and by keyboard.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { problems } from '../../src/problems/registry.js';
import { ENDLESS, INPUT, PHONE, phase, solved, switchTo, usePlayground } from './playground.js';

const open = usePlayground();

test('on a phone, the input is on the first screen, and each picture opens legibly on its plan', async () => {
  const { page } = await open({}, { ...PHONE, colorScheme: 'dark' });
  for (const { id } of problems) {
    await switchTo(page, id);
    await solved(page);
    const seen = await page.evaluate((input) => {
      const boxOf = (selector: string) => document.querySelector(selector)?.getBoundingClientRect() ?? new DOMRect();
      const labels = [...document.querySelectorAll<SVGTextElement>('#picture text')];
      const sizes = labels.map((label) => Number(label.getAttribute('font-size')) * (label.getScreenCTM()?.d || 1));
      const [frame, first] = [boxOf('#frame'), boxOf('[data-step~="0"]')];
      return {
        inputTop: boxOf(input).top + scrollY,
        usualLabel: sizes.sort((a, b) => a - b)[sizes.length >> 1],
        showsPlan: first.right > frame.left && first.left < frame.right,
        width: document.documentElement.scrollWidth,
      };
    }, INPUT);
    expect(seen.inputTop, id).toBeLessThan(600);
    expect(seen.usualLabel, id).toBeGreaterThan(9);
    expect(seen, id).toMatchObject({ showsPlan: true, width: 390 });
  }
  const paints = await page.evaluate(() => [
    getComputedStyle(document.body).backgroundColor,
    getComputedStyle(document.querySelector('#picture > rect') as Element).fill,
  ]);
  expect(paints).toEqual(['rgb(12, 15, 19)', 'rgb(20, 24, 29)']);
  await switchTo(page, '.format');
  await page.locator('#generated figure').first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

/** The focused control: its name, whether it can be seen, its place on the page, and which column that is in. */
const focused = (page: Page) =>
  page.evaluate(() => {
    const control = document.activeElement as HTMLElement;
    const { left, right, top, bottom } = control.getBoundingClientRect();
    return {
      name: control.id || control.ariaLabel || control.textContent,
      isInSight: right > 0 && left < innerWidth && bottom > 0 && top < innerHeight,
      top: top + scrollY,
      bottom: bottom + scrollY,
      column: control.closest('.columns > *')?.getBoundingClientRect().left,
    };
  });

test.each([390, 1280])('at %i px, Tab reaches every control in the order shown, and in sight', async (width) => {
  const { page } = await open({ problem: 'parenting' }, { viewport: { width, height: 700 } });
  await page.click('#example-txt');
  await solved(page);
  if (!(await page.isVisible('#check'))) await page.click('#answer-heading');
  await page.locator('nav a').first().focus();
  const reached = [await focused(page)];
  while (reached.at(-1)?.name !== 'output' && reached.length < 70) {
    await page.keyboard.press('Tab');
    const [before, now] = [reached[reached.length - 1], await focused(page)];
    expect(now.isInSight, `${now.name}`).toBe(true);
    if (now.column === before.column) expect(now.bottom, `${now.name}`).toBeGreaterThan(before.top);
    reached.push(now);
  }
  const controls = ['kind', 'Input', 'solve', 'Your answer', 'check', 'case', 'step-next', 'frame', 'download-svg'];
  expect(reached.map(({ name }) => name).filter((name) => controls.includes(name))).toEqual(controls);
});

test('on a phone, Stop stays in sight, and focus goes with the page to the result', async () => {
  const { page } = await open(ENDLESS, PHONE);
  await phase(page, 'searching');
  await page.locator('#stop').evaluate((stop) => stop.focus({ preventScroll: true }));
  expect(await focused(page)).toMatchObject({ name: 'stop', isInSight: true });
  await page.keyboard.press('Enter');
  await solved(page);
  expect(await focused(page)).toMatchObject({ name: 'status', isInSight: true });

  await page.press('#example-txt', 'Enter');
  await solved(page);
  expect(await focused(page)).toMatchObject({ name: 'example-txt', isInSight: true });
  await page.press('#solve', 'Enter');
  await expect.poll(() => focused(page)).toMatchObject({ name: 'status', isInSight: true });
});
