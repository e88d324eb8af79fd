// What a user's bundler makes of the built package.
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

/** A class that only each method has. */
const METHODS = ['Market', 'Trees', 'Forest', 'Preflow', 'SpanningTree'];

test.each([
  ['assignment', ['Market']],
  ['maxWeightMatching', ['Trees', 'Forest']],
  ['minWeightPerfectMatching', ['Trees', 'Forest']],
  ['maxFlow', ['Preflow']],
  ['minCostFlow', ['SpanningTree']],
  ['Rational', []],
])('importing %s brings no other engine, and no warning', (name, methods) => {
  const stdin = { contents: `export { ${name} } from 'bestplan/engines';`, resolveDir: '.' };
  const { outputFiles, warnings } = buildSync({ stdin, bundle: true, format: 'esm', write: false, logLevel: 'silent' });
  expect(warnings).toEqual([]);
  expect(METHODS.filter((method) => outputFiles[0].text.includes(`var ${method} = class`))).toEqual(methods);
});
