import { lowerValues, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { STEPS } from '../limits.js';
import type { Instance } from '../types.js';

/** Every change shortens the road, or else drops or lowers an entry of a list. */
export function* shrink(instance: Instance): Generator<Instance> {
  const { school, potholes, steps } = instance;
  for (const fewer of withoutRuns(steps, STEPS.contestMin)) yield { school, potholes, steps: fewer };
  if (potholes.length > 0) yield { school, potholes: [], steps };
  // Cutting off whole steps keeps what is left of a walk intact.
  const cuts = [...lowerValues(school, 2)].map((shorter) => school - shorter).concat(steps.slice(0, 20));
  for (const metres of cuts.filter((cut) => cut < school)) {
    yield withoutStretch(instance, school - metres, metres);
    yield withoutStretch(instance, 0, metres);
  }
  for (const fewer of withoutRuns(potholes)) yield { school, potholes: fewer, steps };
  for (const divisor of [10, 3, 2]) yield rescaled(instance, (metres) => Math.ceil(metres / divisor));
  yield* withShorterSteps(instance);
  for (const lower of withSmallerItem(steps, (length) => lowerValues(length, 1)))
    yield { school, potholes, steps: lower };
  for (const lower of withSmallerItem(potholes, (place) => lowerValues(place, 1)))
    yield { school, potholes: lower, steps };
}

/** Drops what no longer fits the road, and what has come to repeat. */
function tidied({ school, potholes, steps }: Instance): Instance {
  return {
    school,
    potholes: [...new Set(potholes)].filter((place) => place > 0 && place < school),
    steps: [...new Set(steps)].filter((length) => length <= school),
  };
}

/** The road with the `metres` after place `start` taken out. */
function withoutStretch({ school, potholes, steps }: Instance, start: number, metres: number): Instance {
  const kept = potholes.filter((place) => place <= start || place > start + metres);
  return tidied({
    school: school - metres,
    potholes: kept.map((place) => (place > start ? place - metres : place)),
    steps,
  });
}

function rescaled({ school, potholes, steps }: Instance, scale: (metres: number) => number): Instance {
  return tidied({ school: scale(school), potholes: potholes.map(scale), steps: steps.map(scale) });
}

/** One step and the road shorter together, as if the walk took that step once, at its start or at its end. */
function* withShorterSteps(instance: Instance): Generator<Instance> {
  for (const [index, length] of instance.steps.entries()) {
    for (const shorter of lowerValues(length, 1)) {
      const changed = { ...instance, steps: instance.steps.with(index, shorter) };
      const metres = length - shorter;
      yield withoutStretch(changed, 0, metres);
      yield withoutStretch(changed, instance.school - metres, metres);
    }
  }
}
