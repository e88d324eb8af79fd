import * as untypedDagre from '@dagrejs/dagre';
import type { Point } from '../../../picture/shapes.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Link {
  readonly from: number;
  readonly to: number;
  readonly label: Size;
}

export interface Layers extends Size {
  centreOf(node: number): Point;
  /** For each link: where it turns, and the centre of its label. */
  readonly routes: readonly { readonly bends: readonly Point[]; readonly middle: Point }[];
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
  direction: 'across' | 'down',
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
    return { bends: from === to ? loopThrough(centreOf(from), { x, y }) : points.slice(1, -1), middle: { x, y } };
  });
  const { width, height } = graph.graph();
  return { width, height, centreOf, routes };
}

function loopThrough(centre: Point, far: Point): Point[] {
  const [across, down] = [far.x - centre.x, far.y - centre.y];
  const side = 26 / Math.hypot(across, down);
  return [1, -1].map((sign) => ({ x: far.x - sign * side * down, y: far.y + sign * side * across }));
}
