import * as v from 'valibot';
import { describeQuantity, type Quantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { BANS, oneOf, PATHS, POINTS, SQUADS, squadsFor, VALUE } from '../limits.js';
import { bansBySquad, type Forest } from '../model.js';
import { graphOf } from '../solver/network/graph.js';
import type { Instance, Path, Plan } from '../types.js';

const pointSchema = integer('a point');

const pathSchema = v.strictObject({
  from: pointSchema,
  to: pointSchema,
  value: whole(VALUE),
  banned: v.optional(list(integer('a squad'), BANS)),
});

const mapFields = {
  ...schemaField,
  points: whole(POINTS),
  squads: whole(SQUADS),
  start: pointSchema,
  goal: pointSchema,
};

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...mapFields,
  paths: list(pathSchema, PATHS),
});

/** The paths are left to `fromJson`. */
const outlineSchema = v.strictObject({ ...mapFields, paths: list(v.unknown(), PATHS) });

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the profit'),
  plan: v.object({ walks: v.array(v.array(integer('a path'))) }),
};

export function fromJson(data: unknown): Instance {
  const outline = readJson(outlineSchema, data);
  const point = oneOf('a point', outline.points, 0);
  const squad = oneOf('a squad', outline.squads, 0);
  requireWithin(squadsFor(outline.points, outline.paths.length), outline.squads, 'squads');
  requireWithin(point, outline.start, 'start');
  requireWithin(point, outline.goal, 'goal');
  const paths = outline.paths.map((path, index) =>
    isPlainPath(path, point, squad) ? path : readPath(path, point, squad, `paths[${index}]`),
  );
  return { ...outline, paths };
}

/** A quick test that passes the usual path, since a schema takes seconds over a million of them. */
function isPlainPath(data: unknown, point: Quantity, squad: Quantity): data is Path {
  if (typeof data !== 'object' || data === null) return false;
  for (const field in data) if (!Object.hasOwn(pathSchema.entries, field)) return false;
  const { from, to, value, banned = [] }: Partial<Record<keyof Path, unknown>> = data;
  if (!isWithin(point, from) || !isWithin(point, to) || !isWithin(VALUE, value)) return false;
  return Array.isArray(banned) && banned.length <= BANS.max && banned.findIndex((ban) => !isWithin(squad, ban)) < 0;
}

function readPath(data: unknown, point: Quantity, squad: Quantity, field: string): Path {
  const path = readJson(pathSchema, data, field);
  requireWithin(point, path.from, `${field}.from`);
  requireWithin(point, path.to, `${field}.to`);
  for (const [place, ban] of path.banned?.entries() ?? []) requireWithin(squad, ban, `${field}.banned[${place}]`);
  return path;
}

function isWithin({ min, max }: Quantity, data: unknown): boolean {
  return typeof data === 'number' && Number.isInteger(data) && data >= min && data <= max;
}

function requireWithin(quantity: Quantity, value: number, field: string): void {
  if (!isWithin(quantity, value)) refuseField(field, `expected ${describeQuantity(quantity)}, found ${value}`);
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
