import type { Solution } from './types.js';

export interface Costs {
  readonly rollCost: number;
  readonly kickCost: number;
  readonly stepCost: number;
}

/** A field's points are numbered row by row, from the north-west corner. */
export interface Field extends Costs {
  readonly height: number;
  readonly width: number;
  /** Where each player starts. */
  readonly souths: Int32Array;
  readonly easts: Int32Array;
}

/** A plan has a few actions for each kick, and no long list of numbers, so it needs no columns. */
export type Result = Solution;

export function startingPoint(field: Field, player: number): number {
  return field.souths[player] * (field.width + 1) + field.easts[player];
}

/** The metres from the ball to the goal, along the grid. */
export function metresToGoal({ souths, easts }: Field): number {
  const last = souths.length - 1;
  return Math.abs(souths[last] - souths[0]) + Math.abs(easts[last] - easts[0]);
}
