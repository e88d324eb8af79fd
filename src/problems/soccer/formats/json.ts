import * as v from 'valibot';
import { toRecords } from '../../common/columns.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { recordList, requireAllWithin } from '../../common/json-lists.js';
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

export const instanceSchema = v.strictObject({
  ...schemaField,
  height: whole(HEIGHT),
  width: whole(WIDTH),
  rollCost: whole(ROLL_COST),
  kickCost: whole(KICK_COST),
  stepCost: whole(STEP_COST),
  players: recordList({ south: SOUTH, east: EAST }, PLAYERS),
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

export function toModel(data: unknown): Field {
  const { height, width, rollCost, kickCost, stepCost, players } = readJson(instanceSchema, data);
  const fault = sizeFault(height, width);
  if (fault) refuseField('width', fault);
  const { south: souths, east: easts } = players.columns;
  const [southRange, eastRange] = coordinatesWithin(height, width);
  requireAllWithin(souths, southRange, (player) => `players[${player}].south`);
  requireAllWithin(easts, eastRange, (player) => `players[${player}].east`);
  return { height, width, rollCost, kickCost, stepCost, souths, easts };
}

export function toInstance({ souths, easts, ...field }: Field): Instance {
  return { ...field, players: toRecords({ south: souths, east: easts }) };
}
