// The entry points keep their names and types, and gain none by accident.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { RELEASED_IDS, recordsOf, requireBuilt } from './first-release.js';

/** What may be exported besides the first release's names. A name put here is a promise too. */
const ADDED: Record<string, string[]> = {
  ...Object.fromEntries(RELEASED_IDS.map((id) => [`bestplan/${id}`, ['ExplainOptions']])),
  'bestplan/engines': [
    'CheapestFlow',
    'CheapestShipment',
    'CostArc',
    'FlowArc',
    'LargestFlow',
    'NamedNetwork',
    'NoFlow',
    'NumberedNetwork',
    'Shipment',
    'SourceAndSink',
    'Supplies',
    'assignment',
    'AssignmentOptions',
    'AssignmentResult',
    'CostMatrix',
    'minWeightPerfectMatching',
    'PerfectMatchingResult',
    'Matching',
    'MatchingOptions',
    'GraphEdge',
    'NamedGraph',
    'NumberedGraph',
  ],
};

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const camelCase = (id: string) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
/** A new problem is also a namespace of the root. */
const newNamespaces = Object.keys(exports)
  .filter((path) => exports[path].types?.includes('/problems/'))
  .map((path) => path.slice('./'.length))
  .filter((id) => !RELEASED_IDS.includes(id))
  .map(camelCase);

/** An `export *` would hide its names, so it counts as the name "*". */
function declaredNames(entry: string) {
  const file = exports[entry.replace('bestplan', '.')].types;
  const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
  return staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name ?? '*'));
}

function node(args: string[], input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test.each(recordsOf('exports.jsonl'))('$entry exports its released names, and no stray', ({ entry, values, types }) => {
  const added = entry === 'bestplan' ? [...newNamespaces, 'ExplainOptions'] : (ADDED[entry] ?? []);
  const others = (names: string[]) => new Set(names.filter((name) => !added.includes(name)));
  expect(others(Object.keys(requireBuilt(entry)))).toEqual(new Set(values));
  expect(others(declaredNames(entry))).toEqual(new Set([...values, ...types]));
});

test.each(RELEASED_IDS)('the root holds %s as a namespace', (id) => {
  expect({ ...requireBuilt('bestplan')[camelCase(id)] }).toEqual({ ...requireBuilt(`bestplan/${id}`) });
});

test('a program written against the first release compiles', () => {
  const compiled = node(['node_modules/typescript/bin/tsc', '-p', 'test/promises/program']);
  expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each(['problems', 'engines'])('and its use of the %s runs', (part) => {
  const entryPoints = [`test/promises/program/${part}.ts`];
  const [{ text }] = buildSync({ entryPoints, format: 'esm', write: false }).outputFiles;
  expect(node(['--input-type=module'], text)).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
});
