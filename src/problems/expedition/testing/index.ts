import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';
import { kinds } from './generate.js';
import { shrink } from './shrink.js';
import { validate } from './validate.js';

const SAMPLE = '4 4 2 1 4\n1 3 3\n1 2\n1 2 5\n0\n2 3 -2\n1 1\n3 4 1\n0\n';

function write([{ points, squads, start, goal, paths }]: readonly Instance[]): string {
  const rows = paths.flatMap(({ from, to, value, banned = [] }) => [
    [from + 1, to + 1, value],
    [banned.length].concat(banned.map((squad) => squad + 1)),
  ]);
  return writeRows([[points, paths.length, squads, start + 1, goal + 1], ...rows]);
}

export const testing: Testing<Instance> = { samples: [SAMPLE], kinds, subtasks: [], write, validate, shrink };
