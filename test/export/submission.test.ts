import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testableOf } from '../../src/problems/common/testable.js';
import { problems } from '../../src/problems/registry.js';
import { bestplan, scratch } from '../support/cli.js';
import { node12, oldestNode, run } from './support.js';

const programs = problems.filter(({ id }) => id !== 'expedition');

test.each(programs)('$id: one short file gives the optimum, on the oldest Node at hand', async (problem) => {
  const path = join(scratch(), 'submission.js');
  expect(bestplan(['export', problem.id, '--submission', path]).status).toBe(0);
  const source = readFileSync(path, 'utf8');
  expect(source.replaceAll('\n', '\r\n').length).toBeLessThan(64_000);
  expect(source.match(/\b(require|import)\(".*?"\)/g)).toEqual(['require("fs")', 'import("module")']);

  const testable = await testableOf(problem);
  const middle = testable.kinds.findLast(({ tier }) => tier === 'middle')?.name ?? '';
  for (const [node, input] of [
    [process.execPath, testable.samples[0]],
    [oldestNode, testable.generate(middle, 1)],
  ]) {
    const { stdout, stderr } = run([node, path], input);
    expect(stderr).toBe('');
    expect(await testable.examine(input, stdout)).toMatchObject({ outcome: 'accepted' });
  }
});

test('it also runs as an ES module, and words a bad input in one line', () => {
  const cwd = scratch({ 'package.json': '{ "type": "module" }' });
  writeFileSync(join(cwd, 'soccer.js'), bestplan(['export', 'soccer', '--submission', '-']).stdout);
  const solve = (input: string) => run([process.execPath, 'soccer.js'], input, cwd);
  expect(solve(readFileSync('examples/soccer.txt', 'utf8')).stdout).toBe('26\n');
  expect(solve('6 x')).toMatchObject({ status: 2, stderr: expect.stringMatching(/^line 1.*width.*\n$/) });
});

describe.skipIf(!node12)('Node 12', () => {
  /** How each built-in function shows in source: `.at(`, `Object.hasOwn(`, `new WeakRef(`. */
  const LIST = `
    const own = Object.getOwnPropertyNames;
    const types = [Array, Object.getPrototypeOf(Int32Array), String, Map, Set, Promise, Object, Math, Number, BigInt];
    console.log([
      ...types.flatMap((type) => own(type.prototype || {}).map((name) => '.' + name + '(')),
      ...types.flatMap((type) => own(type).map((name) => type.name + '.' + name + '(')),
      ...own(globalThis).filter((name) => /^[A-Z]/.test(name)).map((name) => 'new ' + name + '('),
      ...['structuredClone(', 'performance.'].filter((use) => use.slice(0, -1) in globalThis),
    ].join('\\n'));`;

  test('gets a stand-in for every newer built-in that any exported program mentions', () => {
    const usesOn = (node: string) => run([node, '-e', LIST]).stdout.split('\n');
    const nameIn = (use: string) => /(\w+)\W$/.exec(use)?.[1];
    const old = new Set(usesOn(oldestNode));
    // The engine's own classes have methods called `union` and `difference`, which later Nodes give to sets.
    const newer = usesOn(process.execPath).filter((use) => !old.has(use) && !/^\.(union|difference)\(/.test(use));
    expect(newer).toEqual(expect.arrayContaining(['.at(', 'Object.hasOwn(', 'new WeakRef(']));
    const bundles = readdirSync('dist/export', { recursive: true, encoding: 'utf8' }).filter((p) => p.endsWith('.js'));
    for (const path of bundles) {
      const source = readFileSync(join('dist/export', path), 'utf8');
      const standIns = /^\/\/ What Node 12 lacks\n[\s\S]*?\n\n/m.exec(source)?.[0] ?? '';
      const isSupplied = (use: string) => new RegExp(`supply\\("${nameIn(use)}"|\\.${nameIn(use)} = `).test(standIns);
      const lacking = newer.filter((use) => source.includes(use) && !isSupplied(use));
      expect(lacking, path).toEqual([]);
    }
  });
});
