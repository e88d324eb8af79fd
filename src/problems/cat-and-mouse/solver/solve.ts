// The cheapest cats that catch Jerry, in O(k n log n) for k walls of n cats.
//
// A wall is a chain of cats from place 0 to the far end, each covering the next. The fewest hits with which Jerry can
// get away equal the most walls that share no cat. So the task is a minimum-cost flow of k units, which walls.ts runs:
//   1. rank-ends.ts turns "covers" into a comparison of two ranks.
//   2. first-wall.ts finds the cheapest single wall.
//   3. next-wall.ts adds each further one, on the arcs of cover-graph.ts.
// A wall may step back in place or in time, so no sweep could take the place of these searches.
// This file reads the flow back into the instance's numbering.
import { counted, listed } from '../../../text/wording.js';
import type { ProofOptions } from '../../common/solution.js';
import { type Chase, endsOf, type Result } from '../model.js';
import { NO_CAT } from './first-wall.js';
import { type Walls, withWalls } from './walls.js';

export function solve(chase: Chase, { proof }: ProofOptions = {}): Result {
  return withWalls(chase, (walls): Result => {
    if (walls.cost === undefined) {
      const { levels, unavoidable } = findGap(chase, walls);
      const reason = whyJerryEscapes(unavoidable, chase.health);
      return { status: 'infeasible', reason, ...(proof && { proof: { levels } }) };
    }
    return {
      status: 'optimal',
      value: walls.cost,
      plan: { walls: listWalls(chase, walls) },
      ...(proof && { proof: { wallPrice: walls.lastPrice, levels: listLevels(walls) } }),
    };
  });
}

/** The walls, the earliest at place 0 first. Tracing them from the far end leaves out any ring of free cats. */
export function listWalls(chase: Chase, { ends: { endsWall, listedAt }, previous }: Walls): Int32Array[] {
  const walls: Int32Array[] = [];
  for (let last = endsWall.indexOf(1); last >= 0; last = endsWall.indexOf(1, last + 1)) {
    if (previous[last] === last) continue;
    const wall: number[] = [];
    for (let link = last; link !== NO_CAT; link = previous[link]) {
      const cat = listedAt[link];
      // A cat that stands still can be in a cheapest wall only for free, and its neighbours hold without it.
      if (chase.froms[cat] !== chase.tos[cat]) wall.push(cat);
    }
    walls.push(new Int32Array(wall).reverse());
  }
  const startTime = (wall: Int32Array): number => endsOf(chase, wall[0]).left.time;
  return walls.sort((a, b) => startTime(a) - startTime(b));
}

function listLevels(walls: Walls): Float64Array {
  const { count, listedAt } = walls.ends;
  const levels = new Float64Array(count);
  for (let cat = 0; cat < count; cat++) levels[listedAt[cat]] = walls.levelOf(cat);
  return levels;
}

/** Where there are too few walls: each cat's side of the gap, and the one cat of each wall that spans it. */
export function findGap(chase: Chase, walls: Walls): { levels: Float64Array; unavoidable: number[] } {
  const levels = listLevels(walls);
  const spanning = listWalls(chase, walls).map((wall) => wall[wall.findLastIndex((cat) => levels[cat] === 0)]);
  return { levels, unavoidable: spanning.sort((a, b) => a - b) };
}

function whyJerryEscapes(unavoidable: readonly number[], health: number): string {
  if (unavoidable.length === 0) return 'the cats make no wall, so Jerry can dodge them all';
  const numbers = unavoidable.map((cat) => cat + 1);
  const names = `${numbers.length === 1 ? 'cat' : 'cats'} ${listed(numbers, 5)}`;
  return `the cats make only ${counted(numbers.length, 'wall')} of ${health}, and Jerry can dodge all but ${names}`;
}
