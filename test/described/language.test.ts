// What a description means, by the inputs that it takes and refuses.
import { describe, expect, test } from 'vitest';
import { describedProblem } from '../../src/described/index.js';
import { isPrime } from '../../src/described/language/primes.js';
import { described } from './corpus.js';

const fits = (source: string, input: string | Uint8Array, strict = false) =>
  described(source).validate(input, { strict }).breaches.length === 0;
const breachesOf = (source: string, input: string, strict = false) =>
  described(source)
    .validate(input, { strict })
    .breaches.map(({ line, message }) => `${line}: ${message}`);

/** In these tables, `/` ends a line of input. */
const MEANINGS: [string, string[], string[]][] = [
  ['n: 1..3, k: 0..n-1', ['1 0', '3 2'], ['3 3', '0 0', '3/2', '3', '3 2 1', '1.0 0', '1e0 0', '']],
  ['m: 0..3, b[m]: 1..9', ['0', '2 1 9'], ['2 1', '2/1 9', '1 10']],
  ['a[3]: 1..4 sorted', ['1 1 4'], ['2 1 4']],
  ['a[3]: 1..4 sorted distinct', ['1 2 4'], ['1 1 4']],
  ['a[2]: -5..5 nonzero, p: 1..1e18 prime', ['-1 1 999999999999999989'], ['0 1 2', '1 1 1', '1 1 3825123056546413']],
  ['s[1..3]: "a-c-"', ['a-c', 'b'], ['abca', 'd', 'a b', '']],
  ['s[3]: "-\\"\\\\#" # a comment', ['"\\#', '---'], ['a--']],
  ['x: 0.0..9.99', ['9.99', '3', '0.5', '+.5'], ['10', '0.125', '-0.01', '1e0']],
  ['x: 0.5..1, y: x..2*x\nrequire x + y != 1.5', ['0.7 1.4'], ['0.7 1.5', '0.7 0.8']],
  ['"p cnf", n: 1..2', ['p  cnf 1'], ['p 1', 'P cnf 1']],
  ['one of:\n  k: 1..2\n  k: 1..5, x: 1..k', ['2', '2 2', '5 1'], ['3', '2 3']],
  ['repeat 2:\n  one of:\n    a: 1..2\n    b: 1..3\nrequire count(b) == 1', ['2/3'], ['1/2', '3/3']],
  ['one of:\n  "1", k: 1..2\n    a[k]: 1..9\n  "2"', ['1 2/4 5', '2'], ['1 2', '2/4']],
  ['n: 1..4\nrepeat n-1 as i { p: 1..i }', ['1', '1/', '4/1 2 3'], ['3/2 1', '3/1/1']],
  ['a[1..3]: 1..9\nrepeat 1..2:\n  x: 1..9', ['1 2/3', '1/2/3'], ['1 2 3 4/1', '1', '1/2/3/4']],
  ['a[0..2]: 1..9\ns[0..2]: "a"\nx: 0..0', ['//0', '1//0', '/1/a/0', '1//a//0'], ['1/a']],
  ['repeat 1..2:\n  n: 0..9, m: 1..9\n"0 0"', ['0 1/0 0'], ['0 0', '0 1', '1 1/0 0/1 1']],
  ['n: 1..4\ntree 0..n-1, w: 1..9', ['1', '3/2 0 1/1 2 9'], ['3/0 1 1/1 0 1', '2/0 0 1', '2/1 2 1', '2/0 1']],
  ['graph 1..2 edges 3', ['1 1/1 2/2 1'], ['1 3/1 2/2 1']],
  ['graph 1..3 edges 2 simple', ['1 2/3 2'], ['1 2/2 1', '1 1/1 2']],
  ['graph 1..3 edges 2..3 simple directed connected', ['1 2/2 1/3 2'], ['1 2/2 1', '1 2/1 2/2 3']],
  ['graph 1..4 edges 1..3 acyclic', ['1 2/3 4'], ['1 2/2 3/3 1', '1 2/2 1', '4 4']],
  ['graph 1..3 edges 3 directed acyclic', ['3 1/1 2/3 2', '2 1/2 1/2 1'], ['1 2/2 3/3 1', '1 1/1 2/1 3']],
  ['tree 1..3 ascending', ['1 3/2 3'], ['3 1/2 3']],
  ['a: 1..9, b: 1..9\nrequire 2 < a <= b or a == 1 and b == 9', ['3 3', '1 9'], ['2 3', '4 3', '1 8']],
  ['repeat 2:\n  n: 1..3, m: 1..3\n  require sum(n) <= 2\nrequire sum(n*m) == 8', ['2 2/2 2'], ['3 2/2 1', '2 2/2 1']],
  ['repeat 2:\n  a[2]: 1..9\nrequire sum(a) == 10 and count(a > 2) == 2 and count(a) == 4', ['1 2/3 4'], ['1 1/1 7']],
  [
    'repeat 2:\n  x: 1..2, s[1..2]: "ab"\nrequire distinct(x, s) and sorted(s)',
    ['1 a/1 ab', '2 b/1 b'],
    ['1 a/1 a', '1 b/1 ab'],
  ],
  ['x[2]: 1..2\ny[2]: 1..2\nrequire distinct(x, y)', ['1 1/1 2'], ['1 1/2 2']],
  ['repeat 2:\n  d: 1..9\nx: d[1]..d[2]', ['2/4/3'], ['2/4/5', '4/2/3']],
  ['repeat 2:\n  r[2]: ".S"\nrequire r[2][1] == "S" and count(r, "S") == 2', ['.S/S.'], ['S./.S', '../S.']],
  ['s[1..3]: "0-9"\nk: 1..len(s)\nrequire s[1] != "0"', ['10/2'], ['01/1', '1/2']],
  ['n: 0..3\nx: 1..n', ['1/1'], ['0/0', '0/1']],
  ['n: 0..3\na[n-1]: 1..9', ['1'], ['0']],
  ['count: 1..2, tree: 1..2\nrepeat[count]: 1..tree', ['2 1/1 1'], ['2 1/1 2']],
  ['__proto__: 1..2, toString: 1..__proto__, N: 5..5, n: 1..1', ['2 2 5 1'], ['1 2 5 1']],
];

