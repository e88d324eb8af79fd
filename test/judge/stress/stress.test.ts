import { expect, test } from 'vitest';
import { factorPerDoubling } from '../../../src/judge/stress/growth.js';
import { testableOf } from '../../../src/problems/common/testable.js';
import { problemWithId } from '../../../src/problems/registry.js';
import { fixtures, loadProgram } from '../../support/fixtures.js';
import { referenceOf, stressWith, wordsOf } from './bench.js';

const open = (id: string) => testableOf(problemWithId(id));
const { right } = fixtures('parenting');
const answer = loadProgram(right);
const withFault = (fault: string) => loadProgram(right.replace('const gaps = [];', `const gaps = []; ${fault}`));

test('the samples come first', async () => {
  const problem = await open('parenting');
  const { inputs, found } = await stressWith(problem, () => '2');
  expect(inputs[0]).toBe(problem.samples[0]);
  expect(found?.origin.draw).toEqual({ from: 'sample', index: 0 });
});

test('a fault past 150 activities is cut to its case at once, and to 151 in a few dozen runs', async () => {
  const { found, inputs } = await stressWith(
    await open('parenting'),
    withFault('if (activities.length > 150) return 0;'),
  );
  const sizes = inputs.map((input) => wordsOf(input).length);
  const sinceFound = sizes.slice(sizes.indexOf(40_201));
  expect(sinceFound.slice(0, 12)).toContain(403);
  expect(sinceFound.indexOf(305)).toBeGreaterThan(0);
  expect(sinceFound.indexOf(305)).toBeLessThan(60);
  expect(wordsOf(found?.input)).toHaveLength(305);
});

test('state left over from one case keeps two cases', async () => {
  const leaky = (input: string) => answer(input).replace(/(#(?!1:)\d+: )/g, '$11');
  const { found } = await stressWith(await open('parenting'), leaky);
  expect([wordsOf(found?.input)[0], wordsOf(found?.input).length]).toEqual(['2', 9]);
});

test('a subtask confines every input, and the kinds outside it are named', async () => {
  const problem = await open('parenting');
  const partial = withFault('if (activities.length > 2) return 0;');
  const { found, inputs, supply } = await stressWith(problem, partial, { subtask: 'small', mostRuns: 600 });
  expect(found).toBeUndefined();
  expect(inputs.filter((input) => !problem.subtasksOf(input).includes('small'))).toEqual([]);
  expect(supply.leftOut().map(({ name }) => name)).toEqual(expect.arrayContaining(['gap-order', 'max-tight']));
});

test.each(['subtask', 'kind'])('a %s keeps brewery to values up to 3, while shrinking too', async (flag) => {
  const problem = await open('brewery');
  const kinds = problem.kinds.filter(({ name }) => name === 'breakpoints');
  const solve = loadProgram(fixtures('brewery').right);
  // Merging stores would keep this fault, and raise a capacity.
  const wrongPastFive = (input: string) => (Number(wordsOf(solve(input))[0]) > 5 ? '0\n0/1' : solve(input));
  const selection = flag === 'kind' ? { kinds } : { subtask: 'original' };
  const { found, inputs } = await stressWith(problem, wrongPastFive, selection);
  expect(wordsOf(found?.input).slice(0, 2)).toEqual(['2', '2']);
  const values = inputs.flatMap((input) => wordsOf(input).slice(2).map(Number));
  expect(values.filter((value) => value > 3)).toEqual([]);
});

test('a run that ends early knows the kinds that it did not reach', async () => {
  const { supply } = await stressWith(await open('parenting'), answer, { mostRuns: 20 });
  const names = ['small-set', 'middle', 'max-random', 'max-blocks', 'max-sparse', 'max-tight'];
  expect(supply.untried().map(({ name }) => name)).toEqual(names);
});

test.each([
  [1, 2],
  [2, 4],
])('time in the size to the power %i is measured, and its input is kept whole', async (power, factor) => {
  const slow = (input: string) => ({
    output: answer(input),
    seconds: 0.02 + 2.5 * (wordsOf(input).length / 40_000) ** power,
  });
  const { found } = await stressWith(await open('parenting'), slow);
  expect(wordsOf(found?.input)).toHaveLength(40_201);
  expect(factorPerDoubling(found?.growth ?? [])).toBeCloseTo(factor, 1);
});

test('an endless loop is shrunk, also from a large input', async () => {
  const crashing = withFault('if (activities.length > 60) throw 0;');
  const looping = (input: string) => {
    try {
      return crashing(input);
    } catch {
      return { output: '', seconds: Infinity };
    }
  };
  const { found } = await stressWith(await open('parenting'), looping);
  expect([found?.trial.verdict, found?.growth, wordsOf(found?.input).length]).toEqual(['time-limit', undefined, 125]);
});

test('a reference that our solver refutes is blamed, and the right program is not', async () => {
  const reference = referenceOf(withFault('return 0;'));
  await expect(stressWith(await open('parenting'), answer, { reference })).rejects.toThrow(
    'the reference brute gives a wrong answer',
  );
});
