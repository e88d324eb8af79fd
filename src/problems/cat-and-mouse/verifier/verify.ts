import { counted } from '../../../text/wording.js';
import type { Verification } from '../../common/solution.js';
import { broken, requireValue, verifySolution } from '../../common/verification.js';
import { checkInfeasibleProof, checkOptimalProof } from './proof.js';
import { solutionShape, toModel } from '../formats/json.js';
import { type Chase, endsOf, type Moment } from '../model.js';
import type { Instance, Solution } from '../types.js';

/** Replays the walls under the rules `cat`, `reuse`, `border`, `gap`, `health` and `value`, and checks any proof. */
export function verify(instance: Instance, solution: Solution): Verification {
  const chase = toModel(instance);
  return verifySolution(solution, solutionShape, {
    replay({ walls }, value) {
      const cost = buyCats(chase, walls);
      for (const [index, wall] of walls.entries()) requireTight(chase, wall, `wall ${index + 1}`);
      const built = counted(walls.length, 'wall');
      if (walls.length < chase.health) broken('health', `Jerry has ${chase.health} health, but the plan has ${built}`);
      requireValue(value, cost);
      return `${built} at a cost of ${cost}`;
    },
    checkOptimalProof: (proof, value) => checkOptimalProof(chase, proof, value),
    checkInfeasibleProof: (proof) => checkInfeasibleProof(chase, proof),
  });
}

/** A cat hits only once, so it can serve only one wall. */
function buyCats({ costs }: Chase, walls: readonly number[][]): number {
  const bought = new Uint8Array(costs.length);
  let cost = 0;
  for (const [index, wall] of walls.entries()) {
    for (const cat of wall) {
      if (cat < 0 || cat >= costs.length) {
        broken('cat', `wall ${index + 1} names cat ${cat + 1}, but there are ${counted(costs.length, 'cat')}`);
      }
      if (bought[cat]) broken('reuse', `wall ${index + 1} uses cat ${cat + 1}, which is in use already`);
      bought[cat] = 1;
      cost += costs[cat];
    }
  }
  return cost;
}

/**
 * Unless a cat hits him, Jerry stays on one side of it. He cannot be left of the first, nor right of the last, so he
 * must get from the right of some cat to the left of the next, and a tight wall leaves him too little time for that.
 */
function requireTight(chase: Chase, wall: readonly number[], name: string): void {
  if (wall.length === 0) broken('border', `${name} has no cat`);
  const ends = wall.map((cat) => endsOf(chase, cat));
  const [first, last] = [ends[0].left.place, ends[ends.length - 1].right.place];
  if (first !== 0) broken('border', `${name} starts at place ${first}, not at 0`);
  if (last !== chase.length) broken('border', `${name} ends at place ${last}, not at ${chase.length}`);
  for (let next = 1; next < wall.length; next++) {
    const { right } = ends[next - 1];
    const { left } = ends[next];
    if (Math.abs(left.time - right.time) <= right.place - left.place) continue;
    const between = `cat ${wall[next - 1] + 1} (${shown(right)}) and cat ${wall[next] + 1} (${shown(left)})`;
    broken('gap', `in ${name}, Jerry can slip between ${between}`);
  }
}

function shown({ place, time }: Moment): string {
  return `place ${place} at time ${time}`;
}
