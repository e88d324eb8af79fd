import * as v from 'valibot';
import { narrowed } from '../../../text/quantity.js';
import { type Column, toNumbers } from '../../common/columns.js';
import { readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { integerList, numberList, requireAllWithin } from '../../common/json-lists.js';
import { excessMoves, POTHOLE, POTHOLES, SCHOOL, STEP, STEPS } from '../limits.js';
import { markRoad, type Road, type Walk } from '../model.js';
import type { Instance } from '../types.js';

export const instanceSchema = v.strictObject({
  ...schemaField,
  school: whole(SCHOOL),
  potholes: numberList(POTHOLE, POTHOLES),
  steps: numberList(STEP, STEPS),
});

export const solutionShape: SolutionShape<Column, Walk> = {
  value: integerList('a number of steps'),
  plan: v.object({ landings: integerList('a place') }),
};

export function toModel(data: unknown): Road {
  const listing = readJson(instanceSchema, data);
  const { school, potholes, steps } = listing;
  requireAllWithin(potholes, narrowed(POTHOLE, 1, school - 1), (index) => `potholes[${index}]`);
  const excess = excessMoves(steps.length, school - potholes.length);
  if (excess) refuseField('steps', excess);
  return markRoad(listing, (name, index, reason) => refuseField(`${name}[${index}]`, reason));
}

export function toInstance({ school, potholes, steps }: Road): Instance {
  return { school, potholes: toNumbers(potholes), steps: toNumbers(steps) };
}
