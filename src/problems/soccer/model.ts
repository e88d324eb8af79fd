export interface Costs {
  readonly rollCost: number;
  readonly kickCost: number;
  readonly stepCost: number;
}

/** The form that the solver works on. Its points are numbered row by row, from the north-west corner. */
export interface Field extends Costs {
  readonly height: number;
  readonly width: number;
  /** Where each player starts. */
  readonly souths: Int32Array;
  readonly easts: Int32Array;
}

export function startingPoint(field: Field, player: number): number {
  return field.souths[player] * (field.width + 1) + field.easts[player];
}

/** The metres from the ball to the goal, along the grid. */
export function metresToGoal({ souths, easts }: Field): number {
  const last = souths.length - 1;
  return Math.abs(souths[last] - souths[0]) + Math.abs(easts[last] - easts[0]);
}

/** The field as the search sees it. Here no kick and no step is free, and a metre is cheaper rolled than carried. */
export interface Pitch extends Costs {
  readonly rows: number;
  readonly columns: number;
  readonly start: number;
  readonly goal: number;
  /** For each point, the metres to the nearest starting position. */
  readonly nearest: Uint16Array;
}
