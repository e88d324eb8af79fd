import { describe, expect, test } from 'vitest';
import { toModel } from '../../../src/problems/cat-and-mouse/formats/json.js';
import { type Instance, parse, type Solution, solve, verify } from '../../../src/problems/cat-and-mouse/index.js';
import { problem } from '../../../src/problems/cat-and-mouse/problem.js';
import { samples } from '../../../src/problems/cat-and-mouse/testing/index.js';
import { band } from '../../../src/problems/cat-and-mouse/testing/layouts.js';
import { checkAnswer } from '../../../src/problems/common/check.js';
import { Random } from '../../../src/structures/random.js';

const [oneWall, hopeless, twoWalls] = parse(samples[0]);

function check(instance: Instance, value: number, ...walls: number[][]) {
  return verify(instance, { status: 'optimal', value, plan: { walls } });
}

test('accepts any legal walls', () => {
  expect(check(oneWall, 6, [0, 1, 2])).toMatchObject({ ok: true, established: 'legal' });
  expect(check(oneWall, 7, [3, 2])).toMatchObject({ ok: true, established: 'legal' });
});

test.each([
  ['cat', () => check(oneWall, 6, [0, 4, 2])],
  ['cat', () => check(oneWall, 6, [-(2 ** 40)])],
  ['reuse', () => check(twoWalls, 48, [0, 1, 2], [0, 1, 2])],
  ['border', () => check(oneWall, 0, [])],
  ['border', () => check(oneWall, 5, [1, 2])],
  ['border', () => check(oneWall, 3, [0, 1])],
  ['gap', () => check(oneWall, 4, [0, 2])],
  ['health', () => check(twoWalls, 24, [0, 1, 2])],
  ['value', () => check(oneWall, 5, [0, 1, 2])],
  ['format', () => check(oneWall, 6, [0.5])],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});

describe('proofs', () => {
  function proved(instance: Instance) {
    const solution = solve(instance, { proof: true });
    if (solution.status !== 'optimal' || !solution.proof) throw new Error('expected a proved plan');
    return { ...solution, proof: solution.proof };
  }

  async function expectRejected(instance: Instance, forged: Solution) {
    expect(verify(instance, forged)).toMatchObject({ ok: false, rule: 'proof' });
    expect((await checkAnswer(problem, [toModel(instance)], JSON.stringify(forged))).verdict.outcome).toBe('wrong');
  }

  test('come only when asked for, and let check do without the solver', async () => {
    const sample = [oneWall, hopeless, twoWalls];
    for (const instance of sample) expect(solve(instance)).not.toHaveProperty('proof');
    const answer = JSON.stringify(sample.map((instance) => solve(instance, { proof: true })));
    expect(await checkAnswer(problem, sample.map(toModel), answer)).toMatchObject({
      byProof: true,
      verdict: { outcome: 'accepted' },
    });
  });

  test("a legal but dearer plan fails with the optimum's proof", () =>
    expectRejected(oneWall, { ...proved(oneWall), value: 7, plan: { walls: [[3, 2]] } }));

  test('no small levels at all prove a dearer plan, or that the sample has no win', () => {
    for (let digits = 0; digits < 10_000; digits++) {
      const levels = [1, 10, 100, 1000].map((unit) => (Math.floor(digits / unit) % 10) - 1);
      const dearer = { value: 7, plan: { walls: [[3, 2]] }, proof: { wallPrice: 7, levels } };
      expect(verify(oneWall, { status: 'optimal', ...dearer }).ok).toBe(false);
      if (levels.some((level) => level > 2)) continue;
      expect(verify(oneWall, { status: 'infeasible', reason: '', proof: { levels } }).ok).toBe(false);
    }
  });

  test('a changed level or price fails', async () => {
    const solution = proved(oneWall);
    const { wallPrice, levels } = solution.proof;
    for (const proof of [
      { wallPrice, levels: levels.with(1, levels[1] + 1) },
      { wallPrice, levels: levels.with(0, 1) },
      { wallPrice, levels: levels.slice(1) },
      { wallPrice: wallPrice - 1, levels },
    ]) {
      await expectRejected(oneWall, { ...solution, proof });
    }
  });

  test('a huge price is not rounded into a proof', () => {
    const cats = [2, 2, 2, 3].map((cost) => ({ from: 0, to: 1, time: 0, cost }));
    const proof = { wallPrice: Number.MAX_SAFE_INTEGER, levels: [0, 0, 0] };
    const instance = { length: 1, health: 3, cats: cats.slice(1) };
    expect(verify(instance, { ...proved(instance), proof })).toMatchObject({ ok: true, established: 'optimal' });
    const dearer = { value: 7, plan: { walls: [[1], [2], [3]] }, proof: { ...proof, levels: [0, 0, 0, 0] } };
    return expectRejected({ ...instance, cats }, { status: 'optimal', ...dearer });
  });

  test('a proof from another instance fails', async () => {
    const [first, second] = [1, 2].map((seed) => band(new Random(seed), { count: 500, health: 3, length: 1e9 }));
    await expectRejected(first, { ...proved(first), proof: proved(second).proof });
    await expectRejected({ ...hopeless, health: 1 }, solve(hopeless, { proof: true }));
  });
});
