import { type Attributes, type Child, element, type Markup, rounded } from './markup.js';
import { colour } from './palette.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Stroke {
  readonly colour: string;
  readonly width?: number;
  readonly dash?: string;
  readonly opacity?: number;
}

export function strokeAttributes(stroke: Stroke): Attributes {
  return {
    stroke: stroke.colour,
    'stroke-width': stroke.width,
    'stroke-dasharray': stroke.dash,
    opacity: stroke.opacity,
  };
}

export function group(attributes: Attributes, ...children: readonly Child[]): Markup {
  return element('g', attributes, ...children);
}

export function rectangle({ x, y, width, height }: Box, attributes: Attributes): Markup {
  return element('rect', { x, y, width, height, ...attributes });
}

export function circle(centre: Point, radius: number, attributes: Attributes): Markup {
  return element('circle', { cx: centre.x, cy: centre.y, r: radius, ...attributes });
}

export function line(from: Point, to: Point, stroke: Stroke): Markup {
  return element('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...strokeAttributes(stroke) });
}

export function polyline(points: readonly Point[], stroke: Stroke): Markup {
  const attributes = { fill: 'none', 'stroke-linejoin': 'round', ...strokeAttributes(stroke) };
  return element('polyline', { points: points.map(coordinates).join(' '), ...attributes });
}

export interface ArrowStyle extends Stroke {
  /** How far its middle swings to the left of its direction. */
  readonly bend?: number;
  /** The space left at its start and at its tip, such as the radii of two nodes. */
  readonly gaps?: readonly [number, number];
}

/** The head is a polygon, since markers would need ids, which clash between pictures on one page. */
export function arrow(from: Point, to: Point, style: ArrowStyle): Markup {
  const { bend = 0, gaps = [0, 0], width = 1 } = style;
  const control = arrowMiddle(from, to, 2 * bend);
  const start = towards(from, control, gaps[0]);
  const tip = towards(to, control, gaps[1]);
  const headLength = Math.min(5 + 2 * width, 0.8 * Math.hypot(tip.x - start.x, tip.y - start.y));
  const neck = towards(to, control, gaps[1] + headLength);
  const wing = { x: 0.45 * (tip.y - neck.y), y: 0.45 * (neck.x - tip.x) };
  const head = [tip, { x: neck.x + wing.x, y: neck.y + wing.y }, { x: neck.x - wing.x, y: neck.y - wing.y }];
  const shaft = `M${coordinates(start)}${bend === 0 ? 'L' : `Q${coordinates(control)} `}${coordinates(neck)}`;
  return group(
    { opacity: style.opacity },
    element('path', { d: shaft, fill: 'none', ...strokeAttributes({ ...style, opacity: undefined }) }),
    element('polygon', { points: head.map(coordinates).join(' '), fill: style.colour }),
  );
}

/** The middle of an arrow with that bend: where its label belongs. */
export function arrowMiddle(from: Point, to: Point, bend = 0): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return {
    x: (from.x + to.x) / 2 + (bend * (to.y - from.y)) / length,
    y: (from.y + to.y) / 2 - (bend * (to.x - from.x)) / length,
  };
}

function towards(from: Point, target: Point, distance: number): Point {
  const share = distance / (Math.hypot(target.x - from.x, target.y - from.y) || 1);
  return { x: from.x + share * (target.x - from.x), y: from.y + share * (target.y - from.y) };
}

export function coordinates({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

export interface TextStyle {
  readonly size?: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly colour?: string;
  readonly bold?: boolean;
  /** An outline in the paper's colour, for text that lies over lines. */
  readonly halo?: boolean;
}

export const TEXT_SIZE = 12;

/** One line of text, centred vertically on `at`. */
export function text(at: Point, content: string, style: TextStyle = {}): Markup {
  const size = style.size ?? TEXT_SIZE;
  const attributes = {
    x: at.x,
    y: at.y + 0.35 * size,
    'font-size': size,
    'text-anchor': style.anchor,
    'font-weight': style.bold ? 'bold' : undefined,
    fill: style.colour ?? colour.ink,
  };
  const halo = { stroke: colour.paper, 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return element('text', style.halo ? { ...attributes, ...halo } : attributes, content);
}
