import { expect, test } from 'vitest';
import * as answers from '../../../src/problems/circuits/formats/answers.js';
import { standing } from '../../../src/problems/common/standing.js';

const bare = (value: number) => ({ says: 'value', value, replayed: false }) as const;
const stopped = { status: 'feasible', value: 5, bound: 8, plan: {} } as const;
const proved = { status: 'optimal', value: 5, plan: {} } as const;
const planless = { status: 'unknown', bound: 8 } as const;
const impossible = { status: 'infeasible', reason: '' } as const;

test.each([
  [stopped, bare(4), 'better'],
  [stopped, bare(5), 'equal'],
  [stopped, bare(8), 'worse'],
  [stopped, bare(9), 'foreign'],
  [stopped, { says: 'unknown' }, 'better'],
  [stopped, { says: 'infeasible' }, 'foreign'],
  [proved, bare(6), 'foreign'],
  [planless, bare(0), 'worse'],
  [planless, { says: 'infeasible' }, 'worse'],
  [impossible, { says: 'unknown' }, 'better'],
  [impossible, bare(0), 'foreign'],
] as const)('%j against a stored %j is %s', (result, stored, expected) => {
  expect(standing(answers, result, stored, true)).toBe(expected);
});
