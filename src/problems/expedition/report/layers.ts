import * as untypedDagre from '@dagrejs/dagre';
import type { Size } from '../../../picture/geometry.js';
import type { Point } from '../../../picture/shapes.js';

/** Between a route and what it goes round. */
const GAP = 7;

type Direction = 'across' | 'down';

interface Link {
  readonly from: number;
  readonly to: number;
  readonly label: Size;
}

export interface Route {
  /** From the centre of one node to the centre of the other. */
  readonly points: readonly Point[];
  /** The centre of its label. */
  readonly middle: Point;
}

export interface Layers extends Size {
  centreOf(node: number): Point;
  readonly routes: readonly Route[];
}

interface DagreGraph {
  setGraph(options: object): void;
  setNode(name: string, size: Size): void;
  setEdge(from: string, to: string, label: Size & { labelpos: 'c' }, name: string): void;
  graph(): Size;
  node(name: string): Point;
  edge(from: string, to: string, name: string): Point & { points: Point[] };
}

// The package's own declarations do not resolve as ES modules, so the little that is used is declared here.
const dagre = untypedDagre as unknown as {
  Graph: new (options: { multigraph: true }) => DagreGraph;
  layout: (graph: DagreGraph) => void;
};

/** Lays a small directed graph out in layers, with room for each label. */
export function layOutInLayers(
  nodes: readonly number[],
  links: readonly Link[],
  diameter: number,
  direction: Direction,
): Layers {
  const graph = new dagre.Graph({ multigraph: true });
  const rankdir = direction === 'across' ? 'LR' : 'TB';
  graph.setGraph({ rankdir, nodesep: 34, edgesep: 16, ranksep: 56, marginx: 8, marginy: 12 });
  for (const node of nodes) graph.setNode(String(node), { width: diameter, height: diameter });
  for (const [index, { from, to, label }] of links.entries()) {
    graph.setEdge(String(from), String(to), { ...label, labelpos: 'c' }, String(index));
  }
  dagre.layout(graph);
  const centreOf = (node: number): Point => graph.node(String(node));
  const routes = links.map(({ from, to }, index) => {
    const { x, y, points } = graph.edge(String(from), String(to), String(index));
    const bends = from === to ? loopThrough(centreOf(from), { x, y }) : points.slice(1, -1);
    return { points: [centreOf(from), ...bends, centreOf(to)], middle: { x, y } };
  });
  const { width, height } = graph.graph();
  return { width, height, centreOf, routes };
}

function loopThrough(centre: Point, far: Point): Point[] {
  const [across, down] = [far.x - centre.x, far.y - centre.y];
  const side = 26 / Math.hypot(across, down);
  return [1, -1].map((sign) => ({ x: far.x - sign * side * down, y: far.y + sign * side * across }));
}

/**
 * The same layout, with every route running straight through the whole depth of each layer. Routes then slant only
 * between layers, where there is nothing to run into.
 */
export function squared(layers: Layers, links: readonly Link[], diameter: number, direction: Direction): Layers {
  const [axis, side, extent] =
    direction === 'across' ? (['x', 'y', 'width'] as const) : (['y', 'x', 'height'] as const);
  const at = (depth: number, level: number): Point => (axis === 'x' ? { x: depth, y: level } : { x: level, y: depth });
  // How far each layer that has labels reaches from its middle. Only loops put labels in a layer of nodes.
  const reaches = new Map<number, number>();
  for (const [link, { middle }] of layers.routes.entries()) {
    reaches.set(middle[axis], Math.max(reaches.get(middle[axis]) ?? 0, links[link].label[extent] / 2 + GAP));
  }

  /** A loop goes round the labels of its node's nearer loops. */
  const bendsOfLoop = ({ points: [centre], middle }: Route, node: number): Point[] => {
    const inner = layers.routes.filter(
      (other, link) => links[link].from === node && links[link].to === node && other.middle[side] < middle[side],
    ).length;
    const reach = (reaches.get(middle[axis]) ?? 0) + GAP * inner;
    const [before, after] = [middle[axis] - reach, middle[axis] + reach];
    const near = centre[side] + Math.max(0.4 * diameter, diameter - GAP * inner);
    return [at(before, near), at(before, middle[side]), at(after, middle[side]), at(after, near)];
  };

  const bendsOfLink = ({ points }: Route): Point[] => {
    const last = points.length - 1;
    const way = Math.sign(points[last][axis] - points[0][axis]);
    // A route passes the loops of a layer close to its own node's level.
    const gate = (node: Point, next: Point, towards: number): Point[] => {
      const reach = reaches.get(node[axis]);
      const level = node[side] + diameter * Math.tanh((next[side] - node[side]) / (2 * diameter));
      return reach === undefined ? [] : [at(node[axis] + towards * Math.max(reach + GAP, diameter), level)];
    };
    const inner = points.slice(1, -1).flatMap((point) => {
      const reach = way * (reaches.get(point[axis]) ?? diameter / 2 + GAP);
      return [at(point[axis] - reach, point[side]), at(point[axis] + reach, point[side])];
    });
    return [...gate(points[0], points[1], way), ...inner, ...gate(points[last], points[last - 1], -way)];
  };

  const routes = layers.routes.map((route, link) => {
    const { from, to } = links[link];
    const bends = from === to ? bendsOfLoop(route, from) : bendsOfLink(route);
    return { points: [layers.centreOf(from), ...bends, layers.centreOf(to)], middle: route.middle };
  });
  return { ...layers, routes };
}
