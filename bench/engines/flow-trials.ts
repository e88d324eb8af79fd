import {
  type MaxFlowArc,
  type MaxFlowInput,
  type MinCostFlowInput,
  maxFlow,
  minCostFlow,
} from '../../src/engines/index.js';
import { times } from '../../src/problems/common/testing.js';
import type { Random } from '../../src/structures/random.js';
import { ak, mirror, netgen, rmf, torus, transport } from './flow-families.js';
import type { EngineTrials, Prepared, Trial } from './trial.js';

/** Arcs as pairs of nodes, and the nodes where flow enters and leaves. */
interface Shape {
  readonly nodes: number;
  readonly links: readonly (readonly [number, number])[];
  readonly entries: readonly number[];
  readonly exits: readonly number[];
}

/** A shape of about `size` arcs. */
type Family = (random: Random, size: number) => Shape;

const MOST_CAPACITY = 10_000;
const MOST_COST = 10_000;

/** Random pairs. A tenth of the nodes are entries, and a tenth exits. */
function scattered(random: Random, nodes: number, size: number): Shape {
  const links = times(size, () => {
    const from = random.int(0, nodes - 1);
    return [from, (from + random.int(1, nodes - 1)) % nodes] as const;
  });
  const ends = Math.floor(nodes / 10);
  return { nodes, links, entries: times(ends, (node) => node), exits: times(ends, (node) => nodes - 1 - node) };
}

const sparse: Family = (random, size) => scattered(random, size / 8, size);

const dense: Family = (random, size) => scattered(random, Math.round(Math.sqrt(2 * size)), size);

/** Arcs both ways between neighbours; flow crosses from the top row to the bottom one. */
const grid: Family = (_random, size) => {
  const side = Math.round(Math.sqrt(size / 4));
  const links = times(side * side, (node) =>
    (node % side === side - 1 ? [node + side] : [node + 1, node + side])
      .filter((other) => other < side * side)
      .flatMap((other) => [[node, other] as const, [other, node] as const]),
  ).flat();
  return { nodes: side * side, links, ...firstAndLast(side, side * side) };
};

/** As Washington's random level graphs: each node has five arcs to random nodes of the next layer. */
function levels(random: Random, width: number, layers: number): Shape {
  const links = times(5 * width * (layers - 1), (arc) => {
    const from = Math.floor(arc / 5);
    return [from, from - (from % width) + width + random.int(0, width - 1)] as const;
  });
  return { nodes: width * layers, links, ...firstAndLast(width, width * layers) };
}

const layered: Family = (random, size) =>
  levels(random, Math.round(Math.sqrt(size / 5)), Math.round(Math.sqrt(size / 5)));

const deep: Family = (random, size) => levels(random, 8, size / 40);

const bipartite: Family = (random, size) => levels(random, size / 5, 2);

const path: Family = (_random, size) => ({
  nodes: size + 1,
  links: times(size, (from) => [from, from + 1] as const),
  ...firstAndLast(1, size + 1),
});

/** Random points with arcs both ways to those nearby, ten on average; flow crosses from left to right. */
const geometric: Family = (random, size) => {
  const nodes = size / 10;
  const radius = 1000;
  const side = Math.round(radius * Math.sqrt((Math.PI * nodes) / 10));
  const points = times(nodes, (node) => ({ node, x: random.int(0, side), y: random.int(0, side) }));
  points.sort((one, other) => one.x - other.x);
  const links: [number, number][] = [];
  for (const [rank, { node, x, y }] of points.entries()) {
    for (let next = rank + 1; next < nodes && points[next].x - x < radius; next++) {
      const other = points[next];
      if ((other.x - x) ** 2 + (other.y - y) ** 2 < radius ** 2) links.push([node, other.node], [other.node, node]);
    }
  }
  const order = points.map(({ node }) => node);
  const ends = Math.round(Math.sqrt(nodes));
  return { nodes, links, entries: order.slice(0, ends), exits: order.slice(-ends) };
};

function firstAndLast(count: number, nodes: number): Pick<Shape, 'entries' | 'exits'> {
  return { entries: times(count, (node) => node), exits: times(count, (node) => nodes - count + node) };
}

/** Random capacities, and a source and a sink whose own arcs are too wide to be the minimum cut. */
function withTerminals(random: Random, { nodes, links, entries, exits }: Shape): MaxFlowInput {
  const [source, sink] = [nodes, nodes + 1];
  const capacity = Math.ceil((2 * MOST_CAPACITY * links.length) / nodes);
  const arcs: MaxFlowArc[] = [
    ...links.map(([from, to]) => ({ from, to, capacity: random.int(1, MOST_CAPACITY) })),
    ...entries.map((to) => ({ from: source, to, capacity })),
    ...exits.map((from) => ({ from, to: sink, capacity })),
  ];
  return { nodes: nodes + 2, arcs, source, sink };
}

