// Draws the edges of a tree or a graph, on vertices that count from 0.
import type { Random } from '../../structures/random.js';
import type { Graph } from '../language/description.js';
import { edgeKey } from '../reading/edges.js';

export type Shape = 'random' | 'deep' | 'path' | 'star' | 'caterpillar' | 'binary' | 'broom';

/** Keys of edges stay exact below this many vertices. Any others are left without edges. */
const MOST_VERTICES = 2 ** 26;

/** Two ends for each edge. The counts must be ones that such a graph can have. */
export function drawEdges(random: Random, graph: Graph, labels: number, edges: number, shape: Shape): number[] {
  const size = Math.min(labels, MOST_VERTICES);
  const isForest = graph.acyclic && !graph.directed;
  // Each edge runs from a lower vertex to a higher one until the labels are shuffled, which keeps cycles out.
  const isOneWay = !graph.directed || graph.acyclic || graph.ascending;
  const ends: number[] = [];
  const seen = new Set<number>();
  const join = (from: number, to: number): void => {
    if (from === to && (graph.simple || graph.acyclic)) return;
    if (graph.simple && !isForest && seen.size === seen.add(edgeKey(!isOneWay, from, to, size)).size) return;
    if (isOneWay && from > to) ends.push(to, from);
    else ends.push(from, to);
  };

  if (graph.connected || isForest || shape !== 'random') {
    const spanned = isForest && size <= 4 * edges ? size : Math.min(size, edges + 1);
    const mayTurn = !isOneWay && random.chance(0.4);
    for (let vertex = 1; vertex < spanned; vertex++) {
      // A forest leaves out some of the tree's edges, each as likely as the next.
      if (random.fraction() * (spanned - vertex) >= edges - ends.length / 2) continue;
      const parent = parentOf(random, shape, vertex, spanned);
      if (mayTurn && random.chance(0.5)) join(vertex, parent);
      else join(parent, vertex);
    }
  }
  if (graph.simple && edges > (size * (size - 1)) / 4 && ends.length < 2 * edges) {
    const pairs = random.permutation(size * size);
    for (let at = 0; at < pairs.length && ends.length < 2 * edges; at++)
      join(Math.floor(pairs[at] / size), pairs[at] % size);
  }
  while (ends.length < 2 * edges) join(random.int(0, size - 1), random.int(0, size - 1));
  return disguised(random, graph, size, ends);
}

function parentOf(random: Random, shape: Shape, vertex: number, size: number): number {
  const half = Math.ceil(size / 2);
  switch (shape) {
    case 'random':
      return random.int(0, vertex - 1);
    case 'deep':
      return random.int(Math.max(0, vertex - 3), vertex - 1);
    case 'path':
      return vertex - 1;
    case 'star':
      return 0;
    case 'binary':
      return (vertex - 1) >> 1;
    case 'caterpillar':
      return vertex < half ? vertex - 1 : random.int(0, half - 1);
    case 'broom':
      return Math.min(vertex, half) - 1;
  }
}

/** Often shuffles the labels, the edges and their ends. The first vertex, where programs start, mostly stays first. */
function disguised(random: Random, graph: Graph, size: number, ends: number[]): number[] {
  const edges = ends.length / 2;
  const isRelabelled = random.chance(0.7) && size <= 4 * ends.length && !(graph.directed && graph.ascending);
  const labels = isRelabelled ? random.permutation(size) : undefined;
  if (labels && random.chance(0.5)) [labels[labels.indexOf(0)], labels[0]] = [labels[0], 0];
  const order = random.chance(0.7) ? random.permutation(edges) : undefined;
  const mayFlip = !graph.directed && random.chance(0.7);
  const result: number[] = [];
  for (let at = 0; at < edges; at++) {
    const edge = order ? order[at] : at;
    const from = labels ? labels[ends[2 * edge]] : ends[2 * edge];
    const to = labels ? labels[ends[2 * edge + 1]] : ends[2 * edge + 1];
    if (graph.ascending ? from > to : mayFlip && random.chance(0.5)) result.push(to, from);
    else result.push(from, to);
  }
  return result;
}
