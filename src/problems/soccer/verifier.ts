import type { Verification } from '../common/solution.js';
import { broken, requireValue, verifySolution } from '../common/verification.js';
import { fromJson, solutionShape } from './formats/json.js';
import type { Action, Direction, Instance, Motion, Position, Solution } from './types.js';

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

/** Replays a plan under the rules `player`, `metres`, `possession`, `take`, `goal` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const checked = fromJson(instance);
  return verifySolution(solution, solutionShape, {
    replay({ actions }, value) {
      const total = replay(checked, actions).at(-1)?.total ?? 0n;
      requireValue(String(value), String(total));
      return `a fatigue of ${total}`;
    },
  });
}

/** Plays the actions with everybody's true position. */
export function replay(instance: Instance, actions: readonly Action[]): Play[] {
  const { players } = instance;
  const moved = new Map<number, Spot>();
  let ball = spotOf(players[0]);
  let holder: number | undefined = 0;
  let total = 0n;
  const plays = actions.map((action, index): Play => {
    const { type, player } = action;
    const who = `action ${index + 1}: player ${player + 1}`;
    if (player < 0 || player >= players.length) broken('player', `${who} is not one of the ${players.length} players`);
    const from = moved.get(player) ?? spotOf(players[player]);
    const withBall = holder === player;
    let [to, fatigue] = [from, 0n];
    if (action.type === 'kick' || action.type === 'move') {
      if (action.metres < 1) broken('metres', `${who} ${type}s ${action.metres} metres, not 1 or more`);
      [to, fatigue] = [endOf(action, from), fatigueOf(action, instance)];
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
  const goal = spotOf(players[players.length - 1]);
  if (!same(ball, goal)) broken('goal', `the ball ends at ${shown(ball)}, not at the goal ${shown(goal)}`);
  return plays;
}

function endOf({ direction, metres }: Motion, { south, east }: Spot): Spot {
  const heading = HEADINGS[direction];
  return { south: south + heading.south * BigInt(metres), east: east + heading.east * BigInt(metres) };
}

function fatigueOf({ type, metres }: Motion, { rollCost, kickCost, stepCost }: Instance): bigint {
  return type === 'kick' ? BigInt(rollCost) * BigInt(metres) + BigInt(kickCost) : BigInt(stepCost) * BigInt(metres);
}

function spotOf({ south, east }: Position): Spot {
  return { south: BigInt(south), east: BigInt(east) };
}

function same(first: Spot, second: Spot): boolean {
  return first.south === second.south && first.east === second.east;
}

/** `(south, east)`, as the statement writes a point. */
export function shown({ south, east }: Spot | Position): string {
  return `(${south}, ${east})`;
}
