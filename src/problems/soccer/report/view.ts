// A window on the field, with the players and the steps that lie in it.
import { boxAround, lengthOf, type Segment } from '../../../picture/geometry.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { ticks } from '../../../picture/scale.js';
import { arrow, circle, coordinates, line, type Point, rectangle, type Stroke, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { grouped } from '../../../text/wording.js';
import type { Field } from '../model.js';
import type { Step } from './explain.js';

/** The room around a window's ground, for marks on its edge. */
export const PADDING = 22;
/** Past this many, players share dots, and steps are only lines. */
export const MOST_IN_DETAIL = 60;
/** A step of fewer pixels has no room for an arrowhead or a number. */
const SHORTEST_ARROW = 20;
/** The side, in pixels, of a square whose players share a dot. */
const SQUARE = 5;
const ASIDE = 7;
export const STROKES: Readonly<Record<Step['manner'], Stroke>> = {
  kick: { colour: colour.blue },
  carry: { colour: colour.red },
  run: { colour: colour.ink, dash: '4 3' },
};

/** A step in metres, with east as `x` and south as `y`. */
export interface Leg extends Segment {
  readonly index: number;
  readonly manner: Step['manner'];
  readonly player: number;
  /** Whether it is a kick that somebody takes at once. */
  readonly isPass: boolean;
}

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

interface Canvas extends View {
  readonly labels: LabelPlacer;
  /** Of a player who acts. */
  readonly radius: number;
}

export interface Drawing {
  readonly body: Child;
  /** The steps that have their numbers. */
  readonly numbered: readonly number[];
  readonly sharesDots: boolean;
}

export function unnumbered(legs: readonly Leg[], numbered: readonly number[]): Leg[] {
  return legs.filter(({ index }) => !numbered.includes(index));
}

/** The name of a close-up. */
export function letterOf(place: number): string {
  return String.fromCharCode(65 + place);
}

function onPage({ window, corner, pixelsAMetre }: View, { x, y }: Point): Point {
  return { x: corner.x + pixelsAMetre * (x - window.from.x), y: corner.y + pixelsAMetre * (y - window.from.y) };
}

/** The nearest point that is at most `margin` metres outside the window. */
function clamped({ from, to }: Window, { x, y }: Point, margin = 0): Point {
  return {
    x: Math.min(Math.max(x, from.x - margin), to.x + margin),
    y: Math.min(Math.max(y, from.y - margin), to.y + margin),
  };
}

function holds({ from, to }: Window, { x, y }: Point): boolean {
  return x >= from.x && x <= to.x && y >= from.y && y <= to.y;
}

/** Whether two legs share a stretch of ground. */
function overlap(one: Leg, other: Leg): boolean {
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const [ends, otherEnds] = [one, other].map(({ from, to }) => [from[axis], to[axis]]);
    return Math.min(Math.max(...ends), Math.max(...otherEnds)) - Math.max(Math.min(...ends), Math.min(...otherEnds));
  });
  return Math.min(across, down) === 0 && Math.max(across, down) > 0;
}

/** Moved just aside, so that a run shows beside the ball's way. */
function alongside({ from, to }: Segment): Segment {
  const shifted = ({ x, y }: Point): Point => (from.x === to.x ? { x: x + ASIDE, y } : { x, y: y - ASIDE });
  return { from: shifted(from), to: shifted(to) };
}

/** A leg is level or upright, so it meets a window if its point nearest to the window's corner does. */
function meets(window: Window, { from, to }: Leg): boolean {
  const span = {
    from: { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y) },
    to: { x: Math.max(from.x, to.x), y: Math.max(from.y, to.y) },
  };
  return holds(window, clamped(span, window.from));
}

