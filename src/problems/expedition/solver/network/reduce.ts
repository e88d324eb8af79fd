import { listOf } from '../../model.js';
import { Components } from './components.js';
import { type Graph, graphOf, indicesWhere, listsBy, NONE } from './graph.js';
import { JointSearch, MOST_SEARCHERS } from './joint-search.js';
import type { Network, Team, Walker, Walks } from './network.js';
import { type Access, formTeams, type PathMap } from './teams.js';

export interface Reduction {
  readonly network: Network;
  readonly contraction: Contraction;
  /** The gain of the arcs that every plan must use. A plan's profit is this plus its profit in the network. */
  readonly banked: number;
  /** A plan to begin with. */
  readonly firstWalks: Walks;
}

/** Reduces an instance in which every squad can reach the goal. The optimum stays the same. */
export function* reduce(map: PathMap): Generator<void, Reduction> {
  const access = yield* formTeams(map);
  const contraction = yield* contract(map, access);
  const { points, from, to, leaving, entering, start, goal, acyclic, origin } = contraction;
  const gain = contraction.gain.slice();
  const search = new JointSearch(contraction);
  const teams: Team[] = [];
  const shortest: number[][] = [];
  let banked = 0;
  for (let first = 0; first < access.teams.length; first += MOST_SEARCHERS) {
    const batch = access.teams.slice(first, first + MOST_SEARCHERS);
    const open = new Int32Array(origin.length);
    for (const [bit, { squads, usable }] of batch.entries()) {
      teams.push({ squads, usable: markByArc(usable, origin, open, bit) });
      yield;
    }
    search.run(start, batch.length, open, goal);
    const routes = batch.map((_, bit) => search.wayTo(goal, bit) ?? []);
    shortest.push(...routes);
    yield;
    // A team that can do without all the stakes on its route has none to bank.
    for (const [bit, route] of routes.entries()) for (const arc of route) if (gain[arc] !== 0) open[arc] &= ~(1 << bit);
    const canAvoidAll = search.run(start, batch.length, open, goal)[goal];
    for (const [bit, route] of routes.entries()) {
      if (canAvoidAll & (1 << bit) || route.every((arc) => gain[arc] === 0)) continue;
      for (const arc of unavoidable(contraction, teams[first + bit].usable, route)) {
        banked += gain[arc];
        gain[arc] = 0;
      }
      yield;
    }
  }
  const values = gain.filter((amount) => amount > 0).length;
  // More walkers than values could add nothing.
  const walkersByTeam = teams.map(({ squads, usable }): Walker[] =>
    squads.slice(0, Math.max(1, values)).map((squad) => ({ squad, usable })),
  );
  const walkers = walkersByTeam.flat();
  const traits = { acyclic, hasValues: values > 0, hasTolls: gain.some((amount) => amount < 0) };
  return {
    network: { points, from, to, leaving, entering, start, goal, gain, teams, walkers, ...traits },
    contraction,
    banked,
    firstWalks: walkersByTeam.flatMap((members, team) => members.map(() => shortest[team])),
  };
}

/** A team's marks by arc, which it also sets as a bit of `open`. They overwrite those by path, which may be large. */
function markByArc(byPath: Uint8Array, origin: Int32Array, open: Int32Array, bit: number): Uint8Array {
  for (let arc = 0; arc < origin.length; arc++) open[arc] |= byPath[origin[arc]] << bit;
  for (let arc = 0; arc < origin.length; arc++) byPath[arc] = (open[arc] >>> bit) & 1;
  return byPath.subarray(0, origin.length);
}

/** The arcs of a simple route that no detour from an earlier point of it gets past. */
function unavoidable(
  { points, from, to, leaving }: Contraction,
  usable: Uint8Array,
  route: readonly number[],
): number[] {
  const stepsTo = new Int32Array(points).fill(NONE);
  for (const [step, arc] of route.entries()) {
    stepsTo[from[arc]] = step;
    stepsTo[to[arc]] = step + 1;
  }
  let farthest = 0;
  return route.filter((routeArc, step) => {
    const queue = [from[routeArc]];
    for (const point of queue) {
      if (farthest === route.length) break;
      for (let arc = leaving.first[point]; arc < leaving.first[point + 1]; arc++) {
        if (!usable[arc] || arc === routeArc) continue;
        farthest = Math.max(farthest, stepsTo[to[arc]]);
        if (stepsTo[to[arc]] !== NONE) continue;
        stepsTo[to[arc]] = step;
        queue.push(to[arc]);
      }
    }
    return farthest <= step;
  });
}

