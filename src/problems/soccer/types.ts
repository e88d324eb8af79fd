import type { Optimal } from '../common/solution.js';

/** Metres from the field's north-west corner. */
export interface Position {
  south: number;
  east: number;
}

export interface Instance {
  /** Metres from north to south: a position's `south` runs from 0 to `height`, both included. */
  height: number;
  /** Metres from west to east. */
  width: number;
  /** The fatigue for each metre that a kicked ball rolls. */
  rollCost: number;
  /** The fatigue for a kick, whatever its length. */
  kickCost: number;
  /** The fatigue for each metre that a player moves, with the ball or without. */
  stepCost: number;
  /** Where each starts. The first has the ball, and the goal is where the last starts. */
  players: Position[];
}

export type Direction = 'north' | 'south' | 'east' | 'west';

/** A player (from 0) kicks the ball, or moves, with the ball if holding it. */
export interface Motion {
  type: 'kick' | 'move';
  player: number;
  direction: Direction;
  metres: number;
}

/** A player (from 0) takes the ball or puts it down, at no cost. */
export interface Handling {
  type: 'take' | 'place';
  player: number;
}

export type Action = Motion | Handling;

export interface Plan {
  /** In order. After the last, the ball is at the goal. */
  actions: Action[];
}

/** `value` is the team's total fatigue. A plan always exists. */
export type Solution = Optimal<number, Plan>;
