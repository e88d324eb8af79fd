// The grid on which amounts of flow are counted.
import { InputError } from '../../text/input-error.js';
import { Grid } from '../input/grid.js';
import { EXACT } from '../plain-data.js';

/** Solving again is worth it for a grid that is exact, or this many times finer. */
const WORTH_REFINING = 1000;

/**
 * A grid for a flow in which no amount passes `span`. A greater capacity then limits nothing, so it need not fit: that
 * is how `1e18` can stand for "no limit" beside `0.01`. Unless the numbers are whole, it has room for rounded sums.
 */
export function amountGrid(span: number, capacity: Float64Array, ...others: Float64Array[]): Grid {
  const limiting = new Float64Array(capacity.length);
  for (let arc = 0; arc < capacity.length; arc++) if (capacity[arc] <= span) limiting[arc] = capacity[arc];
  const grid = Grid.fitting([limiting, ...others], EXACT, span);
  return grid.isWhole ? grid : Grid.fitting([limiting, ...others], EXACT / 8, span);
}

/**
 * Rounded down, so that the flow fits, and cut down to `most`. One past the span keeps at least a step: only a capacity
 * that the grid was fitted to may seem to close its arc.
 */
export function capacityInSteps(capacity: Float64Array, grid: Grid, span: number, most: number): Float64Array {
  const { isWhole } = grid;
  const steps = new Float64Array(capacity.length);
  for (let arc = 0; arc < steps.length; arc++) {
    const own = capacity[arc];
    const below = isWhole ? Math.floor(own) : grid.stepsBelow(own);
    steps[arc] = own <= span ? below : below < most ? Math.max(1, below) : most;
  }
  return steps;
}

export function isWorthRefining(grid: Grid, finer: Grid): boolean {
  return finer.error * WORTH_REFINING < grid.error;
}

export function refuseOverflow(): never {
  throw new InputError(`the flow would pass ${Number.MAX_VALUE}, the greatest number`, { field: 'arcs' });
}
