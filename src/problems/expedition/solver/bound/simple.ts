// A bound that can be checked by hand: every value within reach, less the tolls that one squad cannot avoid.
import { MinHeap } from '../../../../structures/min-heap.js';
import type { Expedition } from '../../model.js';
import { type Access, formTeams, type PathMap, pathMapOf } from '../network/teams.js';

/** Past this many squads times paths, the bans are left out, which only weakens the bound. */
const MOST_WITH_BANS = 1_000_000;

export interface SimpleBound {
  readonly map: PathMap;
  /** Absent where the bans were left out. */
  readonly teams?: Access['teams'];
  /** 0 for each path that no squad can use. */
  readonly useful: Uint8Array;
  readonly values: number;
  readonly squad: number;
  readonly tolls: number;
}

/** Every squad must have a walk. */
export function simpleBound(expedition: Expedition): SimpleBound {
  const { squads, value } = expedition;
  const keepsBans = squads * value.length <= MOST_WITH_BANS;
  const noBans = { first: new Int32Array(value.length + 1), items: new Int32Array(0) };
  const map = pathMapOf(keepsBans ? expedition : { ...expedition, squads: 1, banned: noBans });
  const forming = formTeams(map);
  let formed = forming.next();
  while (!formed.done) formed = forming.next();
  const { teams, useful } = formed.value;

  let values = 0;
  for (let path = 0; path < value.length; path++) if (useful[path] && value[path] > 0) values += value[path];
  let dearest = { squad: 0, tolls: 0 };
  const paid = new Float64Array(map.points);
  for (const team of teams) {
    const tolls = leastTolls(map, team.usable, paid);
    if (tolls > dearest.tolls) dearest = { squad: team.squads[0], tolls };
  }
  return { map, teams: keepsBans ? teams : undefined, useful, values, ...dearest };
}

/** Dijkstra's algorithm, with every value taken as 0. */
function leastTolls({ start, goal, to, value, leaving }: PathMap, usable: Uint8Array, paid: Float64Array): number {
  const waiting = new MinHeap();
  paid.fill(Infinity)[start] = 0;
  waiting.push(0, start);
  for (let tolls = 0; tolls < paid[goal]; tolls = waiting.leastKey()) {
    const point = waiting.pop();
    if (tolls > paid[point]) continue;
    for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
      const path = leaving.items[slot];
      const further = tolls + Math.max(0, -value[path]);
      if (!usable[path] || further >= paid[to[path]]) continue;
      paid[to[path]] = further;
      waiting.push(further, to[path]);
    }
  }
  return paid[goal];
}
