import { MOST_STEPS } from '../../limits.js';
import { listOf } from '../../model.js';
import { reversed } from '../network/graph.js';
import { allowedPaths, type PathMap } from '../network/teams.js';
import { CheapestWays } from '../network/ways.js';
import type { Task } from '../scheduler.js';
import { profitOn, type Standing } from '../standing.js';

/** The direction that is not taken seems this much cheaper each time, so that it is tried again. */
const FORGETTING = 0.9;

/**
 * A plan from nothing: each squad takes its cheapest way, given the tolls that those before it have paid. Moving a few
 * squads at a time could never take a crowd off a dear path. A search is short from the end at which the squads differ.
 */
export function* cheapestFirst(map: PathMap, standing: Standing): Task {
  const toll = new Float64Array(map.value).map((value) => Math.max(0, -value));
  const forward = { ways: new CheapestWays(map), source: map.start, target: map.goal, effort: 0 };
  const backward = { ways: new CheapestWays(reversed(map)), source: map.goal, target: map.start, effort: 0 };
  const walks: Int32Array[] = [];
  for (let squad = 0, steps = 0; squad < map.squads; squad++) {
    const [side, other] = forward.effort <= backward.effort ? [forward, backward] : [backward, forward];
    const way = side.ways.between(side.source, side.target, allowedPaths(map, listOf(map.bans, squad)), toll);
    side.effort = side.ways.explored;
    other.effort *= FORGETTING;
    for (const path of way) toll[path] = 0;
    walks.push(new Int32Array(side === forward ? way : way.reverse()));
    steps += way.length;
    if (steps > MOST_STEPS) return;
    yield;
  }
  standing.offer(profitOn(map, { walks }), { walks });
}
