import { readFileSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

const CONFIG = { configFile: 'playground/vite.config.ts', logLevel: 'error' } as const;

/** `prepare` runs in each page before its own scripts. */
type Options = BrowserContextOptions & { prepare?: () => void };

/** The built page is served from a folder, so that a path which is not relative fails. */
export async function serve(from: 'build' | 'source') {
  if (from === 'build') return preview({ ...CONFIG, base: '/some/folder/', preview: { port: 0 } });
  return (await createServer({ ...CONFIG, server: { port: 0 } })).listen();
}

/** Serves the playground on localhost for the tests of one file or group, and gives the function that opens it. */
export function usePlayground(from: 'build' | 'source' = 'build') {
  let server: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
    server = await serve(from);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** The test fails if the page logs an error, or asks anything of another host. */
  return async (link: Record<string, string> = {}, { prepare, ...options }: Options = {}) => {
    const address = new URL(server.resolvedUrls?.local[0] ?? '');
    const context = await browser.newContext(options);
    const requests: string[] = [];
    const errors: string[] = [];
    context.on('request', (request) => requests.push(request.url()));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    context.on('weberror', (error) => errors.push(String(error.error())));
    context.setDefaultTimeout(120_000);
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
      expect(requests.filter((url) => new URL(url).origin !== address.origin)).toEqual([]);
    });
    if (prepare) await context.addInitScript(prepare);
    const page = await context.newPage();
    await page.goto(`${address}#${new URLSearchParams(link)}`);
    await page.locator('.columns:not([hidden])').waitFor();
    return { page, requests };
  };
}

export const INPUT = '#input textarea';
/** A reactor that takes 7 units. */
export const STAR = '4\n1 2 3 4\n1 1 1 1\n1 2\n1 3\n1 4\n';
/** Far too hard to finish within a test. */
export const ENDLESS = { problem: 'circuits', kind: 'beyond-cover' };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/**
 * A ring of 31 squads, where each toll path serves two neighbours, so 16 tolls are needed. Counting proves only 15;
 * the last one takes a linear program.
 */
export function ring() {
  const squads = Array.from({ length: 31 }, (_, squad) => squad);
  const paths = squads.map((first) => ({
    from: 0,
    to: 1,
    value: -1,
    banned: squads.filter((squad) => squad !== first && squad !== (first + 1) % squads.length),
  }));
  return JSON.stringify({ points: 2, squads: squads.length, start: 0, goal: 1, paths });
}

export const phase = (page: Page, name: string) =>
  page.locator(`#result[data-phase="${name}"]`).waitFor({ state: 'attached' });

export async function switchTo(page: Page, tab: string) {
  await page.getByRole('link', { name: tab, exact: true }).click();
  await page.getByRole('link', { name: tab, exact: true }).and(page.locator('[aria-current]')).waitFor();
}

export const textOf = (page: Page, id: string) => page.locator(`#${id}`).textContent();

/** Waits until the page shows a plan for its present input, and gives the contest's output. */
export async function solved(page: Page) {
  await page.locator('#result:is([data-phase="solved"], [data-phase="failed"])').waitFor();
  expect(await page.locator('#fault-message:visible').allTextContents()).toEqual([]);
  return textOf(page, 'output');
}

export async function judged(page: Page, answer: string) {
  await page.getByRole('textbox', { name: 'Your answer' }).fill(answer);
  await page.click('#check');
  return page.locator('#judgement:has(strong)').textContent();
}

export async function downloaded(page: Page, what: 'svg' | 'json' | 'output') {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#download-${what}`)]);
  return readFileSync(await download.path(), 'utf8');
}

/** Drops a file as a user would from a file manager. */
export async function drop(page: Page, selector: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'input.txt'));
    return transfer;
  }, Array.from(bytes));
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}