test.each(MEANINGS)('%j', (source, taken, refused) => {
  const isTaken = (input: string) => fits(source, `${input.replaceAll('/', '\n')}\n`);
  expect(taken.filter((input) => !isTaken(input))).toEqual([]);
  expect(refused.filter(isTaken)).toEqual([]);
});

test.each([
  ['2^3^2', '512'],
  ['-2^2', '-4'],
  ['-7/2', '-4'],
  ['7/-2', '-4'],
  ['-7%3', '2'],
  ['7%-3', '-2'],
  ['10-4-3', '3'],
  ['2.5e5', '250000'],
  ['1e18+1', '1000000000000000001'],
  ['-(2^64+1)/2^32', '-4294967297'],
  ['94906267*94906267', '9007199515875289'],
  ['max(1, n, 3) + min(4, 2)', '200002'],
  ['min(2^n, 2e5)', '200000'],
  ['min(3^(n*n), 7)', '7'],
  ['min(2^n/2^(n-3), 100)', '8'],
  ['2^(n*n) % 3', '1'],
  ['abs(5-n) + gcd(n, 6)', '199997'],
])('%s is %s, where n is 200000', (expression, value) => {
  const source = `n: 2e5..2e5, x: ${expression}..${expression}`;
  expect([-1n, 0n, 1n].map((step) => fits(source, `200000 ${BigInt(value) + step}`))).toEqual([false, true, false]);
  expect(described(source).generate('tiny', 1)).toBe(`200000 ${value}\n`);
});

test('primes are those that trial division finds, and no strong pseudoprime', () => {
  const byDivision = (value: number) => {
    for (let divisor = 2; divisor * divisor <= value; divisor++) if (value % divisor === 0) return false;
    return value > 1;
  };
  const values = [0, 2 ** 31 - 200, 2 ** 32 - 200].flatMap((from) =>
    Array.from({ length: from ? 400 : 9000 }, (_, at) => from + at),
  );
  expect(values.filter(isPrime)).toEqual(values.filter(byDivision));
  expect([3215031751, 4759123141, 341550071728321, 3825123056546413051n].filter(isPrime)).toEqual([]);
});

describe('a breach names the line of each file', () => {
  test.each([
    [
      'n: 1..3\n\na[n]: 1..9',
      '2\n\n1 10\n',
      '3: expected a[2], a whole number from 1 to 9, found "10" (a.format, line 3)',
    ],
    [
      'a: 1..3, b: 1..3',
      '1\n2\n',
      '1: expected b, a whole number from 1 to 3, found the end of the line (a.format, line 1)',
    ],
    ['a: 1..3\nb: 1..3', '1 2\n', '1: expected the end of the line, found "2" (a.format, line 1)'],
    ['s[2]: "a-z"', 'aB', '1: expected s[2] to be among "a-z", found "B" (a.format, line 1)'],
    ['# a tree\ntree 1..4', '1 2\n2 1\n3 4', '2: the edge 2 1 closes a cycle (a.format, line 2)'],
    [
      'repeat 2:\n  n: 1..9\nrequire sum(n) <= 9',
      '5\n6\n',
      '2: sum(n) <= 9 does not hold: sum(n) is 11 (a.format, line 3)',
    ],
    [
      'repeat 3:\n  n: 1..9\nrequire distinct(n)',
      '5\n5\n6\n',
      '2: distinct(n) does not hold: value 2, 5, repeats an earlier one (a.format, line 3)',
    ],
    [
      'one of:\n  "A", x: 1..2\n  "B", y: 1..3',
      'B 4',
      '1: this fits no choice: for line 3, expected y, a whole number from 1 to 3, found "4" (a.format, line 1)',
    ],
    ['n: 0..1\nx: 1..4/n', '0\n1', '1: 4/n divides by zero (a.format, line 2)'],
    [
      'n: 1..1e18\na[n]: 1..9',
      `${10n ** 18n}\n1`,
      '2: expected a[2], a whole number from 1 to 9, found the end of the line (a.format, line 2)',
    ],
  ])('%j', (source, input, breach) => {
    expect(breachesOf(source, input)).toEqual([breach]);
  });

  test('a control byte is no space', () => {
    expect(breachesOf('a: 1..3, b: 1..3', '1\x002\n')[0]).toContain('\\u0000');
  });
});

