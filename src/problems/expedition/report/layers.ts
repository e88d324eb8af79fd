import * as untypedDagre from '@dagrejs/dagre';
import type { Size } from '../../../picture/geometry.js';
import type { Point } from '../../../picture/shapes.js';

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
  const [axis, extent] = direction === 'across' ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const depths = new Map<number, number>();
  for (const [link, { middle }] of layers.routes.entries()) {
    depths.set(middle[axis], Math.max(depths.get(middle[axis]) ?? 0, links[link].label[extent]));
  }
  const routes = layers.routes.map(({ points, middle }, link) => {
    if (links[link].from === links[link].to) return { points, middle };
    const [first, last] = [points[0], points[points.length - 1]];
    const bends = points.slice(1, -1).flatMap((point) => {
      const half = (Math.sign(last[axis] - first[axis]) * ((depths.get(point[axis]) ?? diameter) + 12)) / 2;
      return [-half, half].map((shift) => ({ ...point, [axis]: point[axis] + shift }));
    });
    return { points: [first, ...bends, last], middle };
  });
  return { ...layers, routes };
}
