// The layout: which way imports run, what a problem's folder holds, and what plain `solve` loads.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { problems } from '../src/problems/registry.js';
import { BIN, scratch } from './support/cli.js';
import { COMPUTED, type Imports, importsOf, importsUnder } from './support/imports.js';

const ids = problems.map(({ id }) => id);

const THE_REST = ['engines', 'structures', 'text', 'picture', 'testable'];
const PROBLEMS = ['registry', 'problem', 'common'];

/** What each room may import besides itself. `problem` is any one problem's folder, and `node` is Node's modules. */
const MAY_IMPORT: Record<string, string[]> = {
  cli: ['node', 'judge', 'export', 'search', 'described', ...PROBLEMS, ...THE_REST],
  playground: ['search', 'described', ...PROBLEMS, ...THE_REST],
  judge: ['node', 'described', ...THE_REST],
  export: ['node', 'described', ...PROBLEMS, ...THE_REST],
  search: ['described', ...PROBLEMS, ...THE_REST],
  index: ['problem', 'common', ...THE_REST],
  registry: ['problem', 'common', ...THE_REST],
  problem: ['common', ...THE_REST],
  common: THE_REST,
  described: THE_REST,
  ...Object.fromEntries(THE_REST.map((room) => [room, THE_REST])),
};

const PARTS = ['formats', 'solver', 'verifier', 'report', 'testing'];

/** Inside a problem, what a part must not reach, even by way of other files. */
const MUST_NOT_REACH: Record<string, string[]> = {
  verifier: ['solver'],
  solver: PARTS.filter((part) => part !== 'solver'),
};

const stem = (name: string) => name.replace(/\.ts$/, '');

function placeOf(path: string): { room: string; id?: string; part?: string } {
  if (isBuiltin(path)) return { room: 'node' };
  const [top, room, id, part] = stem(path).split('/');
  if (top !== 'src') return { room: top };
  if (room !== 'problems') return { room };
  return id === 'registry' || id === 'common' ? { room: id } : { room: 'problem', id, part };
}

function mayImport(file: string, target: string) {
  const [from, to] = [placeOf(file), placeOf(target)];
  // The entry point picks a bundle by name. Anywhere else, a computed path would slip past these rules.
  if (target === COMPUTED) return file === 'src/cli/bin.ts';
  if (from.room === to.room) return from.id === to.id;
  const isPackage = to.room !== 'node' && !/^(bestplan(\/|$)|.*\.ts$)/.test(target);
  return isPackage || MAY_IMPORT[from.room].includes(to.room);
}

function wrongParts(file: string, imports: Imports) {
  const { id, part = '' } = placeOf(file);
  const reached = new Set([file]);
  for (const next of reached) {
    for (const target of imports[next] ?? []) if (placeOf(target).id === id) reached.add(target);
  }
  return (MUST_NOT_REACH[part] ?? []).filter((other) => [...reached].some((path) => placeOf(path).part === other));
}

function faultsOf(imports: Imports) {
  return Object.entries(imports).flatMap(([file, targets]) => {
    if (!(placeOf(file).room in MAY_IMPORT)) return [`${file} is in no known room`];
    return [
      ...targets.filter((target) => !mayImport(file, target)).map((target) => `${file} imports ${target}`),
      ...wrongParts(file, imports).map((part) => `${file} reaches ${part}`),
    ];
  });
}

describe('imports', () => {
  test('run one way', () => {
    // The playground's configuration is run by Node, and is no part of the page.
    const { 'playground/vite.config.ts': _, ...imports } = importsUnder('src', 'playground');
    expect(imports['src/problems/registry.ts']).toContain('src/problems/soccer/problem.ts');
    expect(faultsOf(imports)).toEqual([]);
  });

  test.each([
    ["import { a } from '../b.js';", 'src/b.ts'],
    ["import type { A } from '../b.js';", 'src/b.ts'],
    ["import '../b.js';", 'src/b.ts'],
    ["export type { A } from '../b.js';", 'src/b.ts'],
    ["export * from '../b.js';", 'src/b.ts'],
    ["export const load = () => import('../b.js');", 'src/b.ts'],
    ["type A = typeof import('../b.js');", 'src/b.ts'],
    ["require('fs'); // import 'os';", 'fs'],
    ['import(path);', COMPUTED],
  ])('are found in %s', (source, target) => {
    expect(importsOf('src/text/a.ts', source)).toEqual([target]);
  });

  test.each([
    ['src/judge/a.ts', 'src/problems/registry.ts'],
    ['src/judge/a.ts', 'src/problems/common/a.ts'],
    ['src/judge/a.ts', 'src/problems/storm/types.ts'],
    ['src/judge/a.ts', 'src/cli/a.ts'],
    ['src/export/a.ts', 'src/cli/a.ts'],
    ['src/search/a.ts', 'node:worker_threads'],
    ['playground/page/a.ts', 'src/judge/a.ts'],
    ['playground/page/a.ts', 'fs'],
    ['src/described/a.ts', 'src/problems/common/a.ts'],
    ['src/described/a.ts', 'src/judge/a.ts'],
    ['src/problems/storm/model.ts', 'src/problems/soccer/model.ts'],
    ['src/problems/storm/model.ts', 'src/problems/registry.ts'],
    ['src/problems/storm/model.ts', 'bestplan/soccer'],
    ['src/problems/storm/search.ts', 'src/search/a.ts'],
    ['src/problems/storm/problem.ts', COMPUTED],
    ['src/problems/common/a.ts', 'src/problems/storm/types.ts'],
    ['src/engines/a.ts', 'src/problems/common/a.ts'],
    ['src/testable.ts', 'src/described/a.ts'],
    ['src/cli/a.ts', 'playground/a.ts'],
    ['src/cli/a.ts', 'test/support/a.ts'],
  ])('%s may not import %s', (file, target) => {
    expect(faultsOf({ [file]: [target, 'valibot', 'src/text/a.ts'] })).toEqual([`${file} imports ${target}`]);
  });

  test.each([
    ['verifier.ts', 'solver/a.ts', 'solver'],
    ['verifier/a.ts', 'solver.ts', 'solver'],
    ['solver/a.ts', 'formats/a.ts', 'formats'],
    ['solver/a.ts', 'verifier.ts', 'verifier'],
    ['solver/a.ts', 'report/a.ts', 'report'],
    ['solver/a.ts', 'testing/a.ts', 'testing'],
  ])('%s may not reach %s, directly or through the model', (from, to, part) => {
    const [file, target, model] = [from, to, 'model.ts'].map((name) => `src/problems/storm/${name}`);
    expect(faultsOf({ [file]: [target] })).toEqual([`${file} reaches ${part}`]);
    expect(faultsOf({ [file]: [model], [model]: [target] })).toEqual([`${file} reaches ${part}`]);
  });

  test('a new room needs a rule', () => {
    expect(faultsOf({ 'src/utils/a.ts': [] })).toEqual(['src/utils/a.ts is in no known room']);
  });
});

