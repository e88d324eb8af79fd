import { broken, requireValue } from '../common/verification.js';
import type { Costs, Field } from './model.js';
import type { Action, Direction, Motion, Plan } from './types.js';

export const seeks = 'least';

/** A plan may leave the field by any distance, so the replay counts in BigInt. */
export interface Spot {
  readonly south: bigint;
  readonly east: bigint;
}

/** An action as it was played. */
export interface Play {
  readonly action: Action;
  /** Whether the player held the ball before it. */
  readonly withBall: boolean;
  /** Where the player stood. */
  readonly from: Spot;
  /** Where the player went, or the kicked ball. */
  readonly to: Spot;
  readonly fatigue: bigint;
  readonly total: bigint;
}

const HEADINGS: Readonly<Record<Direction, Spot>> = {
  north: { south: -1n, east: 0n },
  south: { south: 1n, east: 0n },
  east: { south: 0n, east: 1n },
  west: { south: 0n, east: -1n },
};

export function replay(field: Field, { actions }: Plan, value: number): string {
  const total = playAll(field, actions).at(-1)?.total ?? 0n;
  requireValue(String(value), String(total));
  return `a fatigue of ${total}`;
}

/** Plays the actions with everybody's true position. */
export function playAll(field: Field, actions: readonly Action[]): Play[] {
  const players = field.souths.length;
  const moved = new Map<number, Spot>();
  let ball = startOf(field, 0);
  let holder: number | undefined = 0;
  let total = 0n;
  const plays = actions.map((action, index): Play => {
    const { type, player } = action;
    const who = `action ${index + 1}: player ${player + 1}`;
    if (player < 0 || player >= players) broken('player', `${who} is not one of the ${players} players`);
    const from = moved.get(player) ?? startOf(field, player);
    const withBall = holder === player;
    let [to, fatigue] = [from, 0n];
    if (action.type === 'kick' || action.type === 'move') {
      if (action.metres < 1) broken('metres', `${who} ${type}s ${action.metres} metres, not 1 or more`);
      [to, fatigue] = [endOf(action, from), fatigueOf(action, field)];
    }
    if (type === 'move') moved.set(player, to);
    else if (type === 'take') {
      if (holder !== undefined) broken('take', `${who} takes the ball while player ${holder + 1} holds it`);
      if (!same(from, ball)) broken('take', `${who} is at ${shown(from)}, but the ball is at ${shown(ball)}`);
      holder = player;
    } else {
      if (!withBall) broken('possession', `${who} ${type}s the ball without holding it`);
      holder = undefined;
    }
    if (withBall) ball = to;
    total += fatigue;
    return { action, withBall, from, to, fatigue, total };
  });
  const goal = startOf(field, players - 1);
  if (!same(ball, goal)) broken('goal', `the ball ends at ${shown(ball)}, not at the goal ${shown(goal)}`);
  return plays;
}

function endOf({ direction, metres }: Motion, { south, east }: Spot): Spot {
  const heading = HEADINGS[direction];
  return { south: south + heading.south * BigInt(metres), east: east + heading.east * BigInt(metres) };
}

function fatigueOf({ type, metres }: Motion, { rollCost, kickCost, stepCost }: Costs): bigint {
  return type === 'kick' ? BigInt(rollCost) * BigInt(metres) + BigInt(kickCost) : BigInt(stepCost) * BigInt(metres);
}

export function startOf({ souths, easts }: Field, player: number): Spot {
  return { south: BigInt(souths[player]), east: BigInt(easts[player]) };
}

function same(first: Spot, second: Spot): boolean {
  return first.south === second.south && first.east === second.east;
}

/** `(south, east)`, as the statement writes a point. */
export function shown({ south, east }: Spot): string {
  return `(${south}, ${east})`;
}
