// A window on the field: its scale, its grid and the players who stand in it.
import type { Segment } from '../../../picture/geometry.js';
import type { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { ticks } from '../../../picture/scale.js';
import { coordinates, line, type Point, rectangle, text } from '../../../picture/shapes.js';
import { grouped } from '../../../text/wording.js';
import type { Field } from '../model.js';

/** The room around a window's ground, for marks on its edge. */
export const PADDING = 22;
/** The side, in pixels, of a square whose players share a dot. */
const SQUARE = 5;
const MOST_DOTS_AVOIDED = 60;

/** In metres, from its north-west corner to its south-east one. */
export type Window = Segment;

export interface View {
  readonly window: Window;
  /** Where the window's north-west corner is on the page. */
  readonly corner: Point;
  readonly pixelsAMetre: number;
  /** The room to the right of the padding that names may use. */
  readonly spare: number;
}

export function onPage({ window, corner, pixelsAMetre }: View, { x, y }: Point): Point {
  return { x: corner.x + pixelsAMetre * (x - window.from.x), y: corner.y + pixelsAMetre * (y - window.from.y) };
}

export function drawGround(view: View): Child {
  const { window, corner, pixelsAMetre } = view;
  const far = onPage(view, window.to);
  const marks = (axis: 'x' | 'y', gap: number): { metres: number; at: number }[] => {
    const [least, most] = [window.from[axis], window.to[axis]];
    const room = ((most - least) * pixelsAMetre) / gap;
    return (room < 1 ? [least] : ticks(least, most, room)).map((metres) => ({
      metres,
      at: corner[axis] + (metres - least) * pixelsAMetre,
    }));
  };
  const style = { size: 11, colour: colour.muted };
  const grid = { colour: colour.paper };
  const box = { ...corner, width: far.x - corner.x, height: far.y - corner.y };
  return [
    rectangle(box, { fill: colour.paleGreen }),
    marks('x', 18).map(({ at }) => line({ x: at, y: corner.y }, { x: at, y: far.y }, grid)),
    marks('y', 18).map(({ at }) => line({ x: corner.x, y: at }, { x: far.x, y: at }, grid)),
    rectangle(box, { fill: 'none', stroke: colour.green }),
    marks('x', window.to.x < 10_000 ? 40 : 70).map(({ metres, at }) =>
      text({ x: at, y: corner.y - PADDING - 8 }, grouped(metres), { ...style, anchor: 'middle' }),
    ),
    marks('y', 30).map(({ metres, at }) =>
      text({ x: corner.x - PADDING - 4, y: at }, grouped(metres), { ...style, anchor: 'end' }),
    ),
  ];
}

/** One path of dots, with at most one in each small square, so that any team makes a small picture. */
export function drawCrowd(field: Field, view: View, labels: LabelPlacer): { body: Child; sharesDots: boolean } {
  const { shown, inside } = onePerSquare(field, view.window, view.pixelsAMetre / SQUARE);
  const dots = shown.map((player) => onPage(view, { x: field.easts[player], y: field.souths[player] }));
  const diameter = dots.length > 2000 ? 1.5 : Math.min(8, Math.max(4, view.pixelsAMetre / 3));
  // A name must not seem to be another dot's, unless dots are everywhere.
  if (dots.length <= MOST_DOTS_AVOIDED) for (const dot of dots) labels.addMark(dot, diameter / 2);
  const d = dots.map((dot) => `M${coordinates(dot)}h.01`).join('');
  const paint = { stroke: colour.faint, 'stroke-width': diameter, 'stroke-linecap': 'round' };
  return { body: dots.length > 0 && element('path', { d, ...paint }), sharesDots: inside > dots.length };
}

function onePerSquare(
  { souths, easts }: Field,
  { from: { x: west, y: north }, to: { x: east, y: south } }: Window,
  squaresAMetre: number,
): { shown: number[]; inside: number } {
  const columns = Math.ceil((east - west) * squaresAMetre) + 1;
  const taken = new Uint8Array(columns * (Math.ceil((south - north) * squaresAMetre) + 1));
  const found = { shown: [] as number[], inside: 0 };
  for (let player = 0; player < souths.length; player++) {
    const x = easts[player];
    const y = souths[player];
    if (x < west || x > east || y < north || y > south) continue;
    const square = Math.round((y - north) * squaresAMetre) * columns + Math.round((x - west) * squaresAMetre);
    if (taken[square] === 0) found.shown.push(player);
    taken[square] = 1;
    found.inside++;
  }
  return found;
}
