import fc from 'fast-check';
import { expect, test } from 'vitest';
import { times } from '../../../src/problems/common/testing.js';
import { format, type Instance, parse, solve, verify } from '../../../src/problems/storm/index.js';
import * as testing from '../../../src/problems/storm/testing/index.js';
import { Random } from '../../../src/structures/random.js';
import { forAll } from '../../support/property.js';
import { greatestValue } from './oracle.js';

const cities = fc
  .tuple(fc.integer({ min: 2, max: 8 }), fc.constantFrom(1, 4, 20, 1e9), fc.constantFrom(0, 0.25, 1))
  .chain(([crossings, top, dearness]) => {
    const street = fc
      .tuple(fc.nat(crossings - 1), fc.integer({ min: 1, max: crossings - 1 }), fc.nat(Math.ceil(dearness * top)))
      .map(([from, step, effect]) => ({ from, to: (from + step) % crossings, effect }));
    return fc.record({
      readings: fc.array(fc.nat(top), { minLength: crossings, maxLength: crossings }),
      streets: fc.array(street, { maxLength: 11, size: 'max' }),
      maxStreets: fc.oneof(fc.nat(4), fc.constantFrom(2, 3, 5, 1e9)),
    });
  });

/** The proof comes from the kernel, and is checked against all streets. */
function valueOf(instance: Instance) {
  const [plain, proved] = [solve(instance), solve(instance, { proof: true })];
  expect(verify(instance, plain)).toMatchObject({ ok: true, established: 'legal' });
  expect(verify(instance, proved)).toMatchObject({ ok: true, established: 'optimal' });
  expect(plain.value).toBe(proved.value);
  return plain.value;
}

test('answers the sample', () => {
  const [instance] = parse(testing.samples[0]);
  expect(solve(instance)).toEqual({ status: 'optimal', value: 27, plan: { streets: [2, 4] } });
  expect(format([solve(instance)])).toBe('27\n');
});

test('equals brute force', () => forAll(cities, (city) => expect(valueOf(city)).toBe(greatestValue(city)), 800));

test('keeps its value when crossings are renumbered, or dearer copies and lone crossings are added', () =>
  forAll(cities, (city) => {
    const { readings, streets, maxStreets } = city;
    const last = readings.length - 1;
    const mirrored = streets.map(({ from, to, effect }) => ({ from: last - to, to: last - from, effect }));
    const copies = streets.map((street) => ({ ...street, effect: Math.min(street.effect + 1, 1e9) }));
    const value = valueOf(city);
    expect(valueOf({ readings: readings.toReversed(), streets: mirrored.toReversed(), maxStreets })).toBe(value);
    expect(valueOf({ readings: [...readings, 1e9], streets: [...copies, ...streets], maxStreets })).toBe(value);
  }));

test('loses nothing when the kernel is pruned again and again', () => {
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const [top, hubs] = [random.pick([5, 1000]), random.pick([1, 3, 200])];
    const readings = times(200, (crossing) => random.int(0, top) + (crossing < hubs ? top : 0));
    const streets = times(600, () => {
      const from = random.int(0, (random.chance(0.9) ? hubs : 200) - 1);
      return { from, to: (from + random.int(1, 199)) % 200, effect: random.int(0, top) };
    });
    const worth = ({ from, to, effect }: (typeof streets)[0]) => readings[from] + readings[to] - effect;
    if (random.chance(0.5)) streets.sort((a, b) => worth(a) - worth(b));
    valueOf({ readings, streets, maxStreets: random.pick([1, 2, 3, 5, 33, 70]) });
  }
});

test.each(['odd-cycles', 'hubs', 'max-hubs', 'max-dense', 'max-multi', 'beyond-k'])(
  'proves its answer to %s',
  (name) => {
    const instances = testing.kinds.filter((kind) => kind.name === name).flatMap((kind) => kind.make(new Random(1)));
    expect(Math.min(...instances.map(valueOf))).toBeGreaterThan(0);
  },
);

test('covers a long path of the highest readings exactly', () => {
  const streets = times(50_000, (from) => ({ from, to: from + 1, effect: 1 }));
  expect(valueOf({ readings: times(50_001, () => 1e9), streets, maxStreets: 1e9 })).toBe(50_001e9 - 25_001);
});
