// A mistake in a description gets its place and advice, and nothing else ever comes of a bad one.
import { expect, test } from 'vitest';
import { Random } from '../../src/structures/random.js';
import { InputError } from '../../src/text/input-error.js';
import { AWKWARD, described, WELL_KNOWN } from './corpus.js';

function refusalOf(source: string) {
  try {
    described(source).generate('tiny', 1);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('It was not refused.');
}

test.each([
  ['', '1:1', 'Start with a line'],
  ['n: 1..10\na[N]: 1..9', '2:3', 'Did you mean "n"?'],
  ['a[n]: 1..9\nn: 1..10', '1:3', 'defined before it is used'],
  ['n: 1..9\na[n]: 1..9 distnct', '2:12', 'Did you mean "distinct"?'],
  ['n: 1..9\nrepaet n:\n  x: 1..9', '2:1', 'Did you mean "repeat"?'],
  ['n: 1..9\nrepeat n\n  x: 1..9', '2:9', 'Write "repeat n:"'],
  ['n: 1..9\nrepeat n:\nx: 1..9', '2:1', 'Indent'],
  ['n: 1..9\n  x: 1..9', '2:3', 'Line it up with line 1'],
  ['repeat 2:\n  x: 1..9\n\ty: 1..9', '3:2', 'mixes tabs and spaces'],
  ['1 ≤ n ≤ 10^5', '1:1', 'Write n: 1..10^5'],
  ['n m', '1:3', 'its own range'],
  ['n: 1..9 m: 1..9', '1:9', 'Separate fields with commas'],
  ['n: 1-100', '1:9', 'two bounds'],
  ['n: 1..200,000', '1:7', 'no separators'],
  ['n: 1..9, a[2n]: 1..9', '1:13', 'write 2*n'],
  ['n: 1..9\nn: 1..9', '2:1', 'already defined on line 1'],
  ['s: "a-z"', '1:1', 's[1]: "a-z"'],
  ["s[3]: 'a-z'", '1:7', 'double quotes'],
  ['s[3]: "a-z', '1:7', 'never closed'],
  ['s[3]: "z-a"', '1:7', 'Write a-z'],
  ['s[3]: "a b"', '1:7', 'no space'],
  ['a[2][2]: 1..9', '1:5', 'repeat h:'],
  ['repeat 3:\n  x: 1..9 distinct', '2:3', 'require distinct(x)'],
  ['n: 1..9\nrequire n = 3', '2:11', '=='],
  ['n: 1..9\nrequire n > 1 && n < 5', '2:15', '"and"'],
  ['n: 1..9\nrequire n % 2', '2:9', 'n % 2 != 0'],
  ['a[3]: 1..9\nrequire a > 1', '2:9', 'is an array'],
  ['repeat 3:\n  x: 1..9\ny: 1..x', '3:7', 'finished repeat'],
  ['a[3]: 1..9\nk: 1..sum(a)', '2:7', 'only for a require'],
  ['repeat 2:\n  x: 1..9\nrepeat 2:\n  x: 1..9\nrequire sum(x) < 9', '5:13', 'lines 2 and 4'],
  ['one of:\n  x: 1..9\n  "a"\nrequire x > 1', '4:9', 'one branch'],
  ['n: 1..mni(3, 4)', '1:7', 'Did you mean "min"?'],
  ['n: 1..process.exit(1)', '1:14', 'two dots'],
  ['n: 1..constructor', '1:7', 'not defined'],
  ['n: 1..5, graph 1..n edges 3', '1:10', 'a line of its own'],
  ['graph 1..5 edges 3 conected', '1:20', 'Did you mean "connected"?'],
  ['a[1..3]: 1..9, b: 1..9', '1:1', 'must end its line'],
  ['repeat 1..3:\n  a: 1..9\nb: 1..9', '1:1', 'must end the file'],
  ['a[1.5]: 1..9', '1:3', 'whole number'],
  ['n: 1..1/0', '1:7', 'divides by zero'],
  ['n: 1..10^-2', '1:7', 'negative exponent'],
  ['a[2]: 1..9\nb: 1..a[3]', '2:7', 'no element 3'],
  ['n: 1..9^9^9', '1:7', 'million digits'],
  [`n: 1..${'('.repeat(400)}`, '1:58', 'nested too deeply'],
  // Nothing satisfies these.
  ['n: 5..1', '1:1', 'range of n is empty'],
  ['n: 1..9\nrequire n > 9', '2:9', 'can never hold'],
  ['p: 24..28 prime', '1:1', 'holds no prime'],
  ['n: 6..9\na[n]: 1..5 distinct', '2:1', 'too few values'],
  ['t: 3..9\nrepeat t:\n  n: 4..9\nrequire sum(n) <= 11', '4:9', 'can never hold'],
  ['graph 1..4 edges 7 simple', '1:1', 'more edges'],
  ['graph 1..4 edges 2 connected', '1:1', 'too few edges'],
  ['repeat 5:\n  x: 1..2, y: 1..2\nrequire distinct(x, y)', '3:9', 'can never hold'],
  ['a: 1..1e9, b: 1..1e9\nrequire a < b and b < a', '2:', 'found no input'],
  ['n: 1..1e6\nrequire n*n % 4 == 3', '2:9', 'found no input'],
  // And these are too large.
  ['n: 1e9..1e9\na[n]: 1..9', '2:1', '5,000,000 numbers'],
  ['repeat 1e5:\n  repeat 1e5:\n    x: 1..9', '1:1', '5,000,000 numbers'],
  ['n: 1..1e9\nrequire n > 1e8\ns[n]: "a"', '3:1', '5,000,000 numbers'],
])('%j is refused at %s', (source, place, advice) => {
  const { line, column, reason } = refusalOf(source);
  expect(`${line}:${column}`.slice(0, place.endsWith(':') ? place.length : undefined)).toBe(place);
  expect(reason).toContain(advice);
});

test('a mangled description is refused at a place in it, or else works', () => {
  const random = new Random(1);
  const pieces = [...WELL_KNOWN, ...AWKWARD].map(({ source }) => source.match(/\w+|\n *|\.\.|"[^"]*"|./gu) ?? []);
  const strays = [
    ...'"\\\0\t{}[]()^-≤\ud800'.split(''),
    '1e999',
    '0',
    '0.5',
    '__proto__',
    'sum(',
    'len(',
    'one of:',
    ' as ',
  ];
  let accepted = 0;
  for (let round = 0; round < 800; round++) {
    const tokens = [...random.pick(pieces)];
    for (let edits = random.int(1, 2); edits > 0; edits--) {
      const stray = random.pick([random.pick(strays), random.pick(tokens), random.pick(random.pick(pieces)), '']);
      tokens.splice(random.int(0, tokens.length - 1), random.int(0, 1), stray);
    }
    const source = tokens.join('');
    try {
      const problem = described(source);
      const input = problem.generate(random.pick(['tiny', 'tiny-mixed']), round);
      expect(problem.validate(input, { strict: true }).breaches, source + input).toEqual([]);
      accepted++;
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(source, { cause: error });
      const line = source.split('\n')[Number(error.line) - 1];
      expect(error.column, source).toBeLessThanOrEqual(line.length + 1);
    }
  }
  expect(accepted).toBeGreaterThan(30);
});
