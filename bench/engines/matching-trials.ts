import { type MatchingEdge, maxWeightMatching } from '../../src/engines/matching/index.js';
import { times } from '../../src/problems/common/testing.js';
import type { Random } from '../../src/structures/random.js';
import type { EngineTrials, Trial } from './trial.js';

interface Graph {
  readonly nodes: number;
  readonly edges: MatchingEdge[];
}

/** A graph of about `size` edges. */
type Family = (random: Random, size: number) => Graph;

const HEAVIEST = 1_000_000;

/** Random pairs, with weights from `lightest` up. The narrower their range, the more edges and blossoms pay. */
function sparse(lightest: number): Family {
  return (random, size) => {
    const nodes = size / 5;
    const edges = times(size, () => {
      const u = random.int(0, nodes - 1);
      return { u, v: (u + random.int(1, nodes - 1)) % nodes, weight: random.int(lightest, HEAVIEST) };
    });
    return { nodes, edges };
  };
}

const dense: Family = (random, size) => {
  const nodes = Math.round(Math.sqrt(2 * size));
  return { nodes, edges: times(nodes, (u) => times(u, (v) => ({ u, v, weight: random.int(1, HEAVIEST) }))).flat() };
};

/** With one diagonal in each cell, since a plain grid has no odd cycle. */
const grid: Family = (random, size) => {
  const side = Math.round(Math.sqrt(size / 3));
  const edges = times(side * side, (u) => {
    const steps = u % side === side - 1 ? [side] : [1, side, side + 1];
    return steps.map((step) => ({ u, v: u + step, weight: random.int(1, HEAVIEST) }));
  });
  return { nodes: side * side, edges: edges.flat().filter(({ v }) => v < side * side) };
};

/** Edges to the next layer, and a few within a layer. */
const layered: Family = (random, size) => {
  const width = Math.round(Math.sqrt(size / 5));
  const edges = times(size, () => {
    const u = random.int(0, width * (width - 1) - 1);
    const layer = Math.floor(u / width) + (random.chance(0.1) ? 0 : 1);
    return { u, v: layer * width + ((u + random.int(1, width - 1)) % width), weight: random.int(1, HEAVIEST) };
  });
  return { nodes: width * width, edges };
};

/** Random points, ten neighbours each on average. The nearer two are, the heavier their edge. */
const geometric: Family = (random, size) => {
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

function trials(family: string, make: Family, sizes = [1e4, 1e5, 1e6]): Trial[] {
  return sizes.map((size) => ({
    family,
    prepare(random) {
      const graph = make(random, size);
      const rows = graph.edges.map(({ u, v, weight }) => `${u} ${v} ${weight}\n`);
      return {
        arcs: rows.length,
        text: `${graph.nodes} ${rows.length}\n${rows.join('')}`,
        run: () => maxWeightMatching(graph).weight,
      };
    },
  }));
}

export const matchingTrials: EngineTrials = {
  engine: 'maxWeightMatching',
  lemonClass: 'MaxWeightedMatching',
  source: 'max-weighted-matching.cpp',
  trials: [
    ...trials('random sparse', sparse(1)),
    ...trials('dense', dense),
    ...trials('grid', grid),
    ...trials('layered', layered),
    ...trials('geometric', geometric),
    ...trials('close weights', sparse(0.999 * HEAVIEST), [1e4, 1e5]),
    ...trials('equal weights', sparse(HEAVIEST), [1e4, 1e5]),
  ],
};
