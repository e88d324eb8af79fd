// The usual faults, on problems that a user describes. Runs are counted, since each costs two interpreters their start.
import { expect, test } from 'vitest';
import { describedProblem } from '../../../src/described/index.js';
import { undescribedProblem } from '../../../src/judge/undescribed.js';
import { referenceOf, stressWith, wordsOf } from './bench.js';

const described = (source: string) => describedProblem(source, { name: 'mine.format' });
const rowsOf = (input: string) => input.trim().split('\n').map(wordsOf);

const ARRAY = 'n: 1..2e5\na[n]: -1e9..1e9';

function bestRun(input: string) {
  let [best, run] = [-Infinity, 0];
  for (const value of wordsOf(input).slice(1)) {
    run = Math.max(run, 0) + Number(value);
    best = Math.max(best, run);
  }
  return best;
}

const bestRunText = (input: string) => String(bestRun(input));

function distinctCounts(input: string, faulty: boolean) {
  const seen = new Set<string>();
  const arrays = rowsOf(input).filter((_, line) => line > 0 && line % 2 === 0);
  const counts = arrays.map((values) => {
    if (!faulty) seen.clear();
    for (const value of values) seen.add(value);
    return seen.size;
  });
  return counts.join('\n');
}

function diameter(input: string, faulty: boolean) {
  const edges = rowsOf(input).slice(1);
  const farthest = (start: string) => {
    const depths = new Map([[start, 0]]);
    for (const [node, depth] of depths) {
      const next = edges.filter((edge) => edge.includes(node)).flat();
      for (const other of next) if (!depths.has(other)) depths.set(other, depth + 1);
    }
    return [...depths][depths.size - 1];
  };
  return String(farthest(faulty ? '1' : farthest('1')[0])[1]);
}

function rangeSums(input: string, faulty: boolean) {
  const [, values, ...queries] = rowsOf(input);
  const sums = queries.flatMap(([word, first, second]) => {
    if (word === 'ASK')
      return values.slice(Number(first) - 1, Number(second)).reduce((sum, one) => sum + Number(one), 0);
    if (!faulty || Number(second) !== 0) values[Number(first) - 1] = second;
    return [];
  });
  return sums.join('\n');
}

const FAULTS: [string, string, (input: string, faulty: boolean) => string][] = [
  ['all-negative input', ARRAY, (input, faulty) => String(Math.max(bestRun(input), faulty ? 0 : -Infinity))],
  ['32-bit overflow', ARRAY, (input, faulty) => String(faulty ? bestRun(input) | 0 : bestRun(input))],
  ['an uncleared array', 't: 1..1e4\nrepeat t:\n  n: 1..2e5\n  a[n]: 1..n\nrequire sum(n) <= 2e5', distinctCounts],
  ['a wrong tree pass', 'n: 2..2e5\ntree 1..n', diameter],
  [
    'a missed case of a query',
    'n: 1..2e5, q: 1..2e5\na[n]: -1e9..1e9\nrepeat q:\n  one of:\n    "SET", v: 1..n, x: -1e9..1e9\n    "ASK", l: 1..n, r: l..n',
    rangeSums,
  ],
];

test.each(FAULTS.flatMap((fault) => [1, 2, 3].map((seed) => [fault[0], seed, fault[1], fault[2]] as const)))(
  '%s ends at 12 numbers or fewer, from seed %i',
  async (_, seed, source, solve) => {
    const problem = described(source);
    const reference = referenceOf((input) => solve(input, false));
    const { found, inputs } = await stressWith(problem, (input) => solve(input, true), { reference, seed });
    expect(found?.trial.verdict).toBe('wrong-answer');
    expect(wordsOf(found?.input).length).toBeLessThanOrEqual(12);
    expect(inputs.length).toBeLessThan(300);
    expect(inputs.flatMap((input) => problem.validate(input).breaches)).toEqual([]);
  },
);

test('a fault that needs 1,001 items ends at 1,001', async () => {
  const faulty = (input: string) => String(bestRun(input) + Number(Number.parseInt(input, 10) > 1000));
  const { found, inputs } = await stressWith(described(ARRAY), faulty, { reference: referenceOf(bestRunText) });
  expect(wordsOf(found?.input)[0]).toBe('1001');
  expect(inputs.findIndex((input) => input.startsWith('1001\n'))).toBeLessThan(200);
});

test('past the reach of the reference, large inputs still find a crash, and few runs wait for it', async () => {
  let overruns = 0;
  const reference = referenceOf((input) => {
    const isSlow = Number.parseInt(input, 10) > 20;
    overruns += Number(isSlow);
    return { output: bestRunText(input), seconds: isSlow ? 9 : 0 };
  });
  const crashing = (input: string) => {
    if (Number.parseInt(input, 10) > 100_000) throw new Error('the array is full');
    return bestRunText(input);
  };
  const { found, tally } = await stressWith(described(ARRAY), crashing, { reference, mostRuns: 125 });
  expect(found?.trial.verdict).toBe('runtime-error');
  expect(tally.unconfirmed).toBeGreaterThan(0);
  expect(overruns).toBeLessThan(8);
  expect(reference.reach.smallestOverrun()?.items).toBeGreaterThan(21);
});

test('an input on which the reference crashes too accuses nobody', async () => {
  const crash = () => {
    throw new Error('no such input');
  };
  await expect(stressWith(described(ARRAY), crash, { reference: referenceOf(crash) })).rejects.toThrow(
    'the reference brute crashed',
  );
});

test("shrinking keeps a promise that only the reference's assertion knows", async () => {
  const reference = referenceOf((input) => {
    if (Number.parseInt(input, 10) % 2 === 1) throw new Error('n must be even');
    return bestRunText(input);
  });
  const generator = { program: { name: 'the generator' }, generate: async () => '6\n-5 -4 -3 -7 -9 -8\n' } as never;
  const { found, tally } = await stressWith(described(ARRAY), () => '0', { reference, generator });
  expect(found?.input).toBe('2\n-1 -1\n');
  expect(tally.juryError?.message).toContain('the reference brute crashed');
});

test('without a format, the smallest input that fails is kept as it is', async () => {
  const generate = async (seed: number) => `${'-1 '.repeat(2 + ((seed * 37) % 50))}\n`;
  const generator = { program: { name: 'the generator' }, generate } as never;
  const fromFive = (input: string) => String(wordsOf(input).length >= 5);
  const { found, inputs } = await stressWith(undescribedProblem(), fromFive, {
    reference: referenceOf(() => 'false'),
    generator,
  });
  expect(found?.input).toBe('-1 -1 -1 -1 -1 \n');
  expect(inputs.length).toBeLessThan(100);
});
