import { listOf } from '../../model.js';
import { Components } from './components.js';
import { type Graph, indicesWhere, NONE, reach, reversed } from './graph.js';
import { JointSearch } from './joint-search.js';
import { type Network, tollsOf, type Walks } from './network.js';

/** A directed Steiner tree problem: the cheapest arcs by which the root reaches every terminal. */
export interface TollTree {
  readonly graph: Graph;
  readonly root: number;
  /** All different, and none is the root. */
  readonly terminals: readonly number[];
  /** 1 for each point that every plan visits. */
  readonly visited: Uint8Array;
  /** 1 for each arc on a way from the root to a terminal. No team is banned from a way to its own terminal. */
  readonly shared: Uint8Array;
  readonly toll: Float64Array;
  /** The walks over the arcs marked in `opened`, which must reach every terminal. */
  walksOver(opened: Uint8Array): Walks;
}

/**
 * Recognises a network without values in which each team has one way to finish, from its terminal to the goal, and
 * meets no ban before that. The mirror image, with one way for each team to begin, counts too.
 */
export function* recogniseTollTree(network: Network): Generator<void, TollTree | undefined> {
  if (network.hasValues) return undefined;
  return (yield* recognise(network, false)) ?? (yield* recognise(network, true));
}

function* recognise(network: Network, mirrored: boolean): Generator<void, TollTree | undefined> {
  const graph = mirrored ? reversed(network) : network;
  const [root, end] = mirrored ? [network.goal, network.start] : [network.start, network.goal];
  const { from, to } = graph;
  // With nothing to collect, nobody goes on from the end.
  const open = Uint8Array.from(from, (point) => (point === end ? 0 : 1));
  const afterRoot = reach(graph, root, open);
  const visited = new Uint8Array(graph.points);
  const shared = new Uint8Array(from.length);
  const finishes: { terminal: number; exit: number[] }[] = [];
  const { label } = new Components(graph).findAll(open);
  // The arcs on the ways to a terminal. Terminals in one strong component have the same.
  let approach = { component: NONE, arcs: [] as number[] };
  for (const { usable } of network.teams) {
    const exit = onlyWayInto(graph, usable, root, end);
    const terminal = exit.length > 0 ? from[exit[0]] : end;
    if (label[terminal] !== approach.component) {
      const beforeTerminal = reach(reversed(graph), terminal, open);
      const arcs = indicesWhere(
        from.length,
        (arc) => (open[arc] & afterRoot[from[arc]] & beforeTerminal[to[arc]]) === 1,
      );
      for (const arc of arcs) shared[arc] = 1;
      approach = { component: label[terminal], arcs };
    }
    if (approach.arcs.some((arc) => usable[arc] === 0)) return undefined;
    for (const arc of exit) visited[from[arc]] = 1;
    finishes.push({ terminal, exit });
    yield;
  }
  visited[root] = visited[end] = 1;
  const terminals = [...new Set(finishes.map(({ terminal }) => terminal))].filter((point) => point !== root);
  const search = new JointSearch(graph);
  const walksOver = (opened: Uint8Array): Walks => {
    search.run(root, 1, opened);
    return finishes.map(({ terminal, exit }) => {
      const walk = search.wayTo(terminal, 0)?.concat(exit);
      if (!walk) throw new Error(`the opened arcs do not reach point ${terminal}`);
      return mirrored ? walk.reverse() : walk;
    });
  };
  return { graph, root, terminals, visited, shared, toll: tollsOf(network), walksOver };
}

/** The last arcs before `end`, as far back as a team has no choice. Being unavoidable, they are free in the network. */
function onlyWayInto({ from, entering }: Graph, usable: Uint8Array, root: number, end: number): number[] {
  const way: number[] = [];
  for (let point = end; point !== root; point = from[way[way.length - 1]]) {
    const choices = listOf(entering, point).filter((arc) => usable[arc] === 1 && from[arc] !== end);
    if (choices.length !== 1) break;
    way.push(choices[0]);
  }
  return way.reverse();
}
