import * as v from 'valibot';
import { describeQuantity, type Quantity } from '../../text/quantity.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../common/json.js';
import type { SolutionShape } from '../common/solution-schema.js';
import { BANS, oneOf, PATHS, POINTS, SQUADS, squadsFor, VALUE } from './limits.js';
import { bansBySquad, type Forest } from './model.js';
import { graphOf } from './network/graph.js';
import type { Instance, Plan } from './types.js';

const pointSchema = integer('a point');

const pathSchema = v.strictObject({
  from: pointSchema,
  to: pointSchema,
  value: whole(VALUE),
  banned: v.optional(list(integer('a squad'), BANS)),
});

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  points: whole(POINTS),
  squads: whole(SQUADS),
  start: pointSchema,
  goal: pointSchema,
  paths: list(pathSchema, PATHS),
});

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the profit'),
  plan: v.object({ walks: v.array(v.array(integer('a path'))) }),
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  const { points, squads, paths } = instance;
  const point = oneOf('a point', points, 0);
  const squad = oneOf('a squad', squads, 0);
  requireWithin(squadsFor(points, paths.length), squads, () => 'squads');
  requireWithin(point, instance.start, () => 'start');
  requireWithin(point, instance.goal, () => 'goal');
  paths.forEach(({ from, to, banned }, path) => {
    requireWithin(point, from, () => `paths[${path}].from`);
    requireWithin(point, to, () => `paths[${path}].to`);
    for (const [place, ban] of banned?.entries() ?? []) {
      requireWithin(squad, ban, () => `paths[${path}].banned[${place}]`);
    }
  });
  return instance;
}

function requireWithin(quantity: Quantity, value: number, field: () => string): void {
  if (value >= quantity.min && value <= quantity.max) return;
  refuseField(field(), `expected ${describeQuantity(quantity)}, found ${value}`);
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Forest {
  const { points, squads, start, goal, paths } = fromJson(data);
  const [from, to, value] = [0, 1, 2].map(() => new Int32Array(paths.length));
  const bannedSquads: number[] = [];
  const bannedPaths: number[] = [];
  paths.forEach((path, index) => {
    from[index] = path.from;
    to[index] = path.to;
    value[index] = path.value;
    for (const squad of path.banned ?? []) {
      bannedSquads.push(squad);
      bannedPaths.push(index);
    }
  });
  const bans = bansBySquad(squads, bannedSquads, bannedPaths);
  return { ...graphOf(points, from, to), squads, start, goal, value, bans };
}
