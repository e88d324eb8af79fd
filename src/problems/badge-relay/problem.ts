import type { Column } from '../common/columns.js';
import type { Problem } from '../common/problem.js';
import type { Facility, Result } from './model.js';

export const problem: Problem<Facility, Column, Result> = {
  id: 'badge-relay',
  title: 'Badge Relay',
  contest: 'ICPC Asia Seoul Regional 2025',
  judgeNumbers: ['BOJ 34861'],
  summary: 'bridge-and-torch crossings for range queries',
  task:
    "Employees cross a corridor one or two at a time, at the slower one's pace and always with the only badge. " +
    'Each query selects some of them by position and speed, and asks how soon they can all be across.',
  judging: { seconds: 9, megabytes: 2048, stated: true },
  queries: {
    count: ({ starts }) => starts.length,
    only({ times, starts, ends, minTimes, maxTimes, caps }, query) {
      const cell = (column: Int32Array): Int32Array => column.slice(query, query + 1);
      return {
        times,
        starts: cell(starts),
        ends: cell(ends),
        minTimes: cell(minTimes),
        maxTimes: cell(maxTimes),
        caps: cell(caps),
      };
    },
  },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver/solve.js'),
  verifier: () => import('./verifier/verify.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
