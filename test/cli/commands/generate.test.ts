import { expect, test } from 'vitest';
import { problems } from '../../../src/problems/registry.js';
import { bestplan } from '../../support/cli.js';

test.each(problems)('$id lists its kinds, and what it generates is valid', async (problem) => {
  const rows = bestplan(['generate', problem.id, '--list']).stdout.trimEnd().split('\n');
  const { kinds } = await problem.testing();
  expect(rows.map((row) => row.split(' ')[0])).toEqual(kinds.map(({ name }) => name));
  for (const [index, { purpose, tier }] of kinds.entries()) {
    expect(rows[index]).toContain(purpose);
    expect(rows[index].endsWith("(beyond the statement's limits)")).toBe(tier === 'beyond' || tier === 'tenfold');
  }
  const input = bestplan(['generate', problem.id]).stdout;
  expect(bestplan(['validate', problem.id], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Valid/),
  });
});

test('a seed fixes the bytes', () => {
  const generate = (seed: string) => bestplan(['generate', 'parenting', '--kind', 'exact-fit', '--seed', seed]).stdout;
  expect(generate('7')).toBe('1\n2 0\n696 851\n1133 1416\n');
  expect(generate('8')).not.toBe(generate('7'));
});

test.each([
  [['--kind', 'exactfit'], 'Did you mean exact-fit?'],
  [['--kind', 'zzzzzzzzzz'], 'Its kinds are tiny, exact-fit'],
  [['--seed', '1.5'], 'whole number'],
])('%j is bad usage', (flags, message) => {
  const { status, stdout, stderr } = bestplan(['generate', 'parenting', ...flags]);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});
