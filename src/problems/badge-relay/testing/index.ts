import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import { kinds } from './generate.js';
import { inFull } from '../formats/json.js';
import { shrink } from './shrink.js';
import type { Instance } from '../types.js';
import { validate } from '../validate.js';

const samples = [
  '3 3\n1 2 3\n1 3 1 3 3\n1 3 1 3 2\n1 3 4 5 1\n',
  '4 4\n5 1 10 2\n1 4 1 10 4\n1 4 2 10 2\n1 4 2 10 4\n1 3 1 13 3\n',
];

function write([{ times, queries }]: readonly Instance[]): string {
  const rows = queries.map((query) => {
    const { firstEmployee, lastEmployee, minTime, maxTime, cap } = inFull(query, times.length);
    return [firstEmployee + 1, lastEmployee + 1, minTime, maxTime, cap];
  });
  return writeRows([[times.length, queries.length], times, ...rows]);
}

export const testing: Testing<Instance> = { samples, kinds, subtasks: [], write, validate, shrink };
