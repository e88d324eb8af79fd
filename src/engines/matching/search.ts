// The heaviest matching in a general graph: Edmonds' primal-dual method, with a tree at every unmatched vertex.
//
// The duals stay feasible, and matched edges and the cycles of blossoms stay tight. As time runs, the duals of even
// vertices fall and those of odd ones rise, until an alarm changes a tree. Once every unmatched vertex has a dual of
// zero, the matching weighs as much as the duals add up to, which no matching can exceed.
//
// Without a cap, a greedy matching and then the relaxation with halves of edges leave only a few roots for that.
// With a cap, all vertices start from one dual. The unmatched ones then share the lowest dual throughout, so each
// matching on the way is the heaviest of its size, and twice that shared dual is the dual of the cap.
import { type Alarms, NO_ALARM } from './alarms.js';
import { Blossoms } from './blossoms.js';
import { Duals } from './duals.js';
import { Forest } from './forest.js';
import { adjacencyOf, type WeightedGraph } from './graph.js';
import { openParkedCycles, startEqually, startGreedily } from './start.js';
import type { MatchingBlossom, MatchingResult } from './types.js';

const NEVER = Number.MAX_SAFE_INTEGER;

/** Trusts its input; `maxWeightMatching` is the checked form. */
export function heaviestMatching(graph: WeightedGraph, maxEdges = Infinity): MatchingResult {
  const { nodes } = graph;
  const adjacency = adjacencyOf(graph);
  const blossoms = new Blossoms(nodes, graph.ends);
  const duals = new Duals(graph, adjacency, blossoms);
  const forest = new Forest(blossoms, duals);
  if (maxEdges < Math.min(nodes >> 1, graph.weights.length)) {
    const sharedStart = startEqually(adjacency, duals.origin);
    search(forest, duals.alarms, maxEdges, sharedStart);
    return readOff(graph, blossoms, duals, sharedStart - duals.alarms.now);
  }
  startGreedily(adjacency, duals.origin, blossoms.mate);
  forest.parksCycles = true;
  search(forest, duals.alarms, Infinity, NEVER);
  forest.parksCycles = false;
  openParkedCycles(blossoms, duals.origin);
  search(forest, duals.alarms, Infinity, NEVER);
  return readOff(graph, blossoms, duals, 0);
}

/** Runs until the matching has gained `maxEdges` edges, or the time is `endTime`. */
function search(forest: Forest, alarms: Alarms, maxEdges: number, endTime: number): void {
  forest.plant();
  for (let gained = 0; gained < maxEdges; ) {
    const item = alarms.ring(endTime);
    if (item === NO_ALARM) return;
    if (forest.answer(item)) gained++;
  }
}

/** `shared` is the doubled dual of the unmatched vertices, which moves from every vertex to the cap. */
function readOff(graph: WeightedGraph, blossoms: Blossoms, duals: Duals, shared: number): MatchingResult {
  const oddSets = splitAll(blossoms, duals);
  const nodes: number[] = [];
  const chosen = new Int32Array(graph.nodes >> 1);
  let count = 0;
  let weight = 0;
  for (let vertex = 0; vertex < graph.nodes; vertex++) {
    nodes.push((duals.ofVertex(vertex) - shared) / 2);
    const mate = blossoms.mate[vertex];
    if (mate < 0 || mate & 1) continue;
    chosen[count++] = mate >> 1;
    weight += graph.weights[mate >> 1];
  }
  return { weight, edges: Array.from(chosen.subarray(0, count).sort()), duals: { nodes, ...oddSets, cap: shared } };
}

/** Splits every blossom, which settles the matching inside it, and lists those that have a dual. */
function splitAll(blossoms: Blossoms, duals: Duals): { blossoms: MatchingBlossom[]; order: number[] } {
  const { vertices, firstVertex, nextVertex, size, sibling } = blossoms;
  const listed: MatchingBlossom[] = [];
  const order: number[] = [];
  const place = new Int32Array(vertices).fill(-1);
  const unsplit: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) {
    if (blossoms.outermost(vertex) >= vertices) unsplit.push(blossoms.outermost(vertex));
    for (let blossom = unsplit.pop(); blossom !== undefined; blossom = unsplit.pop()) {
      const dual = duals.ofBlossom(blossom) / 2;
      if (dual > 0) {
        let member = firstVertex[blossom];
        for (let left = place[member] < 0 ? size[blossom] : 0; left > 0; left--) {
          place[member] = order.push(member) - 1;
          member = nextVertex[member];
        }
        listed.push({ start: place[firstVertex[blossom]], size: size[blossom], dual });
      }
      const base = blossoms.split(blossom);
      if (base >= vertices) unsplit.push(base);
      for (let child = sibling[base]; child !== base; child = sibling[child])
        if (child >= vertices) unsplit.push(child);
    }
  }
  return { blossoms: listed, order };
}
