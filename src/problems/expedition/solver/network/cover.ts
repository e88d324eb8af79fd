import { indicesWhere, reach, reversed } from './graph.js';
import type { Network, Walks } from './network.js';
import { Rambler } from './rambler.js';

/** A weighted set cover: each team that needs a toll is an element, and each toll is the set of teams that it serves. */
export interface Cover {
  /** For each element, the tolls of which it needs one. */
  readonly needs: readonly Int32Array[];
  /** The walks over free arcs and the tolls that `isOpen`, which must cover every element. */
  walksOver(isOpen: (toll: number) => boolean): Walks;
}

const MOST_ENTRIES = 10_000_000;

/** Recognises a network without values in which any one of a team's tolls takes it to the goal. */
export function* recogniseCover(network: Network): Generator<void, Cover | undefined> {
  const { from, to, gain, start, goal, teams } = network;
  if (network.hasValues) return undefined;
  const needs: Int32Array[] = [];
  let entries = 0;
  for (const { usable } of teams) {
    const free = usable.map((mark, arc) => (gain[arc] < 0 ? 0 : mark));
    const nearStart = reach(network, start, free);
    if (nearStart[goal]) continue;
    const nearGoal = reach(reversed(network), goal, free);
    const tolls = indicesWhere(gain.length, (arc) => usable[arc] === 1 && gain[arc] < 0);
    entries += tolls.length;
    if (entries > MOST_ENTRIES || !tolls.every((arc) => nearStart[from[arc]] && nearGoal[to[arc]])) return undefined;
    needs.push(Int32Array.from(tolls));
    yield;
  }
  const rambler = new Rambler(network);
  const walksOver = (isOpen: (toll: number) => boolean): Walks =>
    teams.map(({ usable }) => {
      rambler.begin(start);
      rambler.goTo(goal, (arc) => usable[arc] === 1 && (gain[arc] === 0 || isOpen(arc)));
      return rambler.walk;
    });
  return { needs, walksOver };
}
