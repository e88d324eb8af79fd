import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateInput } from '../../../src/problems/common/testing.js';
import { toModel } from '../../../src/problems/soccer/formats/json.js';
import { format, type Instance, parse, solve, verify } from '../../../src/problems/soccer/index.js';
import { buildActions } from '../../../src/problems/soccer/solver/plan.js';
import { cheapestRelay } from '../../../src/problems/soccer/solver/solve.js';
import * as testing from '../../../src/problems/soccer/testing/index.js';
import { fixtures, loadProgram } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';
import { leastFatigue } from './oracle.js';

function fields(side: number, mostPlayers: number, costs: number[][]): fc.Arbitrary<Instance> {
  const [rollCost, kickCost, stepCost] = costs.map((choices) => fc.constantFrom(...choices));
  const length = fc.noBias(fc.integer({ min: 1, max: side }));
  return fc.tuple(length, length).chain(([height, width]) => {
    const position = fc.noBias(fc.record({ south: fc.nat(height), east: fc.nat(width) }));
    const players = fc.array(position, { minLength: 2, maxLength: mostPlayers, size: 'max' });
    return fc.record({ height: fc.constant(height), width: fc.constant(width), rollCost, kickCost, stepCost, players });
  });
}

const roomy = fields(25, 14, [
  [0, 0, 1, 2, 7],
  [0, 0, 1, 4, 30],
  [1, 3, 10, 50],
]);

function valueOf(instance: Instance) {
  const solution = solve(instance);
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return solution.value;
}

test('answers the samples', () => {
  expect(format(testing.samples.flatMap(parse).map(solve))).toBe('26\n60\n45\n2020\n');
});

test('equals a search over all positions of all players', () =>
  forAll(
    fields(4, 4, [
      [0, 0, 1, 2],
      [0, 1, 3],
      [1, 2, 5, 9],
    ]),
    (instance) => expect(valueOf(instance)).toBe(leastFatigue(instance)),
    250,
  ));

test('free kicks call on no player twice', async () => {
  expect(valueOf(parse('2 6\n0 0 1\n3\n0 6\n1 2\n1 0\n')[0])).toBe(1);
  await forAll(fields(12, 8, [[0], [0], [1, 7]]), (instance) => void valueOf(instance), 1500);
});

test("Dijkstra's algorithm alone gives the same value, and a legal plan", () =>
  forAll(roomy, (instance) => {
    const field = toModel(instance);
    const { fatigue, search } = cheapestRelay(field, 0);
    expect(fatigue).toBe(valueOf(instance));
    const plan = { actions: buildActions(field, search) };
    expect(verify(instance, { status: 'optimal', value: fatigue, plan }).ok).toBe(true);
  }));

test('agrees with a plain program on the middle kinds, whose spiral outlasts the sweeps', () => {
  const program = loadProgram(fixtures('soccer').right);
  for (const kind of testing.kinds.filter(({ tier }) => tier === 'middle')) {
    const input = generateInput(testing, kind, 7);
    expect(`${valueOf(parse(input)[0])}\n`, kind.name).toBe(program(input));
  }
});

test('keeps its value on a turned or larger field and with doubled players, and scales with the costs', () =>
  forAll(roomy, (instance) => {
    const { height, width, players, rollCost, kickCost, stepCost } = instance;
    const value = valueOf(instance);
    const turned = players.map(({ south, east }) => ({ south: east, east: height - south }));
    expect(valueOf({ ...instance, height: width, width: height, players: turned })).toBe(value);
    const shifted = players.map(({ south, east }) => ({ south: south + 2, east: east + 2 }));
    expect(valueOf({ ...instance, height: height + 4, width: width + 4, players: shifted })).toBe(value);
    expect(valueOf({ ...instance, players: [...players, ...players] })).toBe(value);
    const scale = 1_999_999_999;
    const dearer = { rollCost: rollCost * scale, kickCost: kickCost * scale, stepCost: stepCost * scale };
    expect(valueOf({ ...instance, ...dearer })).toBe(value * scale);
  }));

test('carries the ball where steps are free, and does nothing where it is at the goal', () => {
  expect(parse('3 3\n0 0 0\n2\n0 0\n3 0\n').map(solve)).toEqual([
    { status: 'optimal', value: 0, plan: { actions: [{ type: 'move', player: 0, direction: 'south', metres: 3 }] } },
  ]);
  expect(solve(parse('3 3\n1 1 5\n2\n2 2\n2 2\n')[0])).toEqual({ status: 'optimal', value: 0, plan: { actions: [] } });
});
