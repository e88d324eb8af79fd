import type { Box, Point } from './shapes.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

export function boxAround({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function lengthOf({ from, to }: Segment): number {
  return Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
}

export function pointAlong({ from, to }: Segment, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function distanceToSegment(point: Point, segment: Segment): number {
  const { from, to } = segment;
  const ahead = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
  const share = Math.min(1, Math.max(0, ahead / (lengthOf(segment) ** 2 || 1)));
  return lengthOf({ from: point, to: pointAlong(segment, share) });
}

/** The widest empty band between two boxes. Negative if they overlap. */
export function gapBetween(a: Box, b: Box): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
}

/** The widest empty band, level, upright or along the segment, between it and a box. Negative if it enters the box. */
export function gapToSegment({ x, y, width, height }: Box, { from, to }: Segment): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const offsetX = x + (width - from.x - to.x) / 2;
  const offsetY = y + (height - from.y - to.y) / 2;
  const square = Math.max(
    Math.abs(offsetX) - (width + Math.abs(across)) / 2,
    Math.abs(offsetY) - (height + Math.abs(down)) / 2,
  );
  if (across === 0 || down === 0) return square;
  const reach = (width * Math.abs(down) + height * Math.abs(across)) / 2;
  return Math.max(
    square,
    (Math.abs(offsetX * down - offsetY * across) - reach) / Math.sqrt(across * across + down * down),
  );
}

/** Whether each passes from one side of the other to its other side. Segments that share an end do not. */
export function cross(a: Segment, b: Segment): boolean {
  return sideOf(a, b.from) * sideOf(a, b.to) < 0 && sideOf(b, a.from) * sideOf(b, a.to) < 0;
}

function sideOf({ from, to }: Segment, { x, y }: Point): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

export function contains(outer: Box, inner: Box): boolean {
  const fitsAcross = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return fitsAcross && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}
