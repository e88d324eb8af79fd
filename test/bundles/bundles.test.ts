import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';

const APP = resolve(process.env.BESTPLAN_APP ?? 'run .ci/bundles');
const WASM = createRequire(join(APP, 'app.js')).resolve('bestplan/highs.wasm');
const [PROVED, UNPROVED] = ['optimal', 'feasible'].map((status) => `${status} -16 26 31`);
const [PATIENT, HASTY] = [100_000, 1000];

copyFileSync('test/bundles/app.js', join(APP, 'app.js'));
writeFileSync(join(APP, 'index.html'), '<script type="module" src="./app.js"></script>');

/** A warning would go to standard error. */
function run(program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: APP, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trim();
}

const tool = (name: string) => resolve('node_modules/.bin', name);
const esbuild = (...flags: string[]) => run(tool('esbuild'), 'app.js', '--bundle', '--log-level=warning', ...flags);

test('with no bundler', () => expect(run('node', 'app.js', `${PATIENT}`)).toBe(PROVED));

test.each([
  ['cjs', 'node/app.cjs'],
  ['esm', 'node/app.mjs'],
])('esbuild for Node, as %s', (format, file) => {
  esbuild('--platform=node', `--format=${format}`, `--outfile=${file}`);
  expect(run('node', file, `${HASTY}`)).toBe(UNPROVED);
  expect(run('node', file, `${PATIENT}`, WASM)).toBe(PROVED);
});

describe('in a browser', () => {
  const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** Serves a folder, with the WebAssembly at /elsewhere.wasm, and a /stalled.wasm that never comes. */
  async function open(folder: string, script?: string) {
    if (script) writeFileSync(join(APP, folder, 'index.html'), script);
    const server = createServer(({ url = '' }, response) => {
      if (url === '/stalled.wasm') return;
      const file = url === '/elsewhere.wasm' ? WASM : join(APP, folder, url);
      if (existsSync(file)) response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
      else response.writeHead(404).end();
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const page = await browser.newPage();
    onTestFinished(async () => {
      await page.close();
      server.close().closeAllConnections();
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    return (patience: number, wasmUrl?: string) => page.evaluate(`outcome(${JSON.stringify(wasmUrl)}, ${patience})`);
  }

  test.each([
    ['iife', '<script src="app.js"></script>'],
    ['esm', '<script type="module" src="app.js"></script>'],
  ])('esbuild, as %s', async (format, script) => {
    esbuild(`--format=${format}`, `--outdir=${format}`);
    const outcome = await open(format, script);
    expect(await outcome(HASTY)).toBe(UNPROVED);
    expect(await outcome(HASTY, '/stalled.wasm')).toBe(UNPROVED);
    expect(await outcome(PATIENT, '/elsewhere.wasm')).toBe(PROVED);
  });

  test('Vite', async () => {
    run(tool('vite'), 'build', '--outDir=vite');
    expect(await (await open('vite'))(PATIENT)).toBe(PROVED);
  });

  test('webpack', async () => {
    const build = `require('webpack')({ mode: 'production', entry: './app.js' }, (error, stats) =>
      process.stderr.write(error?.stack ?? (stats.hasErrors() || stats.hasWarnings() ? stats.toString() : '')))`;
    run('node', '--input-type=commonjs', '-e', build);
    const outcome = await open('dist', '<script src="main.js"></script>');
    expect(await outcome(HASTY)).toBe(UNPROVED);
    expect(await outcome(PATIENT, '/elsewhere.wasm')).toBe(PROVED);
  });
});
