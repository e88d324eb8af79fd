import * as v from 'valibot';
import { toNumbers } from '../../common/columns.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { integerList, integerRecords, numberList, recordList, requireAllWithin } from '../../common/json-lists.js';
import { CROSSINGS, EFFECT, MAX_STREETS, READING, STREETS, streetEnd } from '../limits.js';
import type { Choice, City } from '../model.js';
import type { Instance } from '../types.js';

const ANY_END = streetEnd(CROSSINGS.max, 0);
const PRICE = 'a price in halves';

export const instanceSchema = v.strictObject({
  ...schemaField,
  readings: numberList(READING, CROSSINGS),
  streets: recordList({ from: ANY_END, to: ANY_END, effect: EFFECT }, STREETS),
  maxStreets: whole(MAX_STREETS),
});

export const solutionShape: SolutionShape<number, Choice> = {
  value: integer('the value'),
  plan: v.object({ streets: integerList('a street') }),
  optimalProof: v.object({
    streetPrice: integer(PRICE),
    crossingPrices: integerList(PRICE),
    oddSets: integerRecords({ start: 'a place in the order', size: 'a size', price: PRICE }),
    order: integerList('a crossing'),
  }),
};

export function toModel(data: unknown): City {
  const { readings, streets, maxStreets } = readJson(instanceSchema, data);
  const { from, to, effect: effects } = streets.columns;
  requireAllWithin(from, streetEnd(readings.length, 0), (street) => `streets[${street}].from`);
  requireAllWithin(to, streetEnd(readings.length, 0), (street) => `streets[${street}].to`);
  for (let street = 0; street < from.length; street++) {
    if (from[street] !== to[street]) continue;
    refuseField(`streets[${street}].to`, `expected a street between two crossings, found ${to[street]} at both ends`);
  }
  return { readings, from, to, effects, maxStreets };
}

export function toInstance({ readings, from, to, effects, maxStreets }: City): Instance {
  const streets = Array<Instance['streets'][number]>(from.length);
  // V8 learns that a literal's objects live long, and stops copying them. At millions, that halves `toRecords`' time.
  for (let street = 0; street < from.length; street++) {
    streets[street] = { from: from[street], to: to[street], effect: effects[street] };
  }
  return { readings: toNumbers(readings), streets, maxStreets };
}
