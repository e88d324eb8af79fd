import type { Blossoms } from './blossoms.js';
import type { Duals } from './duals.js';
import type { WeightedGraph } from './graph.js';
import type { MatchingBlossom, MatchingResult } from './types.js';

/** `price` is also the doubled dual of the unmatched vertices. That much moves from every vertex to the cap. */
export function readOff(graph: WeightedGraph, blossoms: Blossoms, duals: Duals, price: number): MatchingResult {
  const oddSets = splitAll(blossoms, duals);
  const nodes: number[] = [];
  const chosen = new Int32Array(graph.nodes >> 1);
  let count = 0;
  let weight = 0;
  for (let vertex = 0; vertex < graph.nodes; vertex++) {
    nodes.push((duals.ofVertex(vertex) - price) / 2);
    const mate = blossoms.mate[vertex];
    if (mate < 0 || mate & 1) continue;
    chosen[count++] = mate >> 1;
    weight += graph.weights[mate >> 1];
  }
  return { weight, edges: Array.from(chosen.subarray(0, count).sort()), duals: { nodes, ...oddSets, cap: price } };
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
