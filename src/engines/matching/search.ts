// The heaviest matching in a general graph: Edmonds' primal-dual method, with a tree at every unmatched vertex.
//
// The duals stay feasible, and matched edges and the cycles of blossoms stay tight. As time runs, the duals of even
// vertices fall and those of odd ones rise, until an alarm changes a tree. Once every unmatched vertex has a dual of
// zero, the matching weighs as much as the duals add up to, which no matching can exceed.
//
// With a cap, all vertices start from one dual. The unmatched ones then share the lowest dual throughout, so each
// matching on the way is the heaviest of its size, and twice that shared dual is the dual of the cap.
import { Blossoms } from './blossoms.js';
import { Duals } from './duals.js';
import { Forest } from './forest.js';
import { adjacencyOf, type WeightedGraph } from './graph.js';
import { heaviestAt, startGreedily } from './start.js';
import type { MatchingBlossom, MatchingResult } from './types.js';

/** Trusts its input; `maxWeightMatching` is the checked form. */
export function heaviestMatching(graph: WeightedGraph, maxEdges = Infinity): MatchingResult {
  const { nodes } = graph;
  const adjacency = adjacencyOf(graph);
  const blossoms = new Blossoms(nodes, graph.ends);
  const duals = new Duals(graph, adjacency, blossoms);
  if (maxEdges >= Math.min(nodes >> 1, graph.weights.length)) {
    startGreedily(adjacency, duals.origin, blossoms.mate);
    search(blossoms, duals, Infinity, Infinity);
    return readOff(graph, blossoms, duals, 0);
  }
  let sharedStart = 0;
  for (let vertex = 0; vertex < nodes; vertex++) sharedStart = Math.max(sharedStart, heaviestAt(adjacency, vertex) / 2);
  duals.origin.fill(sharedStart, 0, nodes);
  search(blossoms, duals, maxEdges, sharedStart);
  return readOff(graph, blossoms, duals, sharedStart - duals.now);
}

/** Runs until the matching has gained `maxEdges` edges, the time is `endTime`, or no tree is left. */
function search(blossoms: Blossoms, duals: Duals, maxEdges: number, endTime: number): void {
  const forest = plantForest(blossoms, duals);
  const { alarms } = duals;
  for (let gained = 0; gained < maxEdges && alarms.nextTime() < Infinity; ) {
    duals.now = Math.min(alarms.nextTime(), endTime);
    if (duals.now === endTime) return;
    if (forest.answer(alarms.take())) gained++;
  }
}

function plantForest(blossoms: Blossoms, duals: Duals): Forest {
  const forest = new Forest(blossoms, duals);
  const roots: number[] = [];
  for (let vertex = 0; vertex < blossoms.vertices; vertex++) {
    if (blossoms.mate[vertex] < 0 && duals.ofVertex(vertex) > 0) roots.push(vertex);
  }
  for (const root of roots) forest.plant(root);
  for (const root of roots) duals.watch(root);
  return forest;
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
