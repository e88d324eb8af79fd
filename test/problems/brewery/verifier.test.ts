import { expect, test } from 'vitest';
import { Rational } from '../../../src/engines/rational.js';
import { toModel } from '../../../src/problems/brewery/formats/json.js';
import { type Instance, type Solution, solve, verify } from '../../../src/problems/brewery/index.js';
import { problem } from '../../../src/problems/brewery/problem.js';
import * as testing from '../../../src/problems/brewery/testing/index.js';
import { checkAnswer } from '../../../src/problems/common/check.js';
import { Random } from '../../../src/structures/random.js';
import { instanceOf } from './instances.js';

// Best: store 1 takes 2 litres from brewery 1 and 1 from brewery 2, at the price 4. Store 2 keeps free room.
const instance = instanceOf(
  [
    [1, 0, 3, 0],
    [2, 0, 3, 0],
    [0, 1, 1, 0, 1],
  ],
  [3, 2],
);
const best = solve(instance, { proof: true });

type Row = [brewery: number, store: number, litres: string];

function claim(rows: Row[], litres: number, cost: string, prices?: string[]): Solution {
  const plan = { shipments: rows.map(([brewery, store, amount]) => ({ brewery, store, litres: amount })) };
  return { status: 'optimal', value: { litres, cost }, plan, proof: prices && { prices } };
}

const BEST: Row[] = [
  [0, 0, '2/1'],
  [1, 0, '1/1'],
  [2, 1, '1/1'],
];
const PRICES = ['4/1', '13/1'];

test('tells legal from legal and optimal', () => {
  expect(best).toEqual(claim(BEST, 4, '7/1', PRICES));
  expect(verify(instance, best)).toEqual({
    ok: true,
    established: 'optimal',
    message: 'legal and optimal: 4 litres at a cost of 7',
  });
  expect(verify(instance, claim([], 0, '0/1'))).toMatchObject({ ok: true, established: 'legal' });
});

test('takes shipments that are split, empty or not in lowest terms', () => {
  const rows: Row[] = [[0, 0, '2/4'], [2, 0, '0/1'], [0, 0, '3/2'], ...BEST.slice(1)];
  expect(verify(instance, claim(rows, 4, '7/1', PRICES))).toMatchObject({ established: 'optimal' });
});

test.each<[string, Solution]>([
  ['path', claim([[0, 1, '1/1']], 1, '1/1')],
  ['path', claim([[-1, 2 ** 40, '1/1']], 1, '1/1')],
  ['path', claim([[0, 2, '1/1']], 1, '1/1')],
  ['path', claim([[3, -1, '1/1']], 1, '1/1')],
  ['amount', claim([[0, 0, '-1/1']], -1, '1/1')],
  [
    'denominator',
    claim(
      [
        [0, 0, `1/${2n ** 20_000n}`],
        [1, 0, `1/${3n ** 20_000n}`],
      ],
      0,
      '0/1',
    ),
  ],
  ['output', claim([[2, 1, `${10n ** 30n + 1n}/${10n ** 30n}`]], 1, '1/1')],
  [
    'room',
    claim(
      [
        [0, 0, '3/1'],
        [1, 0, '1/1000'],
      ],
      3,
      '9/1',
    ),
  ],
  ['value', claim(BEST, 5, '7/1')],
  ['value', claim(BEST, 4, `${7n * 10n ** 60n + 1n}/${10n ** 60n}`)],
  ['format', claim([[0, 0, '1/0']], 1, '1/1')],
  ['format', claim([[0, 0, '0.5']], 1, '1/1')],
  ['format', claim([[0, 0, `1/${'7'.repeat(50_000)}`]], 1, '1/1')],
])('names the rule %s (%#)', (rule, solution) => {
  expect(verify(instance, solution)).toMatchObject({ ok: false, rule });
});

