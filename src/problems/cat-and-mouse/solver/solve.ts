// Reads the finished flow back into the instance's numbering.
import { NO_CAT } from './first-wall.js';
import { type Chase, endsOf } from '../model.js';
import type { Walls } from './walls.js';

/** The walls, the earliest at place 0 first. Tracing them from the far end leaves out any ring of free cats. */
export function listWalls(chase: Chase, { ends, previous }: Walls): number[][] {
  const walls: number[][] = [];
  for (let last = 0; last < ends.count; last++) {
    if (!ends.endsWall[last] || previous[last] === last) continue;
    const wall: number[] = [];
    for (let cat = last; cat !== NO_CAT; cat = previous[cat]) wall.push(ends.listedAt[cat]);
    // A cat that stands still can be in a cheapest wall only for free, and its neighbours hold without it.
    walls.push(wall.filter((cat) => chase.froms[cat] !== chase.tos[cat]).reverse());
  }
  const startTime = (wall: number[]): number => endsOf(chase, wall[0]).left.time;
  return walls.sort((a, b) => startTime(a) - startTime(b));
}

export function listLevels(walls: Walls): number[] {
  const { count, listedAt } = walls.ends;
  const levels = new Float64Array(count);
  for (let cat = 0; cat < count; cat++) levels[listedAt[cat]] = walls.levelOf(cat);
  return Array.from(levels);
}

/** Where there are too few walls: the one cat of each that spans the gap. Jerry can dodge all the others. */
export function listUnavoidable(chase: Chase, walls: Walls): number[] {
  const levels = listLevels(walls);
  const spanning = listWalls(chase, walls).map((wall) => wall[wall.findLastIndex((cat) => levels[cat] === 0)]);
  return spanning.sort((a, b) => a - b);
}
