// Close-ups of the steps that the whole field is too small to number.
import { BODY_WIDTH } from '../../../picture/frame.js';
import { lengthOf } from '../../../picture/geometry.js';
import type { Child } from '../../../picture/markup.js';
import { type Point, text } from '../../../picture/shapes.js';
import { grouped, listed } from '../../../text/wording.js';
import type { Field } from '../model.js';
import { drawView, type Leg, letterOf, PADDING, type Window } from './view.js';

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

/** The first few places where the legs lie, and the last. */
export function chooseCloseUps(field: Field, legs: readonly Leg[]): Window[] {
  const all = windowsOver(field, legs);
  return all.length > MOST_CLOSE_UPS ? [...all.slice(0, MOST_CLOSE_UPS - 1), ...all.slice(-1)] : all;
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

/** Each window holds a run of the legs: all of a short one, and the start of a long one. */
function windowsOver(field: Field, legs: readonly Leg[]): Window[] {
  const runs: Point[][] = [];
  for (const leg of legs) {
    const points = lengthOf(leg) < SIDE ? [leg.from, leg.to] : [leg.from];
    const joined = [...(runs.at(-1) ?? []), ...points];
    const { from, to } = boundsOf(joined);
    if (runs.length > 0 && Math.max(to.x - from.x, to.y - from.y) < SIDE) runs[runs.length - 1] = [from, to];
    else runs.push(points);
  }
  return runs.map((run) => {
    const { from, to } = boundsOf(run);
    const start = (middle: number, metres: number): number =>
      Math.max(0, Math.min(Math.round(middle - SIDE / 2), metres - SIDE));
    const [x, y] = [start((from.x + to.x) / 2, field.width), start((from.y + to.y) / 2, field.height)];
    return { from: { x, y }, to: { x: Math.min(x + SIDE, field.width), y: Math.min(y + SIDE, field.height) } };
  });
}

function boundsOf(points: readonly Point[]): Window {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { from: { x: Math.min(...xs), y: Math.min(...ys) }, to: { x: Math.max(...xs), y: Math.max(...ys) } };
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
