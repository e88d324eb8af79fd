// Finds the cheapest route by sweeping the field, southwards and northwards in turn.
//
// One sweep follows every route that never turns back against it, however many kicks that takes, in a few plain loops
// over the points. So a route is found after as many sweeps as it has turns between south and north: seldom many.
import type { Pitch } from './pitch.js';

/**
 * For each point, the cost of holding the ball there: exact up to the goal's, and never above `ceiling`. That is
 * reached once a sweep improves no point that is cheaper than the goal; `undefined` if `mostSweeps` are too few.
 */
export function sweepUntilFinal(pitch: Pitch, ceiling: number, mostSweeps: number): Float64Array | undefined {
  const { rows, columns, start, goal } = pitch;
  const holding = new Float64Array(rows * columns).fill(ceiling);
  holding[start] = 0;
  const rolling = new Float64Array(columns);
  spreadAlongRow(pitch, holding, start - (start % columns));
  for (let sweep = 0; sweep < mostSweeps; sweep++) {
    const southwards = sweep % 2 === (start < goal ? 0 : 1);
    const stride = southwards ? columns : -columns;
    let rowStart = southwards ? 0 : (rows - 1) * columns;
    let improved = false;
    rolling.fill(Number.POSITIVE_INFINITY);
    for (let left = rows - 1; left > 0; left--, rowStart += stride) {
      if (!crossToRow(pitch, holding, rolling, rowStart, rowStart + stride)) continue;
      spreadAlongRow(pitch, holding, rowStart + stride);
      improved = true;
    }
    if (!improved && sweep > 0) return holding;
  }
  return undefined;
}

/** Moves the ball one row on in every column. `rolling` is the cost of a ball that rolls through the row there. */
function crossToRow(pitch: Pitch, holding: Float64Array, rolling: Float64Array, from: number, to: number): boolean {
  const { columns, nearest, rollCost, kickCost, stepCost } = pitch;
  const best = holding[pitch.goal];
  let improved = false;
  for (let column = 0; column < columns; column++) {
    const held = holding[from + column];
    const rolled = lesser(rolling[column], held + kickCost) + rollCost;
    rolling[column] = rolled;
    const arrived = lesser(held + stepCost, rolled + stepCost * nearest[to + column]);
    if (arrived < holding[to + column] && arrived < best) {
      holding[to + column] = arrived;
      improved = true;
    }
  }
  return improved;
}

function spreadAlongRow(pitch: Pitch, holding: Float64Array, rowStart: number): void {
  spread(pitch, holding, rowStart, 1);
  spread(pitch, holding, rowStart + pitch.columns - 1, -1);
}

/** Moves the ball along a row in one direction. Turning back within a row never pays. */
function spread(pitch: Pitch, holding: Float64Array, first: number, step: number): void {
  const { columns, nearest, rollCost, kickCost, stepCost } = pitch;
  let held = holding[first];
  let rolled = Number.POSITIVE_INFINITY;
  for (let point = first + step, left = columns - 1; left > 0; point += step, left--) {
    rolled = lesser(rolled, held + kickCost) + rollCost;
    held = lesser(holding[point], lesser(held + stepCost, rolled + stepCost * nearest[point]));
    holding[point] = held;
  }
}

/** `Math.min` also looks for NaN and -0, which makes it slower. */
function lesser(first: number, second: number): number {
  return first <= second ? first : second;
}