describe('an input as people save it', () => {
  const SOURCE = 'n: 0..3, x: -9..9\na[n]: 1..9\ns[1]: "a"';
  const CLEAN = '0 -5\n\na\n';

  test.each([
    ['CRLF', '0 -5\r\n\r\na\r\n', 'carriage return'],
    ['a byte-order mark', `\ufeff${CLEAN}`, 'byte-order mark'],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), 'UTF-16'],
    ['a tab', '0\t-5\n\na\n', 'tab'],
    ['a no-break space', '0\u00a0-5\n\na\n', 'another space'],
    ['two spaces', '0  -5\n\na\n', 'several'],
    ['a trailing space', '0 -5 \n\na\n', 'trailing space'],
    ['no last line feed', '0 -5\n\na', 'final line feed'],
    ['no empty line', '0 -5\na\n', 'empty line'],
    ['a blank line', '\n0 -5\n\na\n', 'no blank line'],
    ['a blank last line', `${CLEAN}\n`, 'no blank line'],
    ['a plus sign', '+0 -5\n\na\n', 'plain digits'],
    ['a leading zero', '0 -05\n\na\n', 'plain digits'],
    ['minus zero', '-0 -5\n\na\n', 'plain digits'],
    ['full-width characters', '０ −５\n\na\n', 'plain digits'],
    ['a closing Ctrl-Z', `${CLEAN}\x1a`, 'end of the input'],
    ['a Markdown fence', `\`\`\`\n${CLEAN}\`\`\`\n`, 'expected n'],
  ])('with %s fits, but not strictly', (_, input, complaint) => {
    expect(fits(SOURCE, CLEAN, true)).toBe(true);
    expect(fits(SOURCE, input)).toBe(true);
    const { breaches } = described(SOURCE).validate(input, { strict: true });
    expect(breaches.map(({ message }) => message).join()).toContain(complaint);
  });
});

describe('a description as people save it', () => {
  const CLEAN = 'n: 1..2*10^5\nrepeat n:\n  x: -5..5, s[2]: "a-z"\n  require x <= 3 and x != 0\n';

  test.each([
    ['CRLF and a byte-order mark', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['lone carriage returns', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replaceAll('  ', '\t').replaceAll(' ', '\t')],
    ['a tab beside four spaces', CLEAN.replace('  x', '\tx').replace('  req', '    req')],
    ['no-break spaces', CLEAN.replaceAll(' ', '\u00a0')],
    ['a margin', CLEAN.replace(/^/gm, '    ')],
    ['a Markdown fence', `\`\`\`text\n${CLEAN}\`\`\`\n`],
    ['typography', 'n: 1…2×10⁵\nrepeat n:\n  x: −5..5, s[2]: “a–z”\n  require x ≤ 3 and x ≠ 0\n'],
    ['full-width characters', CLEAN.replace(/[!-~]/g, (plain) => String.fromCharCode(plain.charCodeAt(0) + 0xfee0))],
    ['other spellings of numbers', CLEAN.replace('2*10^5', '2·10^{5}').replace('n: 1', 'n: 1_0/10**1')],
  ])('with %s means the same', (_, source) => {
    const sample = (text: string) => described(text).generate('hundreds', 1);
    expect(sample(source)).toBe(sample(CLEAN));
    expect(breachesOf(source, '200001')[0]).toContain('from 1 to 200000');
  });
});

test('an output is held against the answer, and is unconfirmed without one', async () => {
  const problem = describedProblem('n: 1..9', { name: 'a.format', tolerance: 1e-3 });
  const outcomeOf = async (output: string, answer?: string) => (await problem.examine('1\n', output, answer)).outcome;
  expect(await outcomeOf('YES\n0.5001', 'YES 0.5\n')).toBe('accepted');
  expect(await outcomeOf('YES 0.51', 'YES 0.5\n')).toBe('wrong');
  expect(await outcomeOf('YES')).toBe('unconfirmed');
});