/**
 * The map with each glade shrunk. A glade is a strong component of the paths that have no toll and are open to all who
 * get there: whoever enters it can collect all of its values and leave anywhere. It becomes one point, or if it holds
 * values, two points and one arc that is worth them all. Its own points and arcs are in the order of a `Network`.
 */
interface Contraction extends Graph {
  readonly start: number;
  readonly goal: number;
  readonly gain: Float64Array;
  readonly acyclic: boolean;
  /** The path that each arc stands for. For the arc across a glade, it is one of the paths inside. */
  readonly origin: Int32Array;
  /** 1 for each path that is part of a glade. */
  readonly inGlade: Uint8Array;
}

interface Arcs {
  readonly from: number[];
  readonly to: number[];
  readonly gain: number[];
  readonly origin: number[];
}

function* contract(map: PathMap, { useful, restricted }: Access): Generator<void, Contraction> {
  const { from, to, value } = map;
  const free = useful.map((mark, path) => (mark && !restricted[path] && value[path] >= 0 ? 1 : 0));
  const { label: glade, count } = new Components(map).findAll(free);
  const inGlade = free.map((mark, path) => (mark && glade[from[path]] === glade[to[path]] ? 1 : 0));
  yield;

  const arcs: Arcs = { from: [], to: [], gain: [], origin: [] };
  const addArc = (tail: number, head: number, path: number): number => {
    arcs.from.push(tail);
    arcs.to.push(head);
    arcs.gain.push(value[path]);
    return arcs.origin.push(path) - 1;
  };
  // A glade is entered at the point with its own number, and left from the far end of its crossing, if it has one.
  const crossing = new Int32Array(count).fill(NONE);
  for (const path of indicesWhere(from.length, (path) => inGlade[path] === 1 && value[path] > 0)) {
    const own = glade[from[path]];
    if (crossing[own] === NONE) crossing[own] = addArc(own, count + arcs.from.length, path);
    else arcs.gain[crossing[own]] += value[path];
  }
  const points = count + arcs.from.length;
  const exitOf = (point: number): number =>
    crossing[glade[point]] === NONE ? glade[point] : count + crossing[glade[point]];
  for (let path = 0; path < from.length; path++) {
    const pointless = glade[from[path]] === glade[to[path]] && value[path] <= 0;
    if (useful[path] && !inGlade[path] && !pointless) addArc(exitOf(from[path]), glade[to[path]], path);
  }
  yield;
  return { ...inOrder(points, arcs, glade[map.start], exitOf(map.goal)), inGlade };
}

/** Renumbers points and arcs, and drops the points that no arc touches. */
function inOrder(count: number, arcs: Arcs, start: number, goal: number): Omit<Contraction, 'inGlade'> {
  const graph = graphOf(count, Int32Array.from(arcs.from), Int32Array.from(arcs.to));
  const sorted = topologicalOrder(graph, start);
  const order = sorted ?? indicesWhere(count, (point) => point === start || listOf(graph.entering, point).length > 0);
  const newNumber = new Int32Array(count);
  for (const [place, point] of order.entries()) newNumber[point] = place;
  const tails = graph.from.map((point) => newNumber[point]);
  const byTail = listsBy(order.length, tails).items;
  const from = byTail.map((arc) => tails[arc]);
  const to = byTail.map((arc) => newNumber[arcs.to[arc]]);
  return {
    ...graphOf(order.length, from, to),
    start: newNumber[start],
    goal: newNumber[goal],
    gain: new Float64Array(byTail.length).map((_, place) => arcs.gain[byTail[place]]),
    origin: byTail.map((arc) => arcs.origin[arc]),
    acyclic: sorted !== undefined,
  };
}

/** Layer by layer from the start, which reaches every arc; nothing if there is a cycle. */
function topologicalOrder({ to, leaving }: Graph, start: number): number[] | undefined {
  const waiting = new Int32Array(leaving.first.length);
  for (const point of to) waiting[point]++;
  if (waiting[start] > 0) return undefined;
  const order = [start];
  for (const point of order) {
    for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
      const next = to[leaving.items[slot]];
      if (--waiting[next] === 0) order.push(next);
    }
  }
  return waiting.every((count) => count === 0) ? order : undefined;
}
