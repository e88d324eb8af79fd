import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeOutput } from '../../../src/problems/common/check.js';
import { generateInput } from '../../../src/problems/common/testing.js';
import { referenceOf } from '../../../src/problems/common/verdict.js';
import * as answers from '../../../src/problems/giant-step/formats/answers.js';
import { toModel } from '../../../src/problems/giant-step/formats/json.js';
import { format, type Instance, parse, solve, verify } from '../../../src/problems/giant-step/index.js';
import * as solver from '../../../src/problems/giant-step/solver.js';
import * as testing from '../../../src/problems/giant-step/testing/index.js';
import { fixtures, loadProgram } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';
import { allWalks, bestCounts } from './oracle.js';

const instances: fc.Arbitrary<Instance> = fc.integer({ min: 2, max: 13 }).chain((school) =>
  fc.record({
    school: fc.constant(school),
    potholes: fc.uniqueArray(fc.integer({ min: 1, max: school - 1 }), { maxLength: school >> 1 }),
    steps: fc.uniqueArray(fc.integer({ min: 1, max: 8 }), { minLength: 1, maxLength: 5 }),
  }),
);

function valueOf(instance: Instance) {
  const solution = solve(instance);
  if (solution.status === 'infeasible') return undefined;
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return solution.value;
}

test('answers the samples', () => {
  const solutions = testing.samples.flatMap(parse).map(solve);
  expect(format(solutions.slice(0, 2))).toBe('3\n2 6 8\n-1\n');
  expect(solutions[2]).toMatchObject({ value: [1, 1, 1, 1] });
  expect(solutions[1]).toEqual({
    status: 'infeasible',
    reason: 'from 8, the furthest place within reach, every step lands in a pothole or past the school',
  });
});

test('equals brute force', () =>
  forAll(instances, (instance) => expect(valueOf(instance)).toEqual(bestCounts(instance)), 1000));

test('keeps its value when the road is reversed or stretched, or gains a useless step', () =>
  forAll(instances, (instance) => {
    const { school, potholes, steps } = instance;
    const value = valueOf(instance);
    const stretch = (metres: number) => 7 * metres;
    expect(valueOf({ school, potholes: potholes.map((place) => school - place), steps: steps.toReversed() })).toEqual(
      value,
    );
    expect(valueOf({ school: stretch(school), potholes: potholes.map(stretch), steps: steps.map(stretch) })).toEqual(
      value,
    );
    expect(valueOf({ school, potholes, steps: [...steps, 99] })).toEqual(value && [0, ...value]);
  }));

test('equals plain count vectors where the counts take many words', () => {
  const program = loadProgram(fixtures('giant-step').right);
  const [middle] = testing.kinds.filter(({ name }) => name === 'middle');
  for (let seed = 0; seed < 30; seed++) {
    const input = generateInput(testing, middle, seed);
    const file = parse(input).map(toModel);
    expect(judgeOutput(answers, file, program(input), file.map(solver.solve).map(referenceOf)).outcome).toBe(
      'accepted',
    );
  }
});

test('scores every walk as the statement does', () =>
  forAll(
    instances,
    (instance) => {
      const best = bestCounts(instance) ?? [];
      const road = toModel(instance);
      const references = [referenceOf(solver.solve(road))];
      for (const { landings, counts } of allWalks(instance).slice(0, 100)) {
        const agrees = (ranks: number) => counts.slice(0, ranks).join() === best.slice(0, ranks).join();
        const score = agrees(counts.length) ? 1 : agrees(2) ? 0.5 : agrees(1) ? 0.2 : 0;
        const verdict = judgeOutput(answers, [road], `${landings.length}\n${landings.join(' ')}`, references);
        expect(verdict).toMatchObject({ score, outcome: score === 1 ? 'accepted' : 'wrong' });
      }
    },
    100,
  ));

test.each(['-1', '0', '2\n4 8', '3\n2 6', '2\n2 6', '3\n2 6 8 10', '4\n0 2 6 8', '4000000\n2'])(
  'gives %j no points',
  (output) => {
    const file = parse(testing.samples[0]).map(toModel);
    expect(judgeOutput(answers, file, output, file.map(solver.solve).map(referenceOf))).toMatchObject({
      outcome: 'wrong',
      score: 0,
    });
  },
);
