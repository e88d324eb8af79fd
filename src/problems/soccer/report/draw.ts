import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { ticks } from '../../../picture/scale.js';
import { arrow, circle, coordinates, line, type Point, rectangle, type Stroke, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { Field, Result } from '../model.js';
import type { Position } from '../types.js';
import { type Spot, startOf } from '../verifier.js';
import { type Step, stepsOf } from './explain.js';

const [LEFT, TOP, PADDING] = [64, 44, 22];
const MOST_HEIGHT = 620;
const MOST_PIXELS_A_METRE = 70;
const MOST_STEPS = 3000;
/** Past this many, players share dots, and only some steps are numbered. */
const MOST_IN_DETAIL = 60;
/** The side, in pixels, of a square whose players share a dot. */
const SQUARE = 5;
const STROKES: Readonly<Record<Step['manner'], Stroke>> = {
  kick: { colour: colour.blue },
  carry: { colour: colour.red },
  run: { colour: colour.ink, dash: '4 3' },
};
const LEGEND: readonly LegendEntry[] = [
  { symbol: 'arrow', label: 'kick', ...STROKES.kick },
  { symbol: 'arrow', label: 'carry', ...STROKES.carry },
  { symbol: 'arrow', label: 'run without the ball', ...STROKES.run },
  { symbol: 'dot', label: 'player in the plan', colour: colour.paper, outline: colour.ink },
  { symbol: 'dot', label: 'other player', colour: colour.faint },
  { symbol: 'box', label: 'goal', colour: colour.orange },
];

interface Canvas {
  readonly pixelsAMetre: number;
  readonly at: (position: Position | Spot) => Point;
  readonly labels: LabelPlacer;
  /** Of a player who acts. */
  readonly radius: number;
}

/** The field from above, with the steps numbered as in the explanation. */
export function draw(field: Field, result: Result): string {
  const allSteps = stepsOf(field, result.plan.actions);
  const steps = allSteps.slice(0, MOST_STEPS);
  const room = BODY_WIDTH - LEFT - PADDING;
  const pixelsAMetre = Math.min(room / field.width, MOST_HEIGHT / field.height, MOST_PIXELS_A_METRE);
  const left = LEFT + Math.max(0, (room - pixelsAMetre * field.width) / 2 - PADDING);
  const height = TOP + pixelsAMetre * field.height + PADDING;
  const canvas: Canvas = {
    pixelsAMetre,
    at: ({ south, east }) => ({ x: left + pixelsAMetre * Number(east), y: TOP + pixelsAMetre * Number(south) }),
    labels: new LabelPlacer({
      x: left - PADDING,
      y: TOP - PADDING,
      width: BODY_WIDTH - left + PADDING,
      height: height - TOP + PADDING,
    }),
    radius: Math.min(6, Math.max(3, pixelsAMetre / 4)),
  };
  // In a long plan, the players' rings would hide its steps.
  const actors = steps.length > MOST_IN_DETAIL ? [] : steps.map(({ action }) => action.player);
  const active = [...new Set([0, ...actors])];
  const body = [
    drawGround(field, canvas),
    drawCrowd(field, canvas),
    drawGoal(field, canvas),
    steps.map((step, index) => atStep(index, drawStep(step, canvas))),
    active.map((player) => drawPlayer(startOf(field, player), canvas)),
    drawLabels(field, active, steps, canvas),
  ];
  const kicks = counted(allSteps.filter(({ manner }) => manner === 'kick').length, 'kick');
  const { rollCost, kickCost, stepCost } = field;
  return framed({
    title: 'The cheapest way to the goal',
    value: `A fatigue of ${result.value}, with ${kicks}`,
    legend: LEGEND,
    notes: [
      `A kick costs ${kickCost} plus ${rollCost} a metre; moving costs ${stepCost} a metre. The steps are numbered in order.`,
      howFarProved(result),
      field.souths.length > MOST_IN_DETAIL ? 'Players who start close together share a dot.' : '',
      steps.length < allSteps.length ? `The first ${steps.length} of ${allSteps.length} steps are shown.` : '',
      steps.length > MOST_IN_DETAIL || canvas.labels.omitted > 0
        ? 'Some labels and marks are left out for lack of room.'
        : '',
    ],
    body,
    height,
  });
}

function drawGround({ height, width }: Field, { at, pixelsAMetre }: Canvas): Child {
  const [corner, far] = [at({ south: 0, east: 0 }), at({ south: height, east: width })];
  const marks = (metres: number, gap: number): number[] => ticks(0, metres, (metres * pixelsAMetre) / gap);
  const style = { size: 11, colour: colour.muted };
  const grid = { colour: colour.paper };
  const box = { ...corner, width: far.x - corner.x, height: far.y - corner.y };
  return [
    rectangle(box, { fill: colour.paleGreen, stroke: colour.green }),
    marks(width, 18).map((east) => east % width > 0 && line(at({ south: 0, east }), at({ south: height, east }), grid)),
    marks(height, 18).map(
      (south) => south % height > 0 && line(at({ south, east: 0 }), at({ south, east: width }), grid),
    ),
    marks(width, 40).map((east) =>
      text({ x: at({ south: 0, east }).x, y: TOP - PADDING - 8 }, String(east), { ...style, anchor: 'middle' }),
    ),
    marks(height, 30).map((south) =>
      text({ x: corner.x - PADDING - 4, y: at({ south, east: 0 }).y }, String(south), { ...style, anchor: 'end' }),
    ),
    text({ x: corner.x, y: -2 }, 'Metres east (across) and south (down)', style),
  ];
}

/** One path of dots, with at most one in each small square, so that any team makes a small picture. */
function drawCrowd({ souths, easts }: Field, { at, labels, pixelsAMetre }: Canvas): Child {
  const detailed = souths.length <= MOST_IN_DETAIL;
  const dots: Point[] = [];
  const taken = new Uint8Array(Math.ceil((TOP + MOST_HEIGHT) / SQUARE + 1) * BODY_WIDTH);
  const corner = at({ south: 0, east: 0 });
  for (let player = 0; player < souths.length; player++) {
    const x = corner.x + pixelsAMetre * easts[player];
    const y = corner.y + pixelsAMetre * souths[player];
    const square = Math.round(y / SQUARE) * BODY_WIDTH + Math.round(x / SQUARE);
    if (detailed || taken[square] === 0) dots.push({ x, y });
    taken[square] = 1;
  }
  const diameter = dots.length > 2000 ? 1.5 : Math.min(8, Math.max(4, pixelsAMetre / 3));
  if (detailed) for (const dot of dots) labels.reserveDisc(dot, diameter / 2);
  const d = dots.map((dot) => `M${coordinates(dot)}h.01`).join('');
  return element('path', { d, stroke: colour.faint, 'stroke-width': diameter, 'stroke-linecap': 'round' });
}

function drawGoal(field: Field, { at, labels, radius }: Canvas): Child {
  const { x, y } = at(startOf(field, field.souths.length - 1));
  const box = { x: x - radius - 3, y: y - radius - 3, width: 2 * radius + 6, height: 2 * radius + 6 };
  labels.reserve(box);
  return rectangle(box, { fill: colour.orange });
}

function drawStep(step: Step, { at, labels, radius }: Canvas): Child {
  const [from, to] = [at(step.from), at(step.to)];
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  labels.reserve({ x: Math.min(from.x, to.x) - 2, y: Math.min(from.y, to.y) - 2, width: across + 4, height: down + 4 });
  const stroke = { ...STROKES[step.manner], width: step.manner === 'carry' ? 3.5 : 2 };
  if (across + down < 4 * radius + 4) return line(from, to, stroke);
  return arrow(from, to, { ...stroke, gaps: [0, step.manner === 'kick' && step.taker !== undefined ? radius : 1] });
}

function drawPlayer(start: Spot, { at, labels, radius }: Canvas): Child {
  labels.reserveDisc(at(start), radius);
  return circle(at(start), radius, { fill: colour.paper, stroke: colour.ink, 'stroke-width': 1.5 });
}

function drawLabels(field: Field, active: readonly number[], steps: readonly Step[], canvas: Canvas): Child {
  const { at, labels, radius } = canvas;
  const name = (position: Spot, content: string): Child =>
    labels.placeBeside(at(position), radius + 4, content, { size: 11, halo: true });
  const every = Math.ceil(steps.length / MOST_IN_DETAIL);
  const sides = every === 1 ? [1, -1] : [1, -1, 2, -2];
  const number = (step: Step, index: number): Child => {
    const [from, to] = [at(step.from), at(step.to)];
    const aside = from.x === to.x ? { x: 9 + 4 * String(index + 1).length, y: 0 } : { x: 0, y: 12 };
    const spots = [0.5, 0.3, 0.7].flatMap((share) =>
      sides.map((side) => ({
        x: from.x + share * (to.x - from.x) + side * aside.x,
        y: from.y + share * (to.y - from.y) - side * aside.y,
      })),
    );
    return labels.place(spots, String(index + 1), {
      size: 13,
      bold: true,
      halo: true,
      colour: STROKES[step.manner].colour,
    });
  };
  return [
    name(startOf(field, 0), 'player 1'),
    name(startOf(field, field.souths.length - 1), 'goal'),
    steps.map((step, index) => index % every === 0 && atStep(index, number(step, index))),
    active.slice(1).map((player) => name(startOf(field, player), `player ${player + 1}`)),
  ];
}
