// How a plan is stepped through, with the picture following.
//
// A step is a row (from 0) of the one table that an explanation tells with `planTable` (problems/common/narration.ts).
// A picture wraps what a step does in `atStep`. The playground then fades a shape until its first step, lights it up at
// each of its steps, and says so when a step has no shape. Unmarked shapes are scenery. Marks do not nest, and need not
// cover a plan that is too large to draw.
import type { Child } from './markup.js';
import { group } from './shapes.js';

/** Marks shapes as the work of a step, or of several in rising order. With none, they stay scenery. */
export function atStep(steps: number | readonly number[] | undefined, ...shapes: readonly Child[]): Child {
  const list = typeof steps === 'number' ? [steps] : (steps ?? []);
  return list.length === 0 ? shapes : group({ 'data-step': list.join(' ') }, ...shapes);
}
