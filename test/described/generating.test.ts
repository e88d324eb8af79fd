// What the kinds reach, and that they leave nothing out.
import { expect, test } from 'vitest';
import { described, rowsOf } from './corpus.js';

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

function smallInputsOf(source: string, seeds: number) {
  const problem = described(source);
  const kinds = problem.kinds.filter(({ tier }) => tier === 'tiny');
  return kinds.flatMap(({ name }) => Array.from({ length: seeds }, (_, seed) => problem.generate(name, seed)));
}

test('a seed gives one input, and the kinds grow', () => {
  const problem = described('n: 1..1e4\na[n]: 1..1e9');
  expect(problem.generate('hundreds', 3)).toBe(described('n: 1..1e4\na[n]: 1..1e9').generate('hundreds', 3));
  expect(problem.generate('hundreds', 3)).not.toBe(problem.generate('hundreds', 4));
  expect([...new Set(problem.kinds.map(({ tier }) => tier))]).toEqual(['tiny', 'middle', 'worst']);
});

test.each([
  ['n: 0..3\np[n]: 1..n distinct', 10],
  ['tree 1..3', 24],
  ['l: 1..4, r: l+1..4', 6],
  ['a[3]: 0..3\nrequire sum(a) == 3', 10],
  ['s[1..2]: "a-c"\nrequire s[1] != "a"', 8],
  ['graph 1..3 edges 2 simple directed acyclic', 24],
])('%j reaches all of its %i inputs', (source, count) => {
  expect(new Set(smallInputsOf(source, 60)).size).toBe(count);
});

test('tiny arrays lean on what breaks programs', () => {
  const arrays = smallInputsOf('n: 1..2e5\na[n]: -1e9..1e9', 15)
    .map((input) => rowsOf(input)[1])
    .filter((a) => a.length >= 3);
  const traits: Record<string, (a: number[]) => boolean> = {
    bounds: (a) => a.includes(1e9) && a.includes(-1e9),
    zero: (a) => a.includes(0),
    equal: (a) => new Set(a).size === 1,
    rising: (a) => a.length > 3 && a.every((x, at) => !(x >= a[at + 1])),
    falling: (a) => a.length > 3 && a.every((x, at) => !(x <= a[at + 1])),
    negative: (a) => a.every((x) => x < 0),
    overflow: (a) => total(a) > 2 ** 31,
    underflow: (a) => total(a) < -(2 ** 31),
  };
  expect(Object.keys(traits).filter((trait) => !arrays.some(traits[trait]))).toEqual([]);
});

test('the largest kinds use up a sum over tests, in one test or in the most', () => {
  const problem = described('t: 1..1000\nrepeat t:\n  n: 2..2e4\n  a[n]: 1..9\nrequire sum(n) <= 2e4');
  const sizesOf = (kind: string) => rowsOf(problem.generate(kind, 1)).flatMap((row, at) => (at % 2 ? row : []));
  expect(sizesOf('max-random')).toEqual([20_000]);
  expect(sizesOf('max-tests')).toEqual(Array(1000).fill(20));
  expect(sizesOf('max-balanced')).toHaveLength(141);
  expect(total(sizesOf('max-balanced'))).toBe(20_000);
});

test.each([
  ['n: 1..3000, m: 0..5000\ngraph 1..n edges m simple connected', [3000, 5000]],
  ['n: 1..60, m: 0..1e9\ngraph 1..n edges m simple', [60, 1770]],
  ['n: 2..60, m: 0..n*(n-1)/2\nrepeat m:\n  u: 1..n, v: u+1..n\nrequire distinct(u, v)', [60, 1770]],
  ['h: 1..1e4, w: 1..1e4\nrequire h*w <= 1e4\nrepeat h:\n  row[w]: ".#"', [100, 100]],
  ['n: 1..3000\nrepeat n:\n  k: 0..n, to[k]: 1..n distinct\nrequire sum(k) <= 9000', [3000]],
  [
    'n: 1..3000, q: 1..3000\nrepeat q:\n  one of:\n    "1"\n    "2", k: 1..n, a[k]: 1..n\nrequire sum(k) <= 9000',
    [3000, 3000],
  ],
  ['n: 1..300, r: 9..9\nrepeat n:\n  x: -1e9..1e9, y: -1e9..1e9\n  require x*x + y*y <= r*r', [300, 9]],
  ['q: 1..900\nrepeat q:\n  l: 1..1e12, r: l..1e12\nrequire sum(r - l) <= 1e6', [900]],
  ['n: 1..3000\na[n]: 1..1e9\nx: 1..1e9\nrequire count(a == x) >= 1', [3000]],
  ['n: 1..3001\nrequire n % 2 == 0\na[n]: 1..n distinct sorted', [3000]],
])('every largest kind of %j is valid, and starts with %j', (source, sizes) => {
  const problem = described(source);
  expect(rowsOf(problem.generate('max-random', 1))[0]).toEqual(sizes);
  for (const { name } of problem.kinds.filter(({ tier }) => tier === 'worst')) {
    expect(problem.validate(problem.generate(name, 1), { strict: true }).breaches, name).toEqual([]);
  }
});

test('a count that is a difference is long wherever its range lies', () => {
  const problem = described('l: 1..1e9, r: l..min(l + 999, 1e9)\na[r-l+1]: 0..1');
  expect(rowsOf(problem.generate('max-random', 1))[1]).toHaveLength(1000);
});

test.each([
  ['max-path', 2, 2],
  ['max-star', 999, 999],
])('%s has a vertex of degree %i and %i leaves', (kind, degree, leaves) => {
  const degrees = Array<number>(1001).fill(0);
  for (const end of rowsOf(described('tree 1..1000').generate(kind, 1)).flat()) degrees[end]++;
  expect([Math.max(...degrees), degrees.filter((count) => count === 1).length]).toEqual([degree, leaves]);
});