/** With a lettered box around each of the close-ups. */
export function drawView(field: Field, allLegs: readonly Leg[], view: View, closeUps: readonly Window[] = []): Drawing {
  const { window, corner, pixelsAMetre, spare } = view;
  const far = onPage(view, window.to);
  const labels = new LabelPlacer({
    x: corner.x - PADDING,
    y: corner.y - PADDING,
    width: far.x - corner.x + 2 * PADDING + spare,
    height: far.y - corner.y + 2 * PADDING,
  });
  const canvas = { ...view, labels, radius: Math.min(6, Math.max(3, pixelsAMetre / 4)) };
  const startOf = (player: number): Point => ({ x: field.easts[player], y: field.souths[player] });
  const legs = allLegs.filter((leg) => meets(window, leg));
  const detailed = legs.length <= MOST_IN_DETAIL;
  // A step that goes on outside the window runs into the padding.
  const cut = (point: Point): Point => onPage(view, clamped(window, point, (0.6 * PADDING) / pixelsAMetre));
  const lines = legs.map((leg) => {
    const segment = { from: cut(leg.from), to: cut(leg.to) };
    const isHidden =
      detailed && leg.manner === 'run' && legs.some((other) => other.manner !== 'run' && overlap(leg, other));
    return isHidden ? alongside(segment) : segment;
  });
  for (const segment of lines) labels.addLine(segment);

  // Among many steps, the players' rings would hide them.
  const actors = new Set([0, ...(detailed ? legs.map(({ player }) => player) : [])]);
  const ringed = [...actors].filter((player) => holds(window, startOf(player)));
  for (const player of ringed) labels.addMark(onPage(view, startOf(player)), canvas.radius);
  const goal = startOf(field.souths.length - 1);
  const goalMark = holds(window, goal) && drawGoal(onPage(view, goal), canvas);
  const crowd = drawCrowd(field, canvas);

  const name = (place: Point, content: string, size = canvas.radius): Child =>
    holds(window, place) && labels.placeBeside(onPage(view, place), size + 4, content, { size: 11, halo: true });
  const boxes = drawBoxes(closeUps, canvas);
  const ends = [name(startOf(0), 'player 1'), name(goal, 'goal', canvas.radius + 1)];
  const numbers = legs.map(({ index, manner }, place) => {
    const style = { size: 13, bold: true, halo: true, colour: STROKES[manner].colour };
    const isLegible = detailed && lengthOf(lines[place]) >= SHORTEST_ARROW;
    return isLegible ? labels.placeAlong(lines[place], 3, String(index + 1), style) : undefined;
  });
  const body = [
    drawGround(view),
    crowd.body,
    goalMark,
    legs.map((leg, place) => atStep(leg.index, drawLeg(leg, lines[place], canvas))),
    ringed.map((player) =>
      circle(onPage(view, startOf(player)), canvas.radius, {
        fill: colour.paper,
        stroke: colour.ink,
        'stroke-width': 1.5,
      }),
    ),
    boxes,
    ends,
    legs.map(({ index }, place) => numbers[place] && atStep(index, numbers[place])),
    ringed.map((player) => player > 0 && name(startOf(player), `player ${player + 1}`)),
  ];
  const numbered = legs.filter((_, place) => numbers[place]).map(({ index }) => index);
  return { body, numbered, sharesDots: crowd.sharesDots };
}

function drawGround(view: View): Child {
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
function drawCrowd({ souths, easts }: Field, canvas: Canvas): { body: Child; sharesDots: boolean } {
  const { window, labels, pixelsAMetre } = canvas;
  const { from, to } = window;
  const squaresAMetre = pixelsAMetre / SQUARE;
  const columns = Math.ceil((to.x - from.x) * squaresAMetre) + 1;
  const taken = new Uint8Array(columns * (Math.ceil((to.y - from.y) * squaresAMetre) + 1));
  const dots: Point[] = [];
  let sharesDots = false;
  for (let player = 0; player < souths.length; player++) {
    const x = easts[player];
    const y = souths[player];
    if (x < from.x || x > to.x || y < from.y || y > to.y) continue;
    const square = Math.round((y - from.y) * squaresAMetre) * columns + Math.round((x - from.x) * squaresAMetre);
    if (taken[square] === 0) dots.push(onPage(canvas, { x, y }));
    else sharesDots = true;
    taken[square] = 1;
  }
  const diameter = dots.length > 2000 ? 1.5 : Math.min(8, Math.max(4, pixelsAMetre / 3));
  // A name must not seem to be another dot's, unless dots are everywhere.
  if (dots.length <= MOST_IN_DETAIL) for (const dot of dots) labels.addMark(dot, diameter / 2);
  const d = dots.map((dot) => `M${coordinates(dot)}h.01`).join('');
  const paint = { stroke: colour.faint, 'stroke-width': diameter, 'stroke-linecap': 'round' };
  return { body: dots.length > 0 && element('path', { d, ...paint }), sharesDots };
}

/** Each box has its letter on a leader, since boxes may lie side by side. */
function drawBoxes(windows: readonly Window[], canvas: Canvas): Child {
  const boxes = windows.map((window) => {
    const [from, to] = [onPage(canvas, window.from), onPage(canvas, window.to)];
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
    const leader = leaders.find(({ spot }) => canvas.labels.fits(spot, letterOf(place), style));
    return [
      rectangle(box, { fill: 'none', stroke: colour.green, 'stroke-width': 1.5 }),
      leader && line(leader.from, leader.to, { colour: colour.green }),
      leader && canvas.labels.place([leader.spot], letterOf(place), style),
    ];
  });
}

function drawGoal(centre: Point, { labels, radius }: Canvas): Child {
  labels.addMark(centre, radius + 3);
  return rectangle(boxAround(centre, { width: 2 * radius + 6, height: 2 * radius + 6 }), { fill: colour.orange });
}

/** An arrowhead marks the true end of a step, and no other place. */
function drawLeg({ manner, isPass, to: end }: Leg, segment: Segment, { window, radius }: Canvas): Child {
  const stroke = { ...STROKES[manner], width: manner === 'carry' ? 3.5 : 2 };
  if (lengthOf(segment) < SHORTEST_ARROW || !holds(window, end)) return line(segment.from, segment.to, stroke);
  return arrow(segment.from, segment.to, { ...stroke, gaps: [0, isPass ? radius : 1] });
}
