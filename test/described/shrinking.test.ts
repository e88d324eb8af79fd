// Faulty programs, as conditions on an input, end at a few numbers after few runs.
import { expect, test } from 'vitest';
import { described, rowsOf, wordsOf } from './corpus.js';

type Rows = number[][];

/** As `stress` does it: finds a failure, then sweeps through the smaller forms until none fails. */
function smallest(source: string, fails: (rows: Rows, input: string) => boolean, kind: string) {
  const problem = described(source);
  const verdicts = new Map<string, boolean>();
  const run = (input: string) => verdicts.get(input) ?? verdicts.set(input, fails(rowsOf(input), input)).get(input);
  let input = problem.generate(kind, 0);
  for (let seed = 1; !run(input); seed++) {
    expect(seed).toBeLessThan(300);
    input = problem.generate(kind, seed);
  }
  verdicts.clear();
  for (let before = ''; before !== input; ) {
    before = input;
    for (let forms = [...problem.smaller(input)], at = 0; at < forms.length; at++) {
      const form = forms[at]();
      if (form === input || !run(form)) continue;
      input = form;
      forms = [...problem.smaller(input)];
      at--;
    }
  }
  return { input, numbers: wordsOf(input).length, runs: verdicts.size };
}

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const ARRAY = 'n: 1..2e5\na[n]: -1e9..1e9';
const TESTS = 't: 1..1e4\nrepeat t:\n  n: 1..2e5\n  a[n]: 1..1e9\nrequire sum(n) <= 2e5';
const QUERIES =
  'n: 1..2e5, q: 1..2e5\na[n]: 1..1e9\nrepeat q:\n  one of:\n    "1", k: 1..n, x: 1..1e9\n    "2", l: 1..n, r: l..n';
const arraysOf = (rows: Rows) => rows.filter((_, at) => at > 0 && at % 2 === 0);

function depthOf([[n], ...rows]: Rows) {
  const depths = new Map([[1, 0]]);
  const edges = rows.slice(0, n - 1).flatMap(([u, v]) => [
    [u, v],
    [v, u],
  ]);
  for (const [vertex, depth] of depths)
    for (const [u, v] of edges) if (u === vertex && !depths.has(v)) depths.set(v, depth + 1);
  return Math.max(...depths.values());
}

test.each<[string, string, (rows: Rows, input: string) => boolean, number]>([
  [
    'an uncleared array',
    TESTS,
    (rows) => arraysOf(rows).some((a, at, all) => at > 0 && a.length < all[at - 1].length),
    6,
  ],
  ['one test among many', TESTS, (rows) => arraysOf(rows).some((a) => a[0] > a[1]), 4],
  ['32-bit overflow', ARRAY, ([, a]) => total(a) >= 2 ** 31, 5],
  ['all-negative input', ARRAY, ([, a]) => a.every((x) => x < 0), 2],
  ['a tie far apart', ARRAY, ([, a]) => a.some((x, at) => x !== 0 && a.indexOf(x) < at - 1 && a[at - 1] !== x), 4],
  ['a deep tree', 'n: 1..2e5\ntree 1..n', (rows) => depthOf(rows) >= 4, 9],
  [
    'a vertex of degree 3',
    'n: 1..2e5\ntree 1..n, w: 1..1e9',
    ([, ...edges]) =>
      edges.flatMap((edge) => edge.slice(0, 2)).some((v, _, all) => all.filter((u) => u === v).length > 2),
    10,
  ],
  ['a parent array', 'n: 2..2e5\nrepeat n-1 as i { p: 1..i }', ([, p]) => p.some((v) => v > 1 && p[v - 2] > 1), 4],
  ['a cycle', 'n: 1..1e5, m: 0..2e5\ngraph 1..n edges m simple connected', ([[n, m]]) => m >= n, 8],
  [
    'a pattern in a permutation',
    'n: 1..2e5\np[n]: 1..n distinct',
    ([, p]) => p.some((x, at) => p[at + 2] < x && x < p[at + 1]),
    4,
  ],
  [
    'a query after an update',
    QUERIES,
    ([, , ...asks]) =>
      asks.some(
        ([type, k], at) => type === 1 && asks.slice(at).some(([other, l, r]) => other === 2 && l < k && k === r),
      ),
    10,
  ],
  [
    'a total that follows its array',
    'n: 1..1e5, s: 1..1e9\na[n]: 1..1e9\nrequire sum(a) == s',
    ([, a]) => a.some((x, at) => x > a[at + 1]),
    4,
  ],
  ['a bound given apart', 'n: 1..1e5, k: 1..1e5\nrequire k <= n\na[n]: 1..9', ([[n, k]]) => k > 1 && n > 2, 5],
  [
    'columns of a table',
    'h: 1..99, w: 1..99\nrepeat h:\n  a[w]: 0..9',
    ([, ...rows]) => rows.some((row, r) => row.some((x, c) => x > rows[r + 1]?.[c + 1])),
    6,
  ],
])('%s', (_, source, fails, most) => {
  for (const kind of ['tiny-mixed', 'hundreds']) {
    const { input, numbers, runs } = smallest(source, fails, kind);
    expect(numbers, input).toBeLessThanOrEqual(most);
    expect(runs, input).toBeLessThan(250);
  }
});

test.each([
  [ARRAY, 0],
  ['n: 1..2e5\np[n]: 1..n distinct', 0],
  [TESTS, 1],
  ['n: 1..2e5\ntree 1..n', 0],
])('a fault that needs 1,001 items of %j ends there', (source, line) => {
  const { input, runs } = smallest(source, (rows) => rows[line][0] > 1000, 'thousands');
  expect(rowsOf(input)[line]).toEqual([1001]);
  expect(runs).toBeLessThan(200);
});

test('values end at their threshold, and words at the letters that matter', () => {
  expect(smallest('n: 1..1e18', ([[n]]) => n > 46340, 'max-random').input).toBe('46341\n');
  expect(smallest('s[1..1e5]: "a-z"', (_, input) => /c.*b/.test(input), 'hundreds').input).toBe('cb\n');
});

test('an input that does not fit has no smaller forms', () => {
  expect([...described(ARRAY).smaller('3\n1 2\n')]).toEqual([]);
});
