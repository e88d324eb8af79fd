import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, type Instance, parse, solve, verify } from '../../../src/problems/parenting/index.js';
import { samples } from '../../../src/problems/parenting/testing/index.js';
import { forAll } from '../../support/property.js';
import { fewestHandovers } from './oracle.js';

/** A short period, minute by minute: who is away, and whether an activity breaks after this minute. */
const rotas = fc
  .array(fc.record({ away: fc.constantFrom(-1, -1, -1, 0, 1), breaks: fc.boolean() }), { minLength: 2, maxLength: 11 })
  .chain((minutes) =>
    fc.record({ minutes: fc.constant(minutes), share: fc.nat(minutes.length), turn: fc.nat(minutes.length - 1) }),
  );
type Rota = typeof rotas extends fc.Arbitrary<infer Value> ? Value : never;

/** Turning the clock makes some activities run over the period's end. */
function instanceOf({ minutes, share, turn }: Rota, scale = 1): Instance {
  const period = minutes.length;
  const carers: Instance['carers'] = [{ activities: [], share: share * scale }, { activities: [] }];
  let start = 0;
  minutes.forEach(({ away, breaks }, minute) => {
    if (!breaks && minute > 0 && minutes[minute + 1]?.away === away) return;
    const [from, to] = [start, minute + 1].map((time) => ((time + turn) % period) * scale);
    if (away >= 0) carers[away].activities.push({ start: from, end: to });
    start = minute + 1;
  });
  return { period: period * scale, carers };
}

function valueOf(instance: Instance) {
  const solution = solve(instance);
  if (solution.status === 'infeasible') return undefined;
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return solution.value;
}

test('answers the sample', () => {
  expect(format(parse(samples[0]).map(solve))).toBe('Case #1: 2\nCase #2: 4\nCase #3: 2\nCase #4: 4\nCase #5: 6\n');
});

test('equals brute force for any period, shares and turn of the clock', () =>
  forAll(
    rotas,
    (rota) => {
      const away = rota.minutes.map((minute) => minute.away);
      expect(valueOf(instanceOf(rota))).toBe(fewestHandovers(away, rota.share));
    },
    1500,
  ));

test('keeps its value when time is stretched or the carers swap places', () =>
  forAll(rotas, (rota) => {
    const instance = instanceOf(rota);
    expect(valueOf(instanceOf(rota, 90_000_000))).toBe(valueOf(instance));
    expect(valueOf({ ...instance, carers: [instance.carers[1], instance.carers[0]] })).toBe(valueOf(instance));
  }));

test('says who is away too long', () => {
  const solutions = parse('1\n1 0\n0 721').map(solve);
  expect(solutions).toEqual([
    { status: 'infeasible', reason: "Cameron is away for 721 minutes, more than Jamie's share of 720" },
  ]);
  expect(format(solutions)).toBe('Case #1: impossible\n');
});

test('reads clock times as the minutes that they name', () => {
  const rota = (start: string | number, end: string | number, share: string | number): Instance => ({
    period: 'week',
    carers: [{ activities: [{ start, end }], share }, { activities: [] }],
  });
  expect(solve(rota('Sun 22:00', 'tuesday 9:30', '100:30'))).toEqual(solve(rota(9960, 2010, 6030)));
});
