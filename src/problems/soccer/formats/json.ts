import * as v from 'valibot';
import { describeQuantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import {
  coordinatesWithin,
  EAST,
  HEIGHT,
  KICK_COST,
  PLAYERS,
  ROLL_COST,
  SOUTH,
  STEP_COST,
  sizeFault,
  WIDTH,
} from '../limits.js';
import type { Field } from '../model.js';
import type { Instance, Plan } from '../types.js';

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  height: whole(HEIGHT),
  width: whole(WIDTH),
  rollCost: whole(ROLL_COST),
  kickCost: whole(KICK_COST),
  stepCost: whole(STEP_COST),
  players: list(v.strictObject({ south: whole(SOUTH), east: whole(EAST) }), PLAYERS),
});

const actionSchema = v.variant('type', [
  v.object({
    type: v.picklist(['kick', 'move']),
    player: integer('a player'),
    direction: v.picklist(['north', 'south', 'east', 'west']),
    metres: integer('a number of metres'),
  }),
  v.object({ type: v.picklist(['take', 'place']), player: integer('a player') }),
]);

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the total fatigue'),
  plan: v.object({ actions: v.array(actionSchema) }),
};

/** Checks an instance in full. */
export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  const { height, width, players } = instance;
  const fault = sizeFault(height, width);
  if (fault) refuseField('width', fault);
  const outside = players.findIndex(({ south, east }) => south > height || east > width);
  if (outside < 0) return instance;
  const [southRange, eastRange] = coordinatesWithin(height, width);
  const [axis, range] =
    players[outside].south > height ? (['south', southRange] as const) : (['east', eastRange] as const);
  return refuseField(
    `players[${outside}].${axis}`,
    `expected ${describeQuantity(range)}, found ${players[outside][axis]}`,
  );
}

export function toModel(data: Instance): Field {
  const { height, width, rollCost, kickCost, stepCost, players } = fromJson(data);
  const souths = new Int32Array(players.map(({ south }) => south));
  const easts = new Int32Array(players.map(({ east }) => east));
  return { height, width, rollCost, kickCost, stepCost, souths, easts };
}

export function toInstance({ souths, easts, ...field }: Field): Instance {
  return { ...field, players: Array.from(souths, (south, player) => ({ south, east: easts[player] })) };
}
