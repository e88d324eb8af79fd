import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DualSimplex } from '../../../../src/problems/circuits/solver/simplex/dual-simplex.js';
import { LinearProgram } from '../../../../src/problems/circuits/solver/simplex/linear-program.js';
import { forAll } from '../../../support/property.js';

const COUNT = 4;
const TOP = 3;
const each = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: COUNT, maxLength: COUNT });
const some = fc.uniqueArray(fc.nat(COUNT - 1));
const programs = fc.record({
  gains: each(fc.integer({ min: -2, max: 3 })),
  inequalities: fc.array(fc.record({ plus: some, minus: some, limit: fc.integer({ min: -2, max: 6 }) }), {
    maxLength: 12,
  }),
  tightenings: fc.array(fc.tuple(fc.nat(COUNT - 1), fc.boolean()), { maxLength: 5 }),
});
const POINTS = Array.from({ length: (TOP + 1) ** COUNT }, (_, code) =>
  Array.from({ length: COUNT }, (_, variable) => Math.floor(code / (TOP + 1) ** variable) % (TOP + 1)),
);

/** What a point gains, or -Infinity if it is further than `slack` outside. */
function gainAt({ gains, lower, upper, inequalities }: LinearProgram, point: number[], slack = 0) {
  const sum = (variables: readonly number[]) => variables.reduce((total, variable) => total + point[variable], 0);
  const inside =
    point.every((value, variable) => value >= lower[variable] - slack && value <= upper[variable] + slack) &&
    inequalities.every(({ plus, minus, limit }) => sum(plus) - sum(minus) <= limit + slack);
  return inside ? point.reduce((total, value, variable) => total + gains[variable] * value, 0) : -Infinity;
}

test('as bounds tighten, its bound is reached by its own solution and passed by no whole point', () =>
  forAll(programs, ({ gains, inequalities, tightenings }) => {
    const program = new LinearProgram(Int32Array.from(gains));
    program.upper.fill(TOP);
    program.inequalities.push(...inequalities);
    const simplex = new DualSimplex(program);
    for (const [variable, fromBelow] of tightenings) {
      const bound = simplex.solve(-Infinity);
      const best = Math.max(...POINTS.map((point) => gainAt(program, point)));
      expect(bound).toBeGreaterThanOrEqual(best);
      if (bound === -Infinity) return;
      expect(gainAt(program, Array.from(simplex.values), 1e-4)).toBeCloseTo(bound, 3);
      if (best > -Infinity) {
        const optima = POINTS.filter((point) => gainAt(program, point) === best);
        program.narrow(best);
        for (const point of optima) expect(gainAt(program, point)).toBe(best);
      }
      if (program.lower[variable] === program.upper[variable]) continue;
      if (fromBelow) program.lower[variable]++;
      else program.upper[variable]--;
    }
  }));
