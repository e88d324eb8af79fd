import * as v from 'valibot';
import { narrowed, type Quantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { CATS, COST, excessWork, FROM, HEALTH, LENGTH, TIME, TO } from '../limits.js';
import type { Chase } from '../model.js';
import type { Cat, InfeasibleProof, Instance, OptimalProof, Plan } from '../types.js';

const catSchema = v.strictObject({ from: whole(FROM), to: whole(TO), time: whole(TIME), cost: whole(COST) });

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  length: whole(LENGTH),
  health: whole(HEALTH),
  cats: list(catSchema, CATS),
});

const levels = v.array(integer('a level'));
export const optimalProofSchema: v.GenericSchema<OptimalProof> = v.object({ wallPrice: integer('a price'), levels });
export const infeasibleProofSchema: v.GenericSchema<InfeasibleProof> = v.object({ levels });

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the total cost'),
  plan: v.object({ walls: v.array(v.array(integer('a cat'))) }),
  optimalProof: optimalProofSchema,
  infeasibleProof: infeasibleProofSchema,
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  const { length, health, cats } = instance;
  requireBearableWork('health', cats.length, health);
  for (const [index, { from, to }] of cats.entries()) {
    if (from > length) readJson(whole(narrowed(FROM, 0, length)), from, `cats[${index}].from`);
    if (to > length) readJson(whole(narrowed(TO, 0, length)), to, `cats[${index}].to`);
  }
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Chase {
  const { length, health, cats } = fromJson(data);
  const column = (field: keyof Cat): Int32Array => new Int32Array(cats.map((cat) => cat[field]));
  return { length, health, froms: column('from'), tos: column('to'), times: column('time'), costs: column('cost') };
}

export function toInstance({ length, health, froms, tos, times, costs }: Chase): Instance {
  const cats = Array.from(costs, (cost, cat) => ({ from: froms[cat], to: tos[cat], time: times[cat], cost }));
  return { length, health, cats };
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
    const cells = given[name];
    const schema = v.pipe(v.array(whole(quantity)), v.length(count, `as many numbers as n, which is ${count}`));
    return new Int32Array(readJson(schema, ArrayBuffer.isView(cells) ? Array.from(cells) : cells, name));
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
