import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { colour } from '../../../picture/palette.js';
import { type Point, text } from '../../../picture/shapes.js';
import { counted, grouped } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { Field, Result } from '../model.js';
import type { Spot } from '../verifier.js';
import { chooseCloseUps, drawBoxes, drawCloseUps, PIXELS_A_METRE, stepRanges } from './close-ups.js';
import { stepsOf } from './explain.js';
import { PADDING } from './ground.js';
import { drawView, type Leg, STROKES, unnumbered } from './view.js';

const [LEFT, TOP] = [64, 44];
const MOST_HEIGHT = 620;
const MOST_PIXELS_A_METRE = 70;
const MOST_STEPS = 3000;
const LEGEND: readonly LegendEntry[] = [
  { symbol: 'arrow', label: 'kick', ...STROKES.kick },
  { symbol: 'arrow', label: 'carry', ...STROKES.carry },
  { symbol: 'arrow', label: 'run without the ball', ...STROKES.run },
  { symbol: 'dot', label: 'player in the plan', colour: colour.paper, outline: colour.ink },
  { symbol: 'dot', label: 'other player', colour: colour.faint },
  { symbol: 'box', label: 'goal', colour: colour.orange },
];

/** The field from above, with the steps numbered as in the explanation, and close-ups of those too small for that. */
export function draw(field: Field, result: Result): string {
  const steps = stepsOf(field, result.plan.actions);
  const pointOf = ({ south, east }: Spot): Point => ({ x: Number(east), y: Number(south) });
  const legs = steps.slice(0, MOST_STEPS).map(({ from, to, manner, action, taker }, index): Leg => {
    const isPass = manner === 'kick' && taker !== undefined;
    return { index, manner, isPass, player: action.player, from: pointOf(from), to: pointOf(to) };
  });
  const room = BODY_WIDTH - LEFT - PADDING;
  const pixelsAMetre = Math.min(room / field.width, MOST_HEIGHT / field.height, MOST_PIXELS_A_METRE);
  const slack = room - pixelsAMetre * field.width;
  const corner = { x: LEFT + Math.max(0, slack / 2 - PADDING), y: TOP };
  const window = { from: { x: 0, y: 0 }, to: { x: field.width, y: field.height } };
  const view = { window, corner, pixelsAMetre, spare: slack + LEFT - corner.x };
  const height = TOP + pixelsAMetre * field.height + PADDING;

  const whole = drawView(field, legs, view);
  const windows = pixelsAMetre < PIXELS_A_METRE ? chooseCloseUps(field, unnumbered(legs, whole.numbered)) : [];
  const closeUps = drawCloseUps(field, legs, windows, height);
  const missing = unnumbered(legs, [...whole.numbered, ...closeUps.numbered]);
  const kicks = counted(steps.filter(({ manner }) => manner === 'kick').length, 'kick');
  const [rollCost, kickCost, stepCost] = [field.rollCost, field.kickCost, field.stepCost].map(grouped);
  return framed({
    title: 'The cheapest way to the goal',
    value: `A fatigue of ${grouped(result.value)}, with ${kicks}`,
    legend: LEGEND,
    notes: [
      `A kick costs ${kickCost} plus ${rollCost} a metre; moving costs ${stepCost} a metre. The steps are numbered in order.`,
      howFarProved(result),
      whole.lacksNames ? 'Players are named only where there is room.' : '',
      whole.sharesDots ? 'Players who start close together share a dot.' : '',
      legs.length < steps.length
        ? `The first ${grouped(legs.length)} of ${grouped(steps.length)} steps are shown.`
        : '',
      missing.length > 0 ? `Steps without their numbers, for lack of room: ${stepRanges(missing)}.` : '',
    ],
    body: [
      text({ x: corner.x, y: -2 }, 'Metres east (across) and south (down)', { size: 11, colour: colour.muted }),
      whole.body,
      drawBoxes(windows, view, whole.labels),
      closeUps.body,
    ],
    height: height + closeUps.height,
  });
}