function prepareMaxFlow(network: MaxFlowInput): Prepared {
  const { nodes, arcs, source, sink } = network;
  const rows = arcs.map(({ from, to, capacity }) => `${from} ${to} ${capacity}\n`);
  return {
    arcs: arcs.length,
    text: `${nodes} ${arcs.length} ${source} ${sink}\n${rows.join('')}`,
    run: () => maxFlow(network).value,
  };
}

/** The entries supply, and the exits demand, half of what a maximum flow takes through them: always feasible. */
function withSupplies(random: Random, shape: Shape): MinCostFlowInput {
  const { nodes, links } = shape;
  const open = withTerminals(random, shape);
  const { flow } = maxFlow(open);
  const supply = times(nodes, () => 0);
  for (const [arc, { from, to }] of open.arcs.entries()) {
    if (from === open.source) supply[to] += flow[arc];
    if (to === open.sink) supply[from] -= flow[arc];
  }
  const arcs = links.map(([from, to], arc) => ({
    from,
    to,
    capacity: 2 * open.arcs[arc].capacity,
    cost: random.int(1, MOST_COST),
  }));
  return { nodes, arcs, supply };
}

function prepareMinCostFlow({ nodes, arcs, supply }: MinCostFlowInput): Prepared {
  const rows = arcs.map(({ from, to, capacity, cost }) => `${from} ${to} ${capacity} ${cost}\n`);
  return {
    arcs: arcs.length,
    text: `${nodes} ${arcs.length}\n${supply.join(' ')}\n${rows.join('')}`,
    run() {
      const result = minCostFlow({ nodes, arcs, supply });
      return result.status === 'optimal' ? result.cost : Number.NaN;
    },
  };
}

function largest(family: string, sizes: number[], make: (random: Random, size: number) => MaxFlowInput): Trial[] {
  return sizes.map((size) => ({ family, prepare: (random) => prepareMaxFlow(make(random, size)) }));
}

function cheapest(family: string, sizes: number[], make: (random: Random, size: number) => MinCostFlowInput): Trial[] {
  return sizes.map((size) => ({ family, prepare: (random) => prepareMinCostFlow(make(random, size)) }));
}

const terminals = (family: Family) => (random: Random, size: number) => withTerminals(random, family(random, size));
const supplies = (family: Family) => (random: Random, size: number) => withSupplies(random, family(random, size));

export const maxFlowTrials: EngineTrials = {
  engine: 'maxFlow',
  lemonClass: 'Preflow',
  source: 'preflow.cpp',
  trials: [
    ...largest('random sparse', [1e4, 3e5], terminals(sparse)),
    ...largest('dense', [1e6], terminals(dense)),
    ...largest('grid', [2e5], terminals(grid)),
    ...largest('layered', [2e5], terminals(layered)),
    ...largest('deep layered', [2e5], terminals(deep)),
    ...largest('bipartite', [2e5], terminals(bipartite)),
    ...largest('path', [2e5], terminals(path)),
    ...largest('geometric', [2e5], terminals(geometric)),
    ...largest('mirror', [12_000], (_, half) => mirror(half)),
    ...largest('AK', [8000], (_, length) => ak(length)),
    ...largest('RMF long', [128], (random, frames) => rmf(random, 16, frames)),
    ...largest('RMF wide', [48], (random, side) => rmf(random, side, 6)),
  ],
};

export const minCostFlowTrials: EngineTrials = {
  engine: 'minCostFlow',
  lemonClass: 'NetworkSimplex',
  source: 'network-simplex.cpp',
  trials: [
    ...cheapest('random sparse', [1e4, 1e5], supplies(sparse)),
    ...cheapest('dense', [3e5], supplies(dense)),
    ...cheapest('grid', [3e4], supplies(grid)),
    ...cheapest('layered', [2e4], supplies(layered)),
    ...cheapest('deep layered', [2e4], supplies(deep)),
    ...cheapest('bipartite', [5e4], supplies(bipartite)),
    ...cheapest('path', [1e4], supplies(path)),
    ...cheapest('geometric', [1e5], supplies(geometric)),
    ...cheapest('torus', [256], (random, columns) => torus(random, columns, 16)),
    ...cheapest('NETGEN sparse', [2 ** 14], (random, nodes) => netgen(random, nodes, 8 * nodes)),
    ...cheapest('NETGEN dense', [2 ** 12], (random, nodes) => netgen(random, nodes, 64 * nodes)),
    ...cheapest('transport', [500], (random, side) => transport(random, side, side)),
  ],
};
