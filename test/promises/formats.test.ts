// A stored description keeps its meaning.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describedProblem } from '../../src/described/index.js';

test.each(['graphs', 'queries', 'words'])('%s.format takes and refuses what it did', (name) => {
  const read = (ending: string) => readFileSync(`test/promises/formats/${name}.${ending}`, 'utf8');
  const problem = describedProblem(read('format'), { name });
  const fits = (input: string) => problem.validate(input).breaches.length === 0;
  const inputsIn = (ending: string) => read(ending).split('====\n');
  expect(inputsIn('fits.txt').filter((input) => !fits(input))).toEqual([]);
  expect(inputsIn('breaks.txt').filter(fits)).toEqual([]);
  expect(fits(problem.generate(problem.kinds[0].name, 1))).toBe(true);
});
