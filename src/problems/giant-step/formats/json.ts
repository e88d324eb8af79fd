import * as v from 'valibot';
import { narrowed } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { excessMoves, POTHOLE, POTHOLES, SCHOOL, STEP, STEPS } from '../limits.js';
import { type Listing, markRoad, type Road } from '../model.js';
import type { Instance, Plan } from '../types.js';

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  school: whole(SCHOOL),
  potholes: list(whole(POTHOLE), POTHOLES),
  steps: list(whole(STEP), STEPS),
});

export const solutionShape: SolutionShape<number[], Plan> = {
  value: v.array(integer('a number of steps')),
  plan: v.object({ landings: v.array(integer('a place')) }),
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  roadOf(instance);
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Road {
  return roadOf(readJson(instanceSchema, data));
}

function roadOf({ school, potholes, steps }: Instance): Road {
  const stray = potholes.findIndex((place) => place >= school);
  if (stray >= 0) readJson(whole(narrowed(POTHOLE, 1, school - 1)), potholes[stray], `potholes[${stray}]`);
  const excess = excessMoves(steps.length, school - potholes.length);
  if (excess) refuseField('steps', excess);
  const listing = { school, potholes: new Int32Array(potholes), steps: new Int32Array(steps) };
  return markRoad(listing, (name, index, reason) => refuseField(`${name}[${index}]`, reason));
}

export function toInstance({ school, potholes, steps }: Listing): Instance {
  return { school, potholes: Array.from(potholes), steps: Array.from(steps) };
}
