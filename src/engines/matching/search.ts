// The heaviest matching in a general graph: Edmonds' primal-dual method, with a tree at every unmatched vertex.
//
// The duals stay feasible, and matched edges and the cycles of blossoms stay tight. As time runs, the duals of even
// vertices fall and those of odd ones rise, until an alarm changes a tree. Once every unmatched vertex has a dual of
// zero, the matching weighs as much as the duals add up to, which no matching can exceed.
//
// A cap on the edges is met by charging a price for each. If all unmatched vertices have half the price as their dual
// and no vertex has less, the matching is the heaviest of its size, and the price is the dual of the cap.
//
// An alarm costs O(log n) for each edge at the vertices whose label it changes. That bounds the whole by
// O(n^2 m log n), whatever the weights; on the benchmark's families the time grows little faster than m.
import { NO_ALARM } from './alarms.js';
import { Blossoms } from './blossoms.js';
import { Duals } from './duals.js';
import { Forest } from './forest.js';
import { type Adjacency, adjacencyOf, type WeightedGraph } from './graph.js';
import { readOff } from './result.js';
import { openParkedCycles, startGreedily } from './start.js';
import type { MatchingResult } from './types.js';

const NEVER = Number.MAX_SAFE_INTEGER;

/** About what a few searches at fixed prices cost, in alarms for each vertex or in passes over the whole graph. */
const PATIENCE = 40;

/** Trusts its input; `maxWeightMatching` is the checked form. */
export function heaviestMatching(graph: WeightedGraph, maxEdges = Infinity): MatchingResult {
  const adjacency = adjacencyOf(graph);
  if (maxEdges >= Math.min(graph.nodes >> 1, graph.weights.length)) return new Search(graph, adjacency, 0).result();
  const prohibitive = 1 + graph.weights.reduce((heaviest, weight) => Math.max(heaviest, weight), 0);
  let search = new Search(graph, adjacency, prohibitive);
  if (search.lowerPrice(maxEdges, PATIENCE * graph.nodes)) return search.result();

  // A falling price can rebuild one giant tree for every edge gained. Bisection comes near the cap without that.
  const tooHigh = search.price;
  search = new Search(graph, adjacency, prohibitive);
  for (let low = 0, high = tooHigh; low < high && maxEdges - search.size > PATIENCE; ) {
    const trial = new Search(graph, adjacency, low === 0 ? 0 : Math.floor((low + high) / 2));
    if (trial.size > maxEdges) low = trial.price + 1;
    else [search, high] = [trial, trial.price];
  }
  search.lowerPrice(maxEdges, Infinity);
  return search.result();
}

/** A matching that is the heaviest when each of its edges costs `price`. */
class Search {
  /** How many edges it has. */
  size: number;
  private readonly blossoms: Blossoms;
  private readonly duals: Duals;
  private readonly forest: Forest;

  /** A greedy matching, and then the relaxation with halves of edges, leave only a few roots for the full method. */
  constructor(
    private readonly graph: WeightedGraph,
    adjacency: Adjacency,
    public price: number,
  ) {
    this.blossoms = new Blossoms(graph.nodes, graph.ends);
    this.duals = new Duals(graph, adjacency, this.blossoms);
    this.forest = new Forest(this.blossoms, this.duals);
    this.duals.floor = price;
    startGreedily(adjacency, this.duals, this.blossoms);
    this.growAllTrees(true);
    openParkedCycles(this.blossoms, this.duals);
    this.growAllTrees(false);
    let matched = 0;
    for (let vertex = 0; vertex < graph.nodes; vertex++) if (!this.blossoms.isUnmatched(vertex)) matched++;
    this.size = matched / 2;
  }

  /** Lets the price fall, once, until it is 0 or there are `maxEdges` edges. False if `mostAlarms` were too few. */
  lowerPrice(maxEdges: number, mostAlarms: number): boolean {
    const { forest, duals, price } = this;
    duals.floor = 0;
    forest.plant();
    for (let rung = 0; this.size < maxEdges; rung++) {
      if (rung > mostAlarms) return false;
      const item = duals.alarms.ring(price);
      this.price = price - duals.alarms.now;
      if (item === NO_ALARM) break;
      if (forest.answer(item)) this.size++;
    }
    return true;
  }

  result(): MatchingResult {
    return readOff(this.graph, this.blossoms, this.duals, this.price);
  }

  private growAllTrees(parksCycles: boolean): void {
    const { forest } = this;
    const { alarms } = this.duals;
    forest.parksCycles = parksCycles;
    forest.plant();
    for (let item = alarms.ring(NEVER); item !== NO_ALARM; item = alarms.ring(NEVER)) forest.answer(item);
  }
}
