// Close-ups of the steps that the whole field is too small to number.
import { BODY_WIDTH } from '../../../picture/frame.js';
import { lengthOf } from '../../../picture/geometry.js';
import type { LabelPlacer } from '../../../picture/labels.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { line, type Point, rectangle, text } from '../../../picture/shapes.js';
import { grouped, listed } from '../../../text/wording.js';
import type { Field } from '../model.js';
import { onPage, PADDING, type View, type Window } from './ground.js';
import { drawView, type Leg } from './view.js';

export const PIXELS_A_METRE = 40;
/** The side of a close-up, in metres. */
const SIDE = 8;
const MOST_CLOSE_UPS = 4;
const [LEFT, TOP] = [76, 76];
const HEIGHT = TOP + SIDE * PIXELS_A_METRE + PADDING;

export interface CloseUps {
  readonly numbered: readonly number[];
  readonly body: Child;
  readonly height: number;
}

/** The first few places where the legs lie and the last, or of very many, just the first and the last. */
export function chooseCloseUps(field: Field, legs: readonly Leg[]): Window[] {
  const all = windowsOver(field, legs);
  const most = all.length > 4 * MOST_CLOSE_UPS ? 2 : MOST_CLOSE_UPS;
  return all.length > most ? [...all.slice(0, most - 1), ...all.slice(-1)] : all;
}

/** Two to a row, below `top`. */
export function drawCloseUps(field: Field, legs: readonly Leg[], windows: readonly Window[], top: number): CloseUps {
  const drawings = windows.map((window, place) => {
    const corner = { x: LEFT + ((place % 2) * BODY_WIDTH) / 2, y: top + TOP + Math.floor(place / 2) * HEIGHT };
    const { body, numbered } = drawView(field, legs, { window, corner, pixelsAMetre: PIXELS_A_METRE, spare: 0 });
    const caption = `Close-up ${letterOf(place)}`;
    return { numbered, body: [text({ x: corner.x, y: corner.y - 50 }, caption, { bold: true }), body] };
  });
  return {
    numbered: drawings.flatMap(({ numbered }) => numbered),
    body: drawings.map(({ body }) => body),
    height: Math.ceil(windows.length / 2) * HEIGHT,
  };
}

/** The name of a close-up. */
function letterOf(place: number): string {
  return String.fromCharCode(65 + place);
}

/** Where the close-ups lie in a wider view. Each box has its letter on a leader, since boxes may lie side by side. */
export function drawBoxes(windows: readonly Window[], view: View, labels: LabelPlacer): Child {
  const boxes = windows.map((window) => {
    const [from, to] = [onPage(view, window.from), onPage(view, window.to)];
    return { x: from.x, y: from.y, width: to.x - from.x, height: to.y - from.y };
  });
  return boxes.map((box, place) => {
    const corners = [
      [1, 1],
      [-1, -1],
      [1, -1],
      [-1, 1],
    ].map(([across, down]) => {
      const from = { x: box.x + (box.width * (1 + across)) / 2, y: box.y + (box.height * (1 + down)) / 2 };
      return (distance: number): Point => ({ x: from.x + across * distance, y: from.y + down * distance });
    });
    const style = { bold: true, halo: true, colour: colour.green };
    const leaders = [13, 26, 39].flatMap((distance) =>
      corners.map((out) => ({ from: out(0), to: out(distance - 6), spot: out(distance) })),
    );
    const leader = leaders.find(({ spot }) => labels.fits(spot, letterOf(place), style));
    return [
      rectangle(box, { fill: 'none', stroke: colour.green, 'stroke-width': 1.5 }),
      leader && line(leader.from, leader.to, { colour: colour.green }),
      leader && labels.place([leader.spot], letterOf(place), style),
    ];
  });
}

/** Each window holds a run of the legs: all of a short one, and the start of a long one. */
function windowsOver(field: Field, legs: readonly Leg[]): Window[] {
  const runs: Window[] = [];
  for (const leg of legs) {
    const end = lengthOf(leg) < SIDE ? leg.to : leg.from;
    const own = widened({ from: leg.from, to: leg.from }, end);
    const joined = widened(widened(runs.at(-1) ?? own, leg.from), end);
    const fits = Math.max(joined.to.x - joined.from.x, joined.to.y - joined.from.y) < SIDE;
    if (fits) runs.pop();
    runs.push(fits ? joined : own);
  }
  const start = (middle: number, metres: number): number =>
    Math.max(0, Math.min(Math.round(middle - SIDE / 2), metres - SIDE));
  return runs.map(({ from, to }) => {
    const [x, y] = [start((from.x + to.x) / 2, field.width), start((from.y + to.y) / 2, field.height)];
    return { from: { x, y }, to: { x: Math.min(x + SIDE, field.width), y: Math.min(y + SIDE, field.height) } };
  });
}

function widened({ from, to }: Window, { x, y }: Point): Window {
  return {
    from: { x: Math.min(from.x, x), y: Math.min(from.y, y) },
    to: { x: Math.max(to.x, x), y: Math.max(to.y, y) },
  };
}

/** `3, 7 and 41 to 900`, for steps in rising order. */
export function stepRanges(legs: readonly Leg[]): string {
  const firsts = legs.filter(({ index }, place) => legs[place - 1]?.index !== index - 1);
  const lasts = legs.filter(({ index }, place) => legs[place + 1]?.index !== index + 1);
  const ranges = firsts.map((first, place) =>
    [...new Set([first, lasts[place]])].map(({ index }) => grouped(index + 1)).join(' to '),
  );
  return ranges.length > 12 ? `${ranges.slice(0, 12).join(', ')} and later ones` : listed(ranges, 12);
}
