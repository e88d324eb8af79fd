// The steps that lie in a window on the field, with their numbers and their players.
import { boxAround, lengthOf, type Segment } from '../../../picture/geometry.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import {
  arrow,
  circle,
  coordinates,
  line,
  type Point,
  rectangle,
  type Stroke,
  strokeAttributes,
} from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { grouped } from '../../../text/wording.js';
import type { Field } from '../model.js';
import type { Step } from './explain.js';
import { drawCrowd, drawGround, onPage, PADDING, type View, type Window } from './ground.js';

/** A window with more steps than this numbers none, and names none of their players. */
const MOST_IN_DETAIL = 60;
/** A step of fewer pixels has no room for an arrowhead or a number. */
const SHORTEST_ARROW = 20;
/** How far a run is moved off the way of the ball, in pixels. */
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

interface Canvas {
  readonly view: View;
  readonly labels: LabelPlacer;
  /** Of a player who acts. */
  readonly radius: number;
}

export interface Drawing {
  readonly body: Child;
  /** The steps that have their numbers. */
  readonly numbered: readonly number[];
  readonly sharesDots: boolean;
  readonly lacksNames: boolean;
  /** For any further labels. */
  readonly labels: LabelPlacer;
}

export function unnumbered(legs: readonly Leg[], numbered: readonly number[]): Leg[] {
  return legs.filter(({ index }) => !numbered.includes(index));
}

/** The nearest point that is at most `margin` metres outside the window. */
function clamped({ from, to }: Window, { x, y }: Point, margin: number): Point {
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

/** A leg is level or upright, so it is its own bounding box. */
function meets(window: Window, { from, to }: Leg): boolean {
  const meetsAcross = Math.max(from.x, to.x) >= window.from.x && Math.min(from.x, to.x) <= window.to.x;
  return meetsAcross && Math.max(from.y, to.y) >= window.from.y && Math.min(from.y, to.y) <= window.to.y;
}

export function drawView(field: Field, allLegs: readonly Leg[], view: View): Drawing {
  const { window, corner, pixelsAMetre, spare } = view;
  const far = onPage(view, window.to);
  const labels = new LabelPlacer({
    x: corner.x - PADDING,
    y: corner.y - PADDING,
    width: far.x - corner.x + 2 * PADDING + spare,
    height: far.y - corner.y + 2 * PADDING,
  });
  const canvas = { view, labels, radius: Math.min(6, Math.max(3, pixelsAMetre / 4)) };
  const { radius } = canvas;
  const legs = allLegs.filter((leg) => meets(window, leg));
  const detailed = legs.length <= MOST_IN_DETAIL;
  const lines = legs.map((leg) => lineOf(leg, detailed ? legs : [], view));
  for (const segment of lines) labels.addLine(segment);

  const startOf = (player: number): Point => ({ x: field.easts[player], y: field.souths[player] });
  // Among many steps, the players' rings would hide them.
  const actors = new Set([0, ...(detailed ? legs.map(({ player }) => player) : [])]);
  const ringed = [...actors].filter((player) => holds(window, startOf(player)));
  for (const player of ringed) labels.addMark(onPage(view, startOf(player)), radius);
  const goal = startOf(field.souths.length - 1);
  const goalMark = holds(window, goal) && drawGoal(onPage(view, goal), canvas);
  const crowd = drawCrowd(field, view, labels);

  const name = (place: Point, content: string, distance = radius + 4): Child =>
    holds(window, place) && labels.placeBeside(onPage(view, place), distance, content, { size: 11, halo: true });
  const ends = [name(startOf(0), 'player 1'), name(goal, 'goal', radius + 5)];
  const numbers = (detailed ? legs : []).flatMap(({ index, manner }, place) => {
    const style = { size: 13, bold: true, halo: true, colour: STROKES[manner].colour };
    const label =
      lengthOf(lines[place]) >= SHORTEST_ARROW && labels.placeAlong(lines[place], 3, grouped(index + 1), style);
    return label ? { index, label } : [];
  });
  const names = ringed.filter((player) => player > 0).map((player) => name(startOf(player), `player ${player + 1}`));
  const ring = { fill: colour.paper, stroke: colour.ink, 'stroke-width': 1.5 };
  return {
    body: [
      drawGround(view),
      crowd.body,
      goalMark,
      drawLegs(legs, lines, canvas),
      ringed.map((player) => circle(onPage(view, startOf(player)), radius, ring)),
      ends,
      numbers.map(({ index, label }) => atStep(index, label)),
      names,
    ],
    numbered: numbers.map(({ index }) => index),
    sharesDots: crowd.sharesDots,
    lacksNames: !detailed || [...ends, ...names].includes(undefined),
    labels,
  };
}

/** A leg on the page. One that goes on outside the window runs into the padding. */
function lineOf(leg: Leg, others: readonly Leg[], view: View): Segment {
  const margin = (0.6 * PADDING) / view.pixelsAMetre;
  const segment = {
    from: onPage(view, clamped(view.window, leg.from, margin)),
    to: onPage(view, clamped(view.window, leg.to, margin)),
  };
  const isHidden = leg.manner === 'run' && others.some((other) => other.manner !== 'run' && overlap(leg, other));
  return isHidden ? alongside(segment) : segment;
}

function drawGoal(centre: Point, { labels, radius }: Canvas): Child {
  labels.addMark(centre, radius + 3);
  return rectangle(boxAround(centre, { width: 2 * radius + 6, height: 2 * radius + 6 }), { fill: colour.orange });
}

/** Of a long plan, the steps that are mere specks share one path for each manner. */
function drawLegs(legs: readonly Leg[], lines: readonly Segment[], { view, radius }: Canvas): Child {
  const specks = { kick: '', carry: '', run: '' };
  const strokeOf = (manner: Leg['manner']): Stroke => ({ ...STROKES[manner], width: manner === 'carry' ? 3.5 : 2 });
  const marked = legs.map(({ index, manner, isPass, to: end }, place) => {
    const { from, to } = lines[place];
    const isShort = lengthOf(lines[place]) < SHORTEST_ARROW;
    if (isShort && legs.length > MOST_IN_DETAIL) {
      specks[manner] += `M${coordinates(from)}L${coordinates(to)}`;
      return false;
    }
    // An arrowhead marks the true end of a step, and no other place.
    if (isShort || !holds(view.window, end)) return atStep(index, line(from, to, strokeOf(manner)));
    return atStep(index, arrow(from, to, { ...strokeOf(manner), gaps: [0, isPass ? radius : 1] }));
  });
  const paths = (['kick', 'carry', 'run'] as const).map(
    (manner) => specks[manner] !== '' && element('path', { d: specks[manner], ...strokeAttributes(strokeOf(manner)) }),
  );
  return [paths, marked];
}
