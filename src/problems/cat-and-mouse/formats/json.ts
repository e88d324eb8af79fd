import * as v from 'valibot';
import { narrowed, type Quantity } from '../../../text/quantity.js';
import { toRecords } from '../../common/columns.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { integerList, numberList, recordList, requireAllWithin } from '../../common/json-lists.js';
import { CATS, COST, excessWork, FROM, HEALTH, LENGTH, TIME, TO } from '../limits.js';
import type { Chase, WallPlan } from '../model.js';
import type { Instance } from '../types.js';

export const instanceSchema = v.strictObject({
  ...schemaField,
  length: whole(LENGTH),
  health: whole(HEALTH),
  cats: recordList({ from: FROM, to: TO, time: TIME, cost: COST }, CATS),
});

export const solutionShape: SolutionShape<number, WallPlan> = {
  value: integer('the total cost'),
  plan: v.object({ walls: v.array(integerList('a cat')) }),
  optimalProof: v.object({ wallPrice: integer('a price'), levels: integerList('a level') }),
  infeasibleProof: v.object({ levels: integerList('a level') }),
};

export function toModel(data: unknown): Chase {
  const { length, health, cats } = readJson(instanceSchema, data);
  const { from: froms, to: tos, time: times, cost: costs } = cats.columns;
  requireBearableWork('health', costs.length, health);
  requireAllWithin(froms, narrowed(FROM, 0, length), (cat) => `cats[${cat}].from`);
  requireAllWithin(tos, narrowed(TO, 0, length), (cat) => `cats[${cat}].to`);
  return { length, health, froms, tos, times, costs };
}

export function toInstance({ length, health, froms, tos, times, costs }: Chase): Instance {
  return { length, health, cats: toRecords({ from: froms, to: tos, time: times, cost: costs }) };
}

/** The arguments of the statement's function `game`, under the statement's names. */
type GameArguments = Record<'n' | 'm' | 'k', number> & Record<'a' | 'b' | 't' | 'w', ArrayLike<number>>;

/** Checks the arguments of `game` in full, and converts them. */
export function argumentsToModel(given: GameArguments): Chase {
  const count = readJson(whole(CATS), given.n, 'n');
  const length = readJson(whole(LENGTH), given.m, 'm');
  const health = readJson(whole(HEALTH), given.k, 'k');
  requireBearableWork('k', count, health);
  const column = (name: 'a' | 'b' | 't' | 'w', quantity: Quantity): Int32Array => {
    const list = given[name];
    const cells = readJson(numberList(quantity), ArrayBuffer.isView(list) ? Array.from(list) : list, name);
    if (cells.length === count) return cells;
    return refuseField(name, `expected as many numbers as n, which is ${count}, found ${cells.length}`);
  };
  return {
    length,
    health,
    froms: column('a', narrowed(FROM, 0, length)),
    tos: column('b', narrowed(TO, 0, length)),
    times: column('t', TIME),
    costs: column('w', COST),
  };
}

function requireBearableWork(field: string, catCount: number, health: number): void {
  const excess = excessWork(catCount, health);
  if (excess) refuseField(field, excess);
}
