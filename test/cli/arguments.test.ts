import { expect, test } from 'vitest';
import { findProblem, positiveNumber } from '../../src/cli/arguments.js';
import { problems } from '../../src/problems/registry.js';

test('a comma is a decimal point, unless it may part thousands', () => {
  expect(['1,5', '0,125', '2,25', '1024'].map(positiveNumber)).toEqual([1.5, 0.125, 2.25, 1024]);
  expect(() => positiveNumber('1,024')).toThrow('Write 1024 or 1.024');
  expect(() => positiveNumber('1,000,000')).toThrow('Expected a number');
});

test('a problem is found by its id, its title or a judge number', () => {
  for (const problem of problems) {
    const numbers = (problem.judgeNumbers ?? []).flatMap((number) => [number, number.replace(/\D/g, '')]);
    for (const name of [problem.id, problem.title, ...numbers]) expect(findProblem(name)).toBe(problem);
  }
  const ids = ['Fusion Reactor', 'tom-and-jerry', '#5701', 'p4629'].map((name) => findProblem(name).id);
  expect(ids).toEqual(['reactor', 'cat-and-mouse', 'expedition', 'reactor']);
  expect(() => findProblem('fusion reacter')).toThrow('Did you mean reactor');
  for (const name of ['', '570']) expect(() => findProblem(name)).toThrow('unknown problem');
});
