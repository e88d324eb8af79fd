// Turns a finished search into the players' actions.
import { type Field, startingPoint } from '../model.js';
import type { Action, Motion } from '../types.js';
import type { Pitch, Search } from './pitch.js';

/** The ball goes straight from one point to another. */
interface Leg {
  readonly type: Motion['type'];
  readonly from: number;
  readonly to: number;
}

export function buildActions(field: Field, search: Search | undefined): Action[] {
  const columns = field.width + 1;
  const last = field.souths.length - 1;
  if (!search) return motions('move', 0, startingPoint(field, 0), startingPoint(field, last), columns);

  const playerAt = new Int32Array(search.holding.length);
  for (let player = last; player >= 0; player--) playerAt[startingPoint(field, player)] = player;
  const actions: Action[] = [];
  let holder = 0;
  for (const { type, from, to } of legsOf(search)) {
    actions.push(...motions(type, holder, from, to, columns));
    if (type === 'move' || to === search.pitch.goal) continue;
    const home = nearestStart(search.pitch, to);
    holder = playerAt[home];
    actions.push(...motions('move', holder, home, to, columns), { type: 'take', player: holder });
  }
  return actions;
}

/** Walks back from the goal. No leg is free, so the cost falls with each one until the start is reached. */
function legsOf(search: Search): Leg[] {
  const legs: Leg[] = [];
  for (let to = search.pitch.goal; to !== search.pitch.start; to = legs[legs.length - 1].from) {
    legs.push(legInto(search, to));
  }
  return legs.reverse();
}

/** The longest straight carry that accounts for the cost at `to`, or else a kick that does. */
function legInto({ pitch, holding }: Search, to: number): Leg {
  const { nearest, rollCost, kickCost, stepCost } = pitch;
  const kickAndFetch = kickCost + stepCost * nearest[to];
  let kick: Leg | undefined;
  let carry: Leg | undefined;
  for (const { stride, room } of raysFrom(pitch, to)) {
    for (let metres = room; metres > 0; metres--) {
      const from = to + stride * metres;
      if (holding[from] + stepCost * metres === holding[to]) carry ??= { type: 'move', from, to };
      if (holding[from] + rollCost * metres + kickAndFetch === holding[to]) kick ??= { type: 'kick', from, to };
    }
  }
  const leg = carry ?? kick;
  if (!leg) throw new Error(`the search left no route into point ${to}`);
  return leg;
}

/** The four directions from a point, each with the metres to the field's edge. */
function raysFrom({ rows, columns }: Pitch, point: number): { stride: number; room: number }[] {
  const [row, column] = [Math.floor(point / columns), point % columns];
  return [
    { stride: -1, room: column },
    { stride: 1, room: columns - 1 - column },
    { stride: -columns, room: row },
    { stride: columns, room: rows - 1 - row },
  ];
}

/** Follows the falling distances to the starting position that they come from. */
function nearestStart(pitch: Pitch, from: number): number {
  const { nearest } = pitch;
  let point = from;
  for (;;) {
    const nearer = raysFrom(pitch, point).find(
      ({ stride, room }) => room > 0 && nearest[point + stride] < nearest[point],
    );
    if (!nearer) return point;
    point += nearer.stride;
  }
}

/** From one point to another: north or south first, then east or west. */
function motions(type: Motion['type'], player: number, from: number, to: number, columns: number): Motion[] {
  const south = Math.floor(to / columns) - Math.floor(from / columns);
  const east = (to % columns) - (from % columns);
  const both: Motion[] = [
    { type, player, direction: south > 0 ? 'south' : 'north', metres: Math.abs(south) },
    { type, player, direction: east > 0 ? 'east' : 'west', metres: Math.abs(east) },
  ];
  return both.filter(({ metres }) => metres > 0);
}