test.each<[string, Solution]>([
  ['making less', claim([[0, 0, '3/1'], BEST[2]], 4, '10/1', PRICES)],
  ['making more', claim(BEST.slice(0, 2), 3, '6/1', PRICES)],
  ['has free room', claim([BEST[2]], 1, '1/1', ['0/1', '13/1'])],
  [
    'reaches one with a higher price',
    claim(
      [
        [0, 0, '4/3'],
        [1, 0, '2/3'],
        [2, 0, '1/1'],
      ],
      3,
      '11/3',
      ['8/3', '13/1'],
    ),
  ],
  ['making more', claim(BEST, 4, '7/1', ['4000000000000000000001/1000000000000000000000', '13/1'])],
  ['making less', claim(BEST, 4, '7/1', ['3/1', '13/1'])],
  ['is not from 0 to 13', claim(BEST, 4, '7/1', ['4/1', '14/1'])],
  ['1 prices for 2 stores', claim(BEST, 4, '7/1', ['4/1'])],
  ['no proofs of infeasibility', { status: 'infeasible', proof: best.proof } as unknown as Solution],
])('rejects a forged proof: %s (%#)', async (message, forged) => {
  expect(verify(instance, forged)).toMatchObject({
    ok: false,
    rule: 'proof',
    message: expect.stringContaining(message),
  });
  expect((await checkAnswer(problem, [toModel(instance)], JSON.stringify(forged))).verdict.outcome).toBe('wrong');
});

test('check runs no solver for a proof that holds', async () => {
  const checked = await checkAnswer(problem, [toModel(instance)], JSON.stringify(best));
  expect(checked).toMatchObject({ verdict: { outcome: 'accepted' }, byProof: true });
});

/** A solution with the value that it has under another instance's costs. */
function repriced({ breweries }: Instance, solution: Solution): Solution {
  const cost = breweries.reduce((total, { quadraticCost, linearCost }, brewery) => {
    const own = solution.plan.shipments.filter((shipment) => shipment.brewery === brewery);
    const made = own.reduce((sum, { litres }) => sum.add(Rational.parse(litres)), new Rational(0));
    return total.add(made.multiply(quadraticCost).add(linearCost).multiply(made));
  }, new Rational(0));
  return { ...solution, value: { ...solution.value, cost: cost.toString() } };
}

test("no worse plan passes with the optimum's proof, or with that of the instance where it is best", () => {
  const random = new Random(1);
  let worsePlans = 0;
  for (const kind of testing.kinds.filter(({ tier }) => tier === 'tiny' || tier === 'middle')) {
    for (let round = 0; round < 20; round++) {
      const [real] = kind.make(random);
      const lowered = (value: number) => Math.max(0, value - random.pick([0, 0, 1]));
      const breweries = real.breweries.map((old) => ({
        ...old,
        linearCost: lowered(old.linearCost),
        capacity: lowered(old.capacity),
      }));
      const optimum = solve(real, { proof: true });
      const rival = repriced(real, solve({ ...real, breweries }, { proof: true }));
      if (rival.value.cost === optimum.value.cost && rival.value.litres === optimum.value.litres) continue;
      worsePlans++;
      for (const { proof } of [optimum, rival])
        expect(verify(real, { ...rival, proof })).toMatchObject({ rule: 'proof' });
    }
  }
  expect(worsePlans).toBeGreaterThan(50);
});

test.each([
  ['4\n7/1\n', 'accepted', '4 litres at a cost of 7, the optimum'],
  ['4\n7\n', 'wrong', 'lowest terms'],
  ['4\n14/2\n', 'wrong', 'lowest terms'],
  ['3\n6/1\n', 'wrong', 'the answer is 3 litres at a cost of 6, but the optimum is 4 litres at a cost of 7'],
  ['4\n13/2\n', 'wrong', 'a cost of 13/2'],
])("check reads the statement's output %j", async (answer, outcome, message) => {
  const { verdict } = await checkAnswer(problem, [toModel(instance)], answer);
  expect(verdict).toMatchObject({ outcome, message: expect.stringContaining(message) });
});
