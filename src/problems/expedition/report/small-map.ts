import * as untypedDagre from '@dagrejs/dagre';
import { BODY_WIDTH } from '../../../picture/frame.js';
import { textWidth } from '../../../picture/text-width.js';
import { type Child, element, type Markup } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { circle, coordinates, group, type Point, rectangle, strokeAttributes, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { listed } from '../../../text/wording.js';
import { type Expedition, pathOf } from '../model.js';
import type { Path } from '../types.js';
import { type Excerpt, signed, squadColour } from './excerpt.js';

export interface Panel {
  readonly body: Child;
  readonly height: number;
}

const RADIUS = 15;
const STRAND_GAP = 3.5;
const LEAST_SCALE = 0.72;
const MOST_SCALE = 1.3;
const BANS_STYLE = { size: 10, colour: colour.muted, anchor: 'middle', halo: true } as const;

/** A map in layers with every path labelled, and a strand for each squad. Nothing if its labels would be too small. */
export function smallMap(
  expedition: Expedition,
  excerpt: Excerpt,
  stepsOf: ReadonlyMap<number, number[]>,
): Panel | undefined {
  const drawn = Array.from(excerpt.paths, ([path, squads]) => ({
    path: pathOf(expedition, path),
    squads,
    steps: stepsOf.get(path),
  }));
  const links = drawn.map(({ path }) => ({ from: path.from, to: path.to, label: labelSize(path) }));
  for (const direction of ['across', 'down'] as const) {
    const layers = layOutInLayers(excerpt.points, links, 2 * RADIUS, direction);
    const { width, height, routes } = layers;
    const scale = Math.min(MOST_SCALE, BODY_WIDTH / width, (1.2 * BODY_WIDTH) / height);
    if (scale < LEAST_SCALE) continue;
    const body = group(
      { transform: `translate(${((BODY_WIDTH - scale * width) / 2).toFixed(1)} 0) scale(${scale.toFixed(3)})` },
      drawn.map(({ path, squads, steps }, place) =>
        atStep(steps, strands([layers.centreOf(path.from), ...routes[place].bends, layers.centreOf(path.to)], squads)),
      ),
      drawn.map(({ path, squads, steps }, place) =>
        atStep(steps, label(path, squads.length > 0, routes[place].middle)),
      ),
      excerpt.points.map((point) => disc(expedition, point, layers.centreOf(point))),
    );
    return { body, height: scale * height };
  }
  return undefined;
}

function labelSize(path: Path): Size {
  return { width: Math.max(valueWidth(path), textWidth(bansOf(path), BANS_STYLE)), height: bansOf(path) ? 44 : 22 };
}

function valueWidth({ value }: Path): number {
  return textWidth(signed(value), { bold: true }) + 10;
}

function bansOf({ banned = [] }: Path): string {
  const squads = [...new Set(banned)].sort((a, b) => a - b).map((squad) => squad + 1);
  return squads.length === 0 ? '' : `not ${listed(squads, 3)}`;
}

/** The point at a distance from `from` towards `to`, and another to the side of that line. */
function along(from: Point, to: Point, ahead: number, aside = 0): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [across, down] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + ahead * across - aside * down, y: from.y + ahead * down + aside * across };
}

/** One line for each squad side by side, or a faint one for nobody, under one arrowhead. */
function strands(route: readonly Point[], squads: readonly number[]): Markup {
  const [end, beforeEnd] = [route[route.length - 1], route[route.length - 2]];
  const wing = 3 + (STRAND_GAP * squads.length) / 2;
  const neck = RADIUS + 7 + wing / 2;
  const spine = [...route.slice(0, -1), along(end, beforeEnd, neck)];
  const lines = (squads.length > 0 ? squads : [undefined]).map((squad, place, all) => {
    const aside = STRAND_GAP * (place - (all.length - 1) / 2);
    const shifted = spine.map((point, step) => {
      const [before, after] = [spine[step - 1] ?? point, spine[step + 1] ?? point];
      return along(point, { x: point.x + after.x - before.x, y: point.y + after.y - before.y }, 0, aside);
    });
    const stroke =
      squad === undefined ? { colour: colour.faint, dash: '3 3' } : { colour: squadColour(squad), width: 2.5 };
    return element('path', { d: roundedLine(shifted), fill: 'none', ...strokeAttributes(stroke) });
  });
  const head = [
    along(end, beforeEnd, RADIUS + 1),
    along(end, beforeEnd, neck, wing),
    along(end, beforeEnd, neck, -wing),
  ];
  const fill = squads.length === 0 ? colour.faint : squads.length === 1 ? squadColour(squads[0]) : colour.ink;
  return group({}, lines, element('polygon', { points: head.map(coordinates).join(' '), fill }));
}

function roundedLine(points: readonly Point[]): string {
  const corners = points.slice(1, -1).map((corner, step) => {
    const [entry, exit] = [points[step], points[step + 2]].map((neighbour) =>
      along(corner, neighbour, Math.min(24, Math.hypot(neighbour.x - corner.x, neighbour.y - corner.y) / 2)),
    );
    return `L${coordinates(entry)}Q${coordinates(corner)} ${coordinates(exit)}`;
  });
  return `M${coordinates(points[0])}${corners.join('')}L${coordinates(points[points.length - 1])}`;
}

function label(path: Path, travelled: boolean, { x, y }: Point): Markup {
  const width = valueWidth(path);
  const [pale, strong] = path.value > 0 ? [colour.paleGreen, colour.green] : [colour.paleRed, colour.red];
  const paint =
    travelled && path.value !== 0 ? { fill: pale, stroke: strong } : { fill: colour.paper, stroke: colour.grid };
  return group(
    {},
    rectangle({ x: x - width / 2, y: y - 9, width, height: 18 }, { ...paint, rx: 4 }),
    text({ x, y }, signed(path.value), {
      anchor: 'middle',
      bold: travelled,
      colour: travelled ? colour.ink : colour.muted,
    }),
    bansOf(path) !== '' && text({ x, y: y + 17 }, bansOf(path), BANS_STYLE),
  );
}

function disc({ start, goal }: Expedition, point: number, centre: Point): Markup {
  const name = String(point + 1);
  const ink = point === start ? colour.paper : colour.ink;
  return group(
    {},
    circle(centre, RADIUS, {
      ...pointPaint(point === start, point === goal),
      'stroke-width': point === goal ? 3 : 1.2,
    }),
    text(centre, name, { anchor: 'middle', bold: true, colour: ink, size: Math.min(12, 42 / name.length) }),
  );
}

export function pointPaint(isStart: boolean, isGoal: boolean): { fill: string; stroke: string } {
  const fill = isStart ? colour.ink : isGoal ? colour.paleOrange : colour.panel;
  return { fill, stroke: isGoal ? colour.ink : colour.muted };
}

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Link {
  readonly from: number;
  readonly to: number;
  readonly label: Size;
}

interface Layers extends Size {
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
function layOutInLayers(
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
