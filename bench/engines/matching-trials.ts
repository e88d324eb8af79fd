import { maxWeightMatching, minWeightPerfectMatching } from '../../src/engines/index.js';
import {
  butterfly,
  dense,
  type Family,
  type Graph,
  geometric,
  grid,
  HEAVIEST,
  layered,
  regular,
  reweighted,
  shuffled,
  sparse,
  triangles,
} from './matching-families.js';
import type { EngineTrials, Trial } from './trial.js';

/** `job` is the word that tells the C++ program what to find. */
function trialsOf(job: string, solve: (graph: Graph) => number) {
  return (family: string, make: Family, ...sizes: number[]): Trial[] =>
    sizes.map((size) => ({
      family,
      prepare(random) {
        const graph = make(random, size);
        const rows = graph.edges.map(({ u, v, weight }) => `${u} ${v} ${weight}\n`);
        const text = `${job} ${graph.nodes} ${rows.length}\n${rows.join('')}`;
        return { arcs: rows.length, text, run: () => solve(graph) };
      },
    }));
}

const heaviest = trialsOf('heaviest', (graph) => maxWeightMatching(graph).weight);
const largest = trialsOf('largest', (graph) => maxWeightMatching(graph).edges.length);
const heaviestLargest = trialsOf(
  'heaviest-largest',
  (graph) => maxWeightMatching({ ...graph, maxCardinality: true }).weight,
);
const lightestPerfect = trialsOf('lightest-perfect', (graph) => {
  const result = minWeightPerfectMatching(graph);
  return result.status === 'optimal' ? result.weight : -1;
});

const equal = (family: Family): Family => reweighted(family, 1, 1);
const source = 'matching.cpp';

export const matchingTrials: EngineTrials[] = [
  {
    engine: 'maxWeightMatching',
    lemonClass: 'MaxWeightedMatching',
    source,
    trials: [
      ...heaviest('random sparse', sparse(1), 1e4, 3e5),
      ...heaviest('dense', dense, 3e5),
      ...heaviest('grid', grid, 1e5),
      ...heaviest('layered', layered, 1e5),
      ...heaviest('geometric', geometric, 1e5),
      ...heaviest('close weights', sparse(0.999 * HEAVIEST), 5e4),
    ],
  },
  {
    engine: 'equalWeights',
    lemonClass: 'MaxMatching',
    source,
    trials: [
      ...largest('butterfly', butterfly, 2e5),
      ...largest('mixed butterfly', shuffled(butterfly), 2e5),
      ...largest('triangles', shuffled(triangles), 2e5),
      ...largest('cubic', regular(3), 2e5),
      ...largest('random sparse', sparse(HEAVIEST), 3e5),
      ...largest('dense', equal(dense), 3e5),
      ...largest('grid', shuffled(equal(grid)), 2e5),
      ...largest('geometric', equal(geometric), 2e5),
    ],
  },
  {
    engine: 'maxCardinality',
    lemonClass: 'MaxWeightedMatching',
    source,
    trials: [
      ...heaviestLargest('random sparse', sparse(1), 5e4),
      ...heaviestLargest('nearly equal', sparse(HEAVIEST - 2), 5e4),
      ...heaviestLargest('butterfly', reweighted(butterfly, 100, 101), 4e4),
      ...heaviestLargest('geometric', geometric, 3e4),
    ],
  },
  {
    engine: 'perfectMatching',
    lemonClass: 'MaxWeightedPerfectMatching',
    source,
    trials: [
      ...lightestPerfect('dense', dense, 125_000),
      ...lightestPerfect('grid', grid, 3e4),
      ...lightestPerfect('regular', reweighted(regular(6), 1, HEAVIEST), 5e4),
    ],
  },
];
