import * as v from 'valibot';
import { describeQuantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { CROSSINGS, EFFECT, END, MAX_STREETS, READING, STREETS } from '../limits.js';
import type { City } from '../model.js';
import type { Instance, Plan, Proof } from '../types.js';

const crossing = whole({ ...END, min: 0, max: END.max - 1 });

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  readings: list(whole(READING), CROSSINGS),
  streets: list(v.strictObject({ from: crossing, to: crossing, effect: whole(EFFECT) }), STREETS),
  maxStreets: whole(MAX_STREETS),
});

const price = integer('a price in halves');

export const proofSchema: v.GenericSchema<Proof> = v.object({
  streetPrice: price,
  crossingPrices: v.array(price),
  oddSets: v.array(v.object({ start: integer('a place in the order'), size: integer('a size'), price })),
  order: v.array(integer('a crossing')),
});

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the value'),
  plan: v.object({ streets: v.array(integer('a street')) }),
  optimalProof: proofSchema,
};

export function fromJson(data: unknown): Instance {
  return toInstance(toModel(data));
}

/** Checks an instance in full, and converts it. */
export function toModel(data: unknown): City {
  const { readings, streets, maxStreets } = readJson(instanceSchema, data);
  const [from, to, effects] = [0, 1, 2].map(() => new Int32Array(streets.length));
  const known = describeQuantity({ ...END, min: 0, max: readings.length - 1 });
  for (const [index, street] of streets.entries()) {
    const end = street.from >= readings.length ? 'from' : 'to';
    if (street[end] >= readings.length)
      refuseField(`streets[${index}].${end}`, `expected ${known}, found ${street[end]}`);
    if (street.from === street.to) {
      refuseField(`streets[${index}].to`, `expected a street between two crossings, found ${street.to} at both ends`);
    }
    from[index] = street.from;
    to[index] = street.to;
    effects[index] = street.effect;
  }
  return { readings: Int32Array.from(readings), from, to, effects, maxStreets };
}

export function toInstance({ readings, from, to, effects, maxStreets }: City): Instance {
  const streets = Array.from(effects, (effect, street) => ({ from: from[street], to: to[street], effect }));
  return { readings: Array.from(readings), streets, maxStreets };
}
