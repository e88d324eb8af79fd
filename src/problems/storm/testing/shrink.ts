import { lowerValues, withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import type { Instance, Street } from '../types.js';

/** Past this many crossings, there are too many pairs to try merging. */
const MOST_TO_MERGE = 12;

export function* shrink(instance: Instance): Generator<Instance> {
  const { readings, streets, maxStreets } = instance;
  const crossings = [...readings.keys()];
  for (const fewer of lowerValues(maxStreets, 1)) yield { ...instance, maxStreets: fewer };
  for (const kept of withoutRuns(crossings, 2)) yield* withEitherCap(among(instance, kept));
  for (const fewer of withoutRuns(streets, 1)) yield* withEitherCap({ ...instance, streets: fewer });
  for (const gone of crossings.length <= MOST_TO_MERGE ? crossings : []) {
    for (const heir of crossings.toSpliced(gone, 1)) yield merged(instance, gone, heir);
  }
  yield* withAllLower(instance);
  for (const lower of withSmallerItem(readings, (reading) => lowerValues(reading))) {
    yield { ...instance, readings: lower };
  }
  for (const lower of withSmallerItem(streets, (street) => withLowerField(street, { effect: 0 }))) {
    yield { ...instance, streets: lower };
  }
}

/** What was dropped may have used up one of the streets to choose. */
function withEitherCap(instance: Instance): Instance[] {
  return instance.maxStreets > 1 ? [instance, { ...instance, maxStreets: instance.maxStreets - 1 }] : [instance];
}

/** Only these crossings, renumbered, and the streets between them. */
function among({ readings, streets, maxStreets }: Instance, kept: readonly number[]): Instance {
  const renumbered = new Map(kept.map((crossing, index) => [crossing, index]));
  const between = streets.flatMap((street): Street[] => {
    const [from, to] = [renumbered.get(street.from), renumbered.get(street.to)];
    return from === undefined || to === undefined || from === to ? [] : [{ from, to, effect: street.effect }];
  });
  return { readings: kept.map((crossing) => readings[crossing]), streets: between, maxStreets };
}

/** One crossing hands its streets to another. */
function merged(instance: Instance, gone: number, heir: number): Instance {
  const moved = (crossing: number): number => (crossing === gone ? heir : crossing);
  const streets = instance.streets.map(({ from, to, effect }) => ({ from: moved(from), to: moved(to), effect }));
  return among({ ...instance, streets }, [...instance.readings.keys()].toSpliced(gone, 1));
}

/** All amounts scaled down, or lowered alike, which keeps most comparisons between plans. */
function* withAllLower({ readings, streets, maxStreets }: Instance): Generator<Instance> {
  const changed = (reading: (amount: number) => number, effect: (amount: number) => number): Instance => ({
    readings: readings.map(reading),
    streets: streets.map((street) => ({ ...street, effect: effect(street.effect) })),
    maxStreets,
  });
  const effects = streets.map(({ effect }) => effect);
  for (const divisor of [...readings, ...effects].some((amount) => amount > 0) ? [1000, 10, 2] : []) {
    const scaled = (amount: number): number => Math.floor(amount / divisor);
    yield changed(scaled, scaled);
  }
  const [leastReading, leastEffect] = [readings, effects].map((amounts) =>
    amounts.reduce((a, b) => Math.min(a, b), amounts[0] ?? 0),
  );
  const less = (step: number) => (amount: number) => amount - step;
  for (const lower of lowerValues(leastReading)) yield changed(less(leastReading - lower), less(0));
  for (const lower of lowerValues(leastEffect)) yield changed(less(0), less(leastEffect - lower));
}
