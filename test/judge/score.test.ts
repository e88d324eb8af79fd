import { expect, test } from 'vitest';
import { scoreOf } from '../../src/judge/score.js';

const fits = () => true;

test('a subtask earns its points times its lowest score, and nothing without a test', () => {
  const subtasks = [10, 30, 35, 25].map((points, index) => ({ name: String(index + 1), points, fits }));
  const score = scoreOf(subtasks, [
    { score: 1, subtasks: ['1', '2', '3'] },
    { score: 0.2, subtasks: ['2', '3'] },
    { score: 0, subtasks: ['3'] },
  ]);
  expect(score).toMatchObject({ points: 16, outOf: 100 });
  expect(score?.subtasks.map(({ points, tests }) => `${points} from ${tests}`)).toEqual([
    '10 from 1',
    '6 from 2',
    '0 from 3',
    '0 from 0',
  ]);
});

test('there is no score where the statement gives no points', () => {
  expect(scoreOf([{ name: 'small', fits }], [{ score: 1, subtasks: ['small'] }])).toBeNull();
});
