// The grid on which costs are counted.
import { Grid } from '../input/grid.js';
import { type Arcs, mostPathCost } from './network.js';

const MOST_PATH_STEPS = 2 ** 50;

export interface GridCosts {
  readonly grid: Grid;
  /** Rounded up, so that a cycle which gains on the grid truly gains. */
  readonly steps: Float64Array;
}

/** Leaves room for `paths` times the dearest path. */
export function costsOnGrid(arcs: Arcs, cost: Float64Array, paths: number): GridCosts {
  const dearestPath = mostPathCost(arcs, cost);
  // Rounding up adds as much as a step for each node. Should the path pass the greatest double, make room for every node.
  const fitting = (mostSteps: number): Grid =>
    Number.isFinite(dearestPath)
      ? Grid.fitting([cost], mostSteps / paths, dearestPath)
      : Grid.fitting([cost], mostSteps / paths / arcs.nodes);
  const tight = fitting(MOST_PATH_STEPS);
  if (tight.error === 0) return { grid: tight, steps: tight.allToSteps(cost) };
  const grid = fitting(MOST_PATH_STEPS / 2);
  return { grid, steps: cost.map((amount) => grid.stepsAbove(amount)) };
}