describe('the problems', () => {
  const entriesOf = (folder: string) => readdirSync(folder).filter((name) => name[0] !== '.');

  test('have one folder each', () => {
    expect(entriesOf('src/problems').sort()).toEqual([...ids, 'common', 'registry.ts'].sort());
  });

  test.each(ids)('%s holds its ways in, what it is, and its five parts', (id) => {
    const entries = entriesOf(`src/problems/${id}`).filter((name) => name !== 'plain.ts' && name !== 'search.ts');
    expect(entries.map(stem).sort()).toEqual(['index', 'problem', 'types', 'limits', 'model', ...PARTS].sort());
    const folders = entries.filter((name) => name === stem(name));
    const isPartOfSeveralFiles = (name: string) =>
      PARTS.includes(name) && entriesOf(`src/problems/${id}/${name}`).length > 1;
    expect(folders.filter((name) => !isPartOfSeveralFiles(name))).toEqual([]);
  });

  test("are package.json's exports", () => {
    const entry = (path: string) => ({ types: `./dist/types/${path}.d.ts`, default: `./dist/lib/${path}.js` });
    expect(JSON.parse(readFileSync('package.json', 'utf8')).exports).toEqual({
      '.': entry('index'),
      './engines': entry('engines/index'),
      ...Object.fromEntries(ids.map((id) => [`./${id}`, entry(`problems/${id}/index`)])),
      './highs.wasm': './dist/highs/highs.wasm',
      './schemas/*': './dist/schemas/*',
      './package.json': './package.json',
    });
  });
});

describe('solve soccer', () => {
  const UNWANTED = {
    'another problem': /^src\/problems\/(?!soccer\/|common\/)/,
    'a schema library': /node_modules\/valibot\//,
    'another package': /node_modules\/(?!valibot\/)/,
    drawing: /^src\/(picture|problems\/soccer\/report)\b/,
    'the judge': /^src\/judge\//,
  };

  /** V8's coverage names each script that a run loads, and in a bundle, the bundler's comments name the sources. */
  function loadedBy(...args: string[]) {
    const folder = scratch();
    const env = { ...process.env, NODE_V8_COVERAGE: folder };
    expect(spawnSync(process.execPath, [BIN, ...args], { env }).status).toBe(0);
    return readdirSync(folder)
      .flatMap((name): { url: string }[] => JSON.parse(readFileSync(join(folder, name), 'utf8')).result)
      .map(({ url }) => (url.startsWith('dist/') ? new URL(`../${url}`, import.meta.url).href : url)) // from bytecode
      .filter((url) => url.startsWith('file:'))
      .flatMap((url) => {
        if (!url.startsWith(new URL('../dist/', import.meta.url).href)) return [url];
        const code = readFileSync(fileURLToPath(url), 'utf8');
        const named = code.match(/(?<=^\/\/(?:#region)? )\S+\.[cm]?[jt]s$/gm) ?? [];
        // The comment that names valibot is shaken out with its first, unused, function.
        return /vendor: .valibot./.test(code) ? [...named, 'node_modules/valibot/index.js'] : named;
      });
  }

  const unwantedIn = (sources: string[]) =>
    Object.entries(UNWANTED).flatMap(([what, pattern]) => (sources.some((path) => pattern.test(path)) ? [what] : []));

  test('loads its solver, and no other problem, package, drawing or judge', () => {
    const sources = loadedBy('solve', 'soccer', 'examples/soccer.txt');
    expect(sources).toContainEqual(expect.stringMatching(/^src\/problems\/soccer\/solver\b/));
    expect(unwantedIn(sources), sources.join('\n')).toEqual([]);
  });

  test('would be caught if it did', () => {
    const drawing = loadedBy('solve', 'storm', 'examples/storm.json', '--svg', join(scratch(), 'city.svg'));
    const judging = loadedBy(
      'judge',
      'soccer',
      '--cases',
      'examples/soccer.txt',
      '--time-limit',
      '100',
      '--',
      'test/problems/soccer/fixtures/program.cjs',
    );
    expect(unwantedIn([...drawing, ...judging])).toEqual(Object.keys(UNWANTED));
  });
});
