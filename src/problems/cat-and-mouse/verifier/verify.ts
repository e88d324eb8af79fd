import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { broken, requireValue } from '../../common/verification.js';
import { type Chase, costOf, endsOf, type Moment, type WallPlan } from '../model.js';

export { checkInfeasibleProof, checkOptimalProof } from './proof.js';

export const seeks = 'least';

export function replay(chase: Chase, { walls }: WallPlan, value: number): string {
  const bought = new Uint8Array(chase.costs.length);
  for (const [index, wall] of walls.entries()) buyCats(wall, bought, `wall ${index + 1}`);
  for (const [index, wall] of walls.entries()) requireTight(chase, wall, `wall ${index + 1}`);
  const built = counted(walls.length, 'wall');
  if (walls.length < chase.health) broken('health', `Jerry has ${chase.health} health, but the plan has ${built}`);
  const cost = walls.reduce((sum, wall) => sum + costOf(chase, wall), 0);
  requireValue(value, cost);
  return `${built} at a cost of ${cost}`;
}

/** A cat hits only once, so it can serve only one wall. */
function buyCats(wall: Column, bought: Uint8Array, name: string): void {
  for (let link = 0; link < wall.length; link++) {
    const cat = wall[link];
    if (cat < 0 || cat >= bought.length) {
      broken('cat', `${name} names cat ${cat + 1}, but there are ${counted(bought.length, 'cat')}`);
    }
    if (bought[cat]) broken('reuse', `${name} uses cat ${cat + 1}, which is in use already`);
    bought[cat] = 1;
  }
}

/**
 * Unless a cat hits him, Jerry stays on one side of it. He cannot be left of the first, nor right of the last, so he
 * must get from the right of some cat to the left of the next, and a tight wall leaves him too little time for that.
 */
function requireTight(chase: Chase, wall: Column, name: string): void {
  if (wall.length === 0) broken('border', `${name} has no cat`);
  const [first, last] = [endsOf(chase, wall[0]).left.place, endsOf(chase, wall[wall.length - 1]).right.place];
  if (first !== 0) broken('border', `${name} starts at place ${first}, not at 0`);
  if (last !== chase.length) broken('border', `${name} ends at place ${last}, not at ${chase.length}`);
  for (let next = 1; next < wall.length; next++) {
    const { right } = endsOf(chase, wall[next - 1]);
    const { left } = endsOf(chase, wall[next]);
    if (Math.abs(left.time - right.time) <= right.place - left.place) continue;
    const between = `cat ${wall[next - 1] + 1} (${shown(right)}) and cat ${wall[next] + 1} (${shown(left)})`;
    broken('gap', `in ${name}, Jerry can slip between ${between}`);
  }
}

function shown({ place, time }: Moment): string {
  return `place ${place} at time ${time}`;
}
