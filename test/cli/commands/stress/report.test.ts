import { afterEach, expect, test, vi } from 'vitest';
import { allClearLines } from '../../../../src/cli/commands/stress/all-clear.js';
import { replayLine } from '../../../../src/cli/commands/stress/replay.js';
import { counterexampleText } from '../../../../src/cli/commands/stress/report.js';
import { describedProblem } from '../../../../src/described/index.js';
import { testableOf } from '../../../../src/problems/common/testable.js';
import { problemWithId } from '../../../../src/problems/registry.js';
import { type Behaviour, LIMITS, referenceOf, stressWith, wordsOf } from '../../../judge/stress/bench.js';
import { fixtures, loadProgram } from '../../../support/fixtures.js';

const answer = loadProgram(fixtures('parenting').right);

async function reportOn(behave: Behaviour, changes = {}) {
  const { found, tally } = await stressWith(await testableOf(problemWithId('parenting')), behave);
  return (
    found && counterexampleText({ ...found, ...changes }, { tally, limitSeconds: LIMITS.seconds, canShrink: true })
  );
}

test('a failed sample is said to be one', async () => {
  expect(await reportOn(() => '2')).toMatch(/Shrunk from 45 numbers \(sample 1\)\.\n.*the format .* is likely misread/);
});

test.each([
  [9, false, 'Shrunk from 9 numbers (sample 1), until time ran out.'],
  [5, true, 'It comes from sample 1; no number could be dropped.'],
  [5, false, 'It comes from sample 1; no number could be dropped before time ran out.'],
])('5 numbers left of %i are called shrunk only if they are fewer (settled: %s)', async (items, settled, sentence) => {
  const origin = { draw: { from: 'sample', index: 0 }, size: { words: items, numbers: items, items } };
  expect(await reportOn(() => '2', { origin, settled })).toContain(`tried. ${sentence}\n`);
});

test("a slow method gets its kind's purpose and its growth, in place of the input", async () => {
  const report = await reportOn((input) => ({
    output: answer(input),
    seconds: 0.02 + 2.5 * (wordsOf(input).length / 40_000) ** 2,
  }));
  expect(report).toMatch(/the most cases and activities.*40,201 numbers +over 2 s\n +Twice the size took about 4\.0 /s);
  expect(report?.split('\n').length).toBeLessThan(15);
});

async function allClear(reference?: ReturnType<typeof referenceOf>) {
  const problem = describedProblem('n: 1..2e5\na[n]: 1..9', { name: 'mine.format' });
  const { supply, tally } = await stressWith(problem, () => '1', { reference, mostRuns: 125 });
  return allClearLines({ problem, programs: { reference }, supply, tally, seconds: 1, subtask: undefined }).join('\n');
}

test('with no reference, no answer is called right', async () => {
  expect(await allClear()).toMatch(/^No crash .*No answer was checked.*kinds untried: .*max-/s);
});

test('where the reference timed out, the report says how far answers were compared', async () => {
  const reference = referenceOf((input) => ({ output: '1', seconds: input.length > 500 ? 9 : 0 }));
  expect(await allClear(reference)).toMatch(/right, on inputs of up to \d+ numbers; \d+ unconfirmed.*brute timed out/s);
});

afterEach(() => vi.unstubAllEnvs());

test.skipIf(process.platform === 'win32').each([
  ['mine.cpp', "CXX='ccache g++ -DX='\\''$y'\\''' bestplan judge"],
  ['mine.py', 'bestplan judge'],
])('the replay of %s starts with %s', (program, start) => {
  vi.stubEnv('CXX', "ccache g++ -DX='$y'");
  expect(replayLine({ problem: 'a.format' }, { tolerance: 1e-7, reference: '=r.py' }, 'a.in', [program])).toBe(
    `${start} a.format --cases a.in --reference '=r.py' --tolerance 1e-7 -- ${program}`,
  );
});
