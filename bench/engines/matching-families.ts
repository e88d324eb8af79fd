import type { MatchingEdge } from '../../src/engines/index.js';
import { times } from '../../src/problems/common/testing.js';
import type { Random } from '../../src/structures/random.js';

export interface Graph {
  readonly nodes: number;
  readonly edges: MatchingEdge[];
}

/** A graph of about `size` edges. */
export type Family = (random: Random, size: number) => Graph;

export const HEAVIEST = 1_000_000;

/** Random pairs, with weights from `lightest` up. The narrower their range, the more edges and blossoms pay. */
export function sparse(lightest: number): Family {
  return (random, size) => {
    const nodes = size / 5;
    const edges = times(size, () => {
      const u = random.int(0, nodes - 1);
      return { u, v: (u + random.int(1, nodes - 1)) % nodes, weight: random.int(lightest, HEAVIEST) };
    });
    return { nodes, edges };
  };
}

export const dense: Family = (random, size) => {
  const nodes = Math.round(Math.sqrt(2 * size));
  return { nodes, edges: times(nodes, (u) => times(u, (v) => ({ u, v, weight: random.int(1, HEAVIEST) }))).flat() };
};

/** With one diagonal in each cell, since a plain grid has no odd cycle. */
export const grid: Family = (random, size) => {
  const side = Math.round(Math.sqrt(size / 3));
  const edges = times(side * side, (u) => {
    const steps = u % side === side - 1 ? [side] : [1, side, side + 1];
    return steps.map((step) => ({ u, v: u + step, weight: random.int(1, HEAVIEST) }));
  });
  return { nodes: side * side, edges: edges.flat().filter(({ v }) => v < side * side) };
};

/** Edges to the next layer, and a few within a layer. */
export const layered: Family = (random, size) => {
  const width = Math.round(Math.sqrt(size / 5));
  const edges = times(size, () => {
    const u = random.int(0, width * (width - 1) - 1);
    const layer = Math.floor(u / width) + (random.chance(0.1) ? 0 : 1);
    return { u, v: layer * width + ((u + random.int(1, width - 1)) % width), weight: random.int(1, HEAVIEST) };
  });
  return { nodes: width * width, edges };
};

/** Random points, ten neighbours each on average. The nearer two are, the heavier their edge. */
export const geometric: Family = (random, size) => {
  const nodes = size / 5;
  const side = Math.round(HEAVIEST * Math.sqrt((Math.PI * nodes) / 10));
  const points = times(nodes, (node) => ({ node, x: random.int(0, side), y: random.int(0, side) }));
  points.sort((a, b) => a.x - b.x);
  const edges: MatchingEdge[] = [];
  for (const [rank, { node, x, y }] of points.entries()) {
    for (let other = rank + 1; other < nodes && points[other].x - x < HEAVIEST; other++) {
      const distance = Math.floor(Math.sqrt((points[other].x - x) ** 2 + (points[other].y - y) ** 2));
      if (distance < HEAVIEST) edges.push({ u: node, v: points[other].node, weight: HEAVIEST - distance });
    }
  }
  return { nodes, edges };
};

/**
 * A bipartite graph in layers, wired like a fast Fourier transform. A greedy matching within each layer leaves the first
 * and the last unmatched, with long paths between them that cross each other everywhere.
 */
export const butterfly: Family = (_, size) => {
  let bits = 1;
  while (3 * (bits + 2) * 2 ** (bits + 1) <= size) bits++;
  const width = 2 ** bits;
  const side = (bits + 2) * width;
  const inner = side - width;
  const pairs = [
    ...times(inner, (node) => [node, node]),
    ...times(inner, (node) => {
      const crossed = node < bits * width ? [[(node + width) ^ (2 ** Math.floor(node / width)), node]] : [];
      return [[node + width, node], ...crossed];
    }).flat(),
    ...times(width, (node) => [node, inner + node]),
  ];
  return { nodes: 2 * side, edges: pairs.map(([left, right]) => ({ u: left, v: side + right, weight: 1 })) };
};

/** Each node has `degree` edges, give or take loops. None is a leaf, and the last augmenting paths are long. */
export function regular(degree: number): Family {
  return (random, size) => {
    const nodes = 2 * Math.round(size / degree);
    const ends = random.permutation(nodes * degree).map((end) => end % nodes);
    const edges = times(ends.length / 2, (edge) => ({ u: ends[2 * edge], v: ends[2 * edge + 1], weight: 1 }));
    return { nodes, edges: edges.filter(({ u, v }) => u !== v) };
  };
}

/** A ring of triangles, each joined to the next by one edge: paths are long, and pass a blossom at every step. */
export const triangles: Family = (_, size) => {
  const nodes = 3 * Math.round(size / 4);
  const edges = times(nodes, (u) =>
    (u % 3 === 0 ? [1, 2] : [1]).map((step) => ({ u, v: (u + step) % nodes, weight: 1 })),
  );
  return { nodes, edges: edges.flat() };
};

/** Renumbers the nodes and reorders the edges, so that no method is lucky in the order that it meets them. */
export function shuffled(family: Family): Family {
  return (random, size) => {
    const { nodes, edges } = family(random, size);
    const names = random.permutation(nodes);
    return { nodes, edges: random.shuffle(edges.map(({ u, v, weight }) => ({ u: names[u], v: names[v], weight }))) };
  };
}

export function reweighted(family: Family, lightest: number, heaviest: number): Family {
  return (random, size) => {
    const { nodes, edges } = family(random, size);
    return { nodes, edges: edges.map(({ u, v }) => ({ u, v, weight: random.int(lightest, heaviest) })) };
  };
}
