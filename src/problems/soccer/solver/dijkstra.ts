// Dijkstra's algorithm over the ball's three states at each point, with no edge stored.
import { MinHeap } from '../../../structures/min-heap.js';
import type { Pitch } from './pitch.js';

/** A state is `MODES * point + mode`. */
const MODES = 3;
const HELD = 0;
const ROLLING_EAST_WEST = 1;
const ROLLING_NORTH_SOUTH = 2;

/** For each point, the cost of holding the ball there: exact up to the goal's, and never above `ceiling`. */
export function settleInOrder(pitch: Pitch, ceiling: number): Float64Array {
  const { rows, columns, start, goal, nearest, rollCost, kickCost, stepCost } = pitch;
  const costs = new Float64Array(MODES * rows * columns).fill(ceiling);
  const waiting = new MinHeap();
  const reach = (state: number, cost: number): void => {
    if (cost >= costs[state] || cost >= costs[MODES * goal]) return;
    costs[state] = cost;
    waiting.push(cost, state);
  };
  const leave = (state: number): void => {
    const point = (state / MODES) | 0;
    const mode = state % MODES;
    const column = point % columns;
    const moved = costs[state] + (mode === HELD ? stepCost : rollCost);
    if (mode !== ROLLING_NORTH_SOUTH) {
      if (column > 0) reach(state - MODES, moved);
      if (column < columns - 1) reach(state + MODES, moved);
    }
    if (mode !== ROLLING_EAST_WEST) {
      if (point >= columns) reach(state - MODES * columns, moved);
      if (point < (rows - 1) * columns) reach(state + MODES * columns, moved);
    }
    if (mode === HELD) {
      reach(state + ROLLING_EAST_WEST, costs[state] + kickCost);
      reach(state + ROLLING_NORTH_SOUTH, costs[state] + kickCost);
    } else reach(state - mode, costs[state] + stepCost * nearest[point]);
  };

  reach(MODES * start, 0);
  for (let cost = 0; cost < costs[MODES * goal]; cost = waiting.leastKey()) {
    const state = waiting.pop();
    if (costs[state] === cost) leave(state);
  }
  for (let point = 0; point < rows * columns; point++) costs[point] = costs[MODES * point];
  return costs.subarray(0, rows * columns);
}
