import { DisjointSets } from '../../../../structures/disjoint-sets.js';
import type { Random } from '../../../../structures/random.js';
import type { Incumbent } from '../incumbent.js';
import { type Graph, graphOf, indicesWhere, NONE, reach } from '../network/graph.js';
import type { TollTree } from '../network/toll-tree.js';
import { CheapestWays } from '../network/ways.js';
import type { Neighbourhood } from './annealing.js';

/** The edges of a toll tree that run both ways, cheapest first. Edge `e` is the arcs `2e` and `2e + 1`. */
export interface TwoWayMap extends Graph {
  readonly toll: Float64Array;
  /** Each arc's number in the network. */
  readonly original: Int32Array;
}

/** Nothing unless most pairs of arcs have equal tolls, and the pairs reach every terminal. */
export function twoWayMap({ graph, shared, toll, root, terminals }: TollTree): TwoWayMap | undefined {
  const { points, from, to } = graph;
  const cheapest = new Map<number, number>();
  for (let arc = 0; arc < from.length; arc++) {
    const rival = cheapest.get(from[arc] * points + to[arc]);
    if (shared[arc] && (rival === undefined || toll[arc] < toll[rival]))
      cheapest.set(from[arc] * points + to[arc], arc);
  }
  const edges: { arcs: number[]; toll: number }[] = [];
  let symmetric = 0;
  for (const arc of cheapest.values()) {
    const back = cheapest.get(to[arc] * points + from[arc]);
    if (back === undefined || back < arc) continue;
    // A bridge that every plan crosses is free in that direction alone.
    edges.push({ arcs: [arc, back], toll: Math.min(toll[arc], toll[back]) });
    if (toll[arc] === toll[back] || toll[arc] === 0 || toll[back] === 0) symmetric += 2;
  }
  if (symmetric < 0.9 * cheapest.size) return undefined;
  edges.sort((a, b) => a.toll - b.toll);
  const original = Int32Array.from(edges.flatMap(({ arcs }) => arcs));
  const map = graphOf(
    points,
    original.map((arc) => from[arc]),
    original.map((arc) => to[arc]),
  );
  const reached = reach(map, root, new Uint8Array(original.length).fill(1));
  if (!terminals.every((terminal) => reached[terminal])) return undefined;
  return { ...map, original, toll: Float64Array.from(original, (_, arc) => edges[arc >> 1].toll) };
}

const HEAT_IN_TOLLS = 0.14;
const BEST_CHANCE = 0.5;
const WAYS_CHANCE = 0.25;
const MOST_NOISE = 0.5;

/** A tree that reaches every terminal and has no other leaf. */
interface Tree {
  readonly cost: number;
  readonly points: readonly number[];
  readonly edges: readonly number[];
  /** All edges between its points, cheapest first. */
  readonly induced: readonly number[];
}

/**
 * For a tree of tolls that are the same both ways. The plan is the set of points in the tree; its edges are their
 * minimum spanning tree. A move adds a point with ways to it, or takes points out and joins the pieces by other ways.
 */
export class TreePoints implements Neighbourhood {
  heat = 0;
  readonly firstRound: number;
  private current: Tree = { cost: Infinity, points: [], edges: [], induced: [] };
  /** While a move is tried: its points, 1 for each of them, and the edges that it has added to those between them. */
  private points: number[] = [];
  private readonly chosen: Uint8Array;
  private newEdges: number[] = [];
  private readonly required: Uint8Array;
  private readonly pieces: DisjointSets;
  private readonly ways: CheapestWays;
  private readonly everyArc: Uint8Array;
  /** For each point of a spanning tree: how many edges it has, and the exclusive or of their numbers. */
  private readonly degree: Int32Array;
  private readonly edgeSum: Int32Array;

  constructor(
    private readonly tree: TollTree,
    private readonly map: TwoWayMap,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
  ) {
    this.firstRound = 10 * map.points;
    this.chosen = new Uint8Array(map.points);
    this.required = new Uint8Array(map.points);
    for (const point of [tree.root, ...tree.terminals]) this.required[point] = 1;
    this.pieces = new DisjointSets(map.points);
    this.ways = new CheapestWays(map);
    this.everyArc = new Uint8Array(map.from.length).fill(1);
    this.degree = new Int32Array(map.points);
    this.edgeSum = new Int32Array(map.points);
  }

  /** From the best plan, or from the terminals and some random points, since cooling alone stays in one valley. */
  restart(): void {
    const { random, tree, chosen } = this;
    const others = random.chance(BEST_CHANCE)
      ? this.incumbent.walks.flat().map((arc) => tree.graph.to[arc])
      : indicesWhere(chosen.length, () => random.chance(0.5));
    chosen.fill(0);
    this.points = [];
    for (const point of [tree.root].concat(tree.terminals, others)) this.choose(point);
    this.keep(this.connected());
    this.heat = (HEAT_IN_TOLLS * this.current.cost) / this.current.edges.length;
  }

  move(allowance: number): void {
    const { random, current } = this;
    this.points = current.points.slice();
    const kind = random.fraction();
    const near = random.pick(current.points);
    const added = kind < 0.6 ? this.addPointNear(near) : NONE;
    const removed = kind > 0.3 ? this.removePointsNear(added === NONE ? near : added) : [];
    const changed = added !== NONE || removed.length > 0;
    if (!changed) return;
    const trial = this.connected();
    this.keep(trial.cost <= current.cost + allowance ? trial : current);
  }

  private stroll(point: number): number {
    const { leaving, to } = this.map;
    return to[leaving.items[this.random.int(leaving.first[point], leaving.first[point + 1] - 1)]];
  }

