import * as v from 'valibot';
import { describeQuantity, type Quantity } from '../../../text/quantity.js';
import type { Table } from '../../common/columns.js';
import {
  integer,
  isWithin,
  list,
  readJson,
  refuseField,
  type Schema,
  type SolutionShape,
  schemaField,
  whole,
} from '../../common/json.js';
import { integerList, recordList } from '../../common/json-lists.js';
import { BANS, oneOf, PATHS, POINTS, SQUADS, squadsFor, VALUE } from '../limits.js';
import { type Expedition, type Lists, pathOf, type SquadWalks } from '../model.js';
import type { Instance, Path } from '../types.js';

const outline = {
  ...schemaField,
  points: whole(POINTS),
  squads: whole(SQUADS),
  start: integer('a point'),
  goal: integer('a point'),
};

/** The paths are read once the outline has said which points and squads there are. */
const outlineSchema = v.strictObject({ ...outline, paths: v.custom<unknown[]>(Array.isArray, 'a list') });

export const instanceSchema = v.strictObject({ ...outline, paths: pathList(POINTS.max, SQUADS.max) });

export const solutionShape: SolutionShape<number, SquadWalks> = {
  value: integer('the profit'),
  plan: v.object({ walks: v.array(integerList('a path')) }),
};

export function toModel(data: unknown): Expedition {
  const { points, squads, start, goal, paths } = readJson(outlineSchema, data);
  const { columns } = readJson(pathList(points, squads), paths, 'paths');
  requireWithin(squadsFor(points, paths.length), squads, 'squads');
  requireWithin(oneOf('a point', points, 0), start, 'start');
  requireWithin(oneOf('a point', points, 0), goal, 'goal');
  return { points, squads, start, goal, ...columns, banned: bannedLists(paths as Path[]) };
}

export function toInstance(expedition: Expedition): Instance {
  const { points, squads, start, goal } = expedition;
  const paths = Array<Path>(expedition.from.length);
  for (let path = 0; path < paths.length; path++) paths[path] = pathOf(expedition, path);
  return { points, squads, start, goal, paths };
}

function pathList(points: number, squads: number): Schema<Table<'from' | 'to' | 'value', Int32Array>> {
  const point = oneOf('a point', points, 0);
  const squad = oneOf('a squad', squads, 0);
  return recordList(
    { from: point, to: point, value: VALUE },
    PATHS,
    { banned: v.optional(list(whole(squad), BANS)) },
    ({ banned }) => banned === undefined || isBanList(banned, squad),
  );
}

function isBanList(data: unknown, squad: Quantity): boolean {
  if (!Array.isArray(data) || data.length > BANS.max) return false;
  for (let place = 0; place < data.length; place++) if (!isWithin(squad, data[place])) return false;
  return true;
}

function bannedLists(paths: readonly Path[]): Lists {
  const first = new Int32Array(paths.length + 1);
  for (let path = 0; path < paths.length; path++) first[path + 1] = first[path] + (paths[path].banned?.length ?? 0);
  const items = new Int32Array(first[paths.length]);
  for (let path = 0; path < paths.length; path++) {
    const { banned } = paths[path];
    if (banned) items.set(banned, first[path]);
  }
  return { first, items };
}

function requireWithin(quantity: Quantity, value: number, field: string): void {
  if (value < quantity.min || value > quantity.max)
    refuseField(field, `expected ${describeQuantity(quantity)}, found ${value}`);
}
