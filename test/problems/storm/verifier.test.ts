import { expect, test } from 'vitest';
import { checkAnswer } from '../../../src/problems/common/check.js';
import { toModel } from '../../../src/problems/storm/formats/json.js';
import { type Instance, type Proof, type Solution, solve, verify } from '../../../src/problems/storm/index.js';
import { problem } from '../../../src/problems/storm/problem.js';
import * as testing from '../../../src/problems/storm/testing/index.js';
import { Random } from '../../../src/structures/random.js';

const cityOf = (readings: number[], maxStreets: number, ...rows: number[][]): Instance => ({
  readings,
  streets: rows.map(([from, to, effect]) => ({ from, to, effect })),
  maxStreets,
});
/** A triangle, whose second street does not pay, and a street apart. */
const city = cityOf([10, 10, 10, 3, 3], 3, [0, 1, 12], [1, 2, 12], [0, 2, 12], [3, 4, 1]);
const proof: Proof = {
  streetPrice: 0,
  crossingPrices: [0, 0, 0, 5, 5],
  oddSets: [{ start: 0, size: 3, price: 16 }],
  order: [0, 1, 2],
};
const solutionOf = (value: number, streets: number[], proof?: Proof): Solution => ({
  status: 'optimal',
  value,
  plan: { streets },
  proof,
});

test('counts a shared crossing once, and accepts a poor plan as legal', () => {
  expect(verify(city, solutionOf(6, [0, 1]))).toMatchObject({ ok: true, established: 'legal' });
  expect(verify(city, solutionOf(-6, [0, 1, 2]))).toMatchObject({ ok: true, established: 'legal' });
  expect(verify(city, solutionOf(0, []))).toMatchObject({ ok: true, established: 'legal' });
});

test.each([
  ['count', -1, [0, 1, 2, 3]],
  ['street', 0, [4]],
  ['street', 0, [-1]],
  ['street', 0, [2 ** 53 - 1]],
  ['repeat', 4, [3, 3]],
  ['value', 16, [0, 1]],
  ['format', 8, [0.5]],
])('names the broken rule: %s', (rule, value, streets) => {
  expect(verify(city, solutionOf(value, streets))).toMatchObject({ ok: false, rule });
});

test('accepts a true proof, and then runs no solver', async () => {
  const solution = solutionOf(13, [0, 3], proof);
  expect(verify(city, solution)).toMatchObject({ ok: true, established: 'optimal' });
  const checked = await checkAnswer(problem, [toModel(city)], JSON.stringify(solution));
  expect(checked).toMatchObject({ byProof: true, verdict: { outcome: 'accepted' } });
});

const oddSet = (start: number, size: number, price: number) => ({ oddSets: [{ start, size, price }] });

test.each<[string, Partial<Proof>]>([
  ['add up to 13.5, not to the value 13', { crossingPrices: [1, 0, 0, 5, 5] }],
  ['street 4 covering crossing 5 alone', { crossingPrices: [0, 0, 0, 7, 3] }],
  ['street 4 covering both', { crossingPrices: [1, 0, 0, 5, 4] }],
  ['street 1 covering both', { crossingPrices: [0, 0, 0, 5, 6], ...oddSet(0, 3, 15) }],
  ['street 2 covering both', { order: [0, 1, 3, 2] }],
  ['street 1 covering both', { order: [0, 1, 2, 3], ...oddSet(1, 3, 16) }],
  ['a price is negative', { streetPrice: -1, crossingPrices: [0, 0, 0, 6, 7] }],
  ['a price is negative', { crossingPrices: [-1, 0, 0, 5, 6] }],
  ['a price is negative', oddSet(0, 3, -16)],
  ['prices 4 crossings, not 5', { crossingPrices: [0, 0, 5, 5] }],
  ['crossing 1, which is unknown or repeated', { order: [0, 1, 2, 0] }],
  ['crossing 6, which is unknown or repeated', { order: [0, 1, 2, 5] }],
  ['crossing 0, which is unknown or repeated', { order: [0, 1, 2, -1] }],
  ['not a run of odd length', oddSet(0, 2, 32)],
  ['not a run of odd length', oddSet(0, -1, 16)],
  ['not a run of odd length', oddSet(-1, 3, 16)],
  ['not a run of odd length', oddSet(1, 3, 16)],
])('rejects a changed proof: %s', (message, change) => {
  const verification = verify(city, solutionOf(13, [0, 3], { ...proof, ...change }));
  expect(verification).toMatchObject({ ok: false, rule: 'proof', message: expect.stringContaining(message) });
});

test('rejects a proof that a matching is best, where a star is better', () => {
  const star = cityOf([0, 5, 5], 2, [0, 1, 0], [0, 2, 0]);
  const forged = { streetPrice: 0, crossingPrices: [10, 0, 0], oddSets: [], order: [] };
  expect(verify(star, solutionOf(5, [0], forged))).toMatchObject({ ok: false, rule: 'proof' });
});

test("check rejects a worse plan with the optimum's proof, and a proof from another instance", async () => {
  const [deep] = testing.kinds.filter(({ name }) => name === 'max-deep');
  const [[instance], [other]] = [1, 2].map((seed) => deep.make(new Random(seed)));
  const best = solve(instance, { proof: true });
  const worse = solve({ ...instance, maxStreets: instance.maxStreets - 1 });
  for (const forged of [
    { ...worse, proof: best.proof },
    { ...best, proof: solve(other, { proof: true }).proof },
    solve({ ...instance, maxStreets: 3 }, { proof: true }),
  ]) {
    expect(verify(instance, forged)).toMatchObject({ ok: false, rule: 'proof' });
    expect((await checkAnswer(problem, [toModel(instance)], JSON.stringify(forged))).verdict.outcome).toBe('wrong');
  }
});