  /** Adds an outside point a short stroll away, with the cheapest ways from it to up to three points of the tree. */
  private addPointNear(near: number): number {
    const { chosen, ways, random, map } = this;
    let added = this.stroll(near);
    for (let steps = 0; steps < 6 && (chosen[added] || random.chance(0.4)); steps++) added = this.stroll(added);
    if (chosen[added]) return NONE;
    const ends: number[] = [];
    if (random.chance(WAYS_CHANCE)) {
      ways.clear();
      ways.add(added);
      for (let settled = 0; settled < 60 && ends.length < 3; settled++) {
        const point = ways.next(this.everyArc, map.toll, { random, level: 0.3 });
        if (point === NONE) break;
        if (chosen[point]) ends.push(point);
      }
    }
    this.choose(added);
    for (const end of ends) for (const arc of ways.wayTo(end)) this.choose(map.to[arc]);
    return added;
  }

  private removePointsNear(near: number): number[] {
    const { chosen, required, random } = this;
    const removed: number[] = [];
    const wanted = random.pick([1, 1, 1, 2, 3]);
    for (let steps = 0, point = near; steps < 12 && removed.length < wanted; steps++) {
      point = this.stroll(point);
      if (!chosen[point] || required[point] || point === near) continue;
      chosen[point] = 0;
      removed.push(point);
    }
    return removed;
  }

  private choose(point: number): void {
    const { leaving, to } = this.map;
    if (this.chosen[point]) return;
    this.chosen[point] = 1;
    this.points.push(point);
    for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
      if (this.chosen[to[leaving.items[slot]]]) this.newEdges.push(leaving.items[slot] >> 1);
    }
  }

  /** The tree on the chosen points, after adding cheapest ways between its pieces until it is one. */
  private connected(): Tree {
    let induced = this.withNewEdges(this.current.induced);
    let edges = this.spanningForest(induced);
    if (this.joinPieces()) {
      induced = this.withNewEdges(induced);
      edges = this.spanningForest(induced);
    }
    const { toll } = this.map;
    const cost = edges.reduce((sum, edge) => sum + toll[2 * edge], 0);
    return { cost, edges, induced, points: this.points };
  }

  private withNewEdges(sorted: readonly number[]): number[] {
    const { chosen } = this;
    const { from, to } = this.map;
    const fresh = this.newEdges.sort((a, b) => a - b);
    const merged: number[] = [];
    for (let old = 0, next = 0; old < sorted.length || next < fresh.length; ) {
      const takesOld = next === fresh.length || (old < sorted.length && sorted[old] < fresh[next]);
      const edge = takesOld ? sorted[old++] : fresh[next++];
      if (chosen[from[2 * edge]] && chosen[to[2 * edge]] && edge !== merged[merged.length - 1]) merged.push(edge);
    }
    this.newEdges = [];
    return merged;
  }

  /** Kruskal's forest, less the branches that lead to no terminal, whose points it unchooses. */
  private spanningForest(induced: readonly number[]): number[] {
    const { pieces, degree, edgeSum, chosen, required } = this;
    const { from, to } = this.map;
    for (const point of this.points) {
      pieces.reset(point);
      degree[point] = edgeSum[point] = 0;
    }
    const edges = induced.filter((edge) => pieces.join(from[2 * edge], to[2 * edge]));
    for (const edge of edges) {
      for (let arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
        degree[from[arc]]++;
        edgeSum[from[arc]] ^= edge;
      }
    }
    for (let leaf of this.points) {
      while (chosen[leaf] && !required[leaf] && degree[leaf] <= 1) {
        chosen[leaf] = 0;
        if (degree[leaf] === 0) break;
        const edge = edgeSum[leaf];
        leaf = from[2 * edge] + to[2 * edge] - leaf;
        degree[leaf]--;
        edgeSum[leaf] ^= edge;
      }
    }
    this.points = this.points.filter((point) => chosen[point]);
    return edges.filter((edge) => chosen[from[2 * edge]] && chosen[to[2 * edge]]);
  }

  /** Grows one piece by the cheapest way to another, until all are one. Returns whether there were several. */
  private joinPieces(): boolean {
    const { pieces, chosen, ways, random, map } = this;
    const members = new Map<number, number[]>();
    for (const point of this.points) {
      const piece = members.get(pieces.find(point));
      if (piece) piece.push(point);
      else members.set(pieces.find(point), [point]);
    }
    if (members.size === 1) return false;
    const noise = { random, level: random.fraction() * MOST_NOISE };
    let piece = [...members.values()].reduce((smallest, other) => (other.length < smallest.length ? other : smallest));
    ways.clear();
    const found: number[] = [];
    for (;;) {
      members.delete(pieces.find(piece[0]));
      if (members.size === 0) break;
      for (const point of piece) ways.add(point);
      let reached: number[] | undefined;
      while (!reached) {
        const point = ways.next(this.everyArc, map.toll, noise);
        reached = chosen[point] ? members.get(pieces.find(point)) : undefined;
        if (!reached) continue;
        for (const arc of ways.wayTo(point)) {
          found.push(map.to[arc]);
          ways.add(map.to[arc]);
        }
      }
      piece = reached;
    }
    for (const point of found) this.choose(point);
    return true;
  }

  private keep(tree: Tree): void {
    for (const point of this.points) this.chosen[point] = 0;
    for (const point of tree.points) this.chosen[point] = 1;
    this.current = tree;
    if (-tree.cost <= this.incumbent.profit) return;
    const opened = new Uint8Array(this.tree.shared.length);
    for (const edge of tree.edges) opened[this.map.original[2 * edge]] = opened[this.map.original[2 * edge + 1]] = 1;
    this.incumbent.offer(this.tree.walksOver(opened));
  }
}
