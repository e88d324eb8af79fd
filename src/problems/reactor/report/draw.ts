import { framed, type LegendEntry } from '../../../picture/frame.js';
import { colour } from '../../../picture/palette.js';
import { group, text } from '../../../picture/shapes.js';
import { counted } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { Reactor, Result } from '../model.js';
import { stepsOf } from '../verifier.js';
import { cardRoom, cardWidth, drawCards, type Replay } from './draw-cards.js';
import { drawMap, MAP_ROOM } from './draw-map.js';
import { Branches } from './excerpt.js';

/** A tree may be this deep and still be drawn whole; the excerpt of a larger one is kept shorter. */
const WHOLE_ROWS = 10;
const EXCERPT_ROWS = 4;

const LEGEND: readonly LegendEntry[] = [
  { symbol: 'box', colour: colour.paleOrange, outline: colour.orange, label: 'we pay to fire it' },
  { symbol: 'box', colour: colour.paleBlue, outline: colour.blue, label: 'fires for free' },
  { symbol: 'dot', colour: colour.ink, label: 'its place in the order' },
  { symbol: 'arrow', colour: colour.blue, label: 'energy sent' },
  { symbol: 'line', colour: colour.faint, dash: '4 3', label: 'nothing sent' },
];
const FOLD: LegendEntry = { symbol: 'box', colour: colour.panel, outline: colour.faint, label: 'branches left out' };

/** The tree as cards. Where they do not all fit, the cards show its middle, and a map below shows more. */
export function draw(reactor: Reactor, result: Result): string {
  const { block: blocks, payment } = result.plan.firings.columns;
  const payments = new Float64Array(blocks.length);
  let paidFor = 0;
  for (let step = 0; step < blocks.length; step++) {
    payments[blocks[step]] = payment[step];
    if (payment[step] > 0) paidFor++;
  }
  const replay: Replay = { reactor, payments, steps: stepsOf(blocks, blocks.length), cardWidth: cardWidth(reactor) };
  const branches = new Branches(reactor, payments);
  const heading = {
    title: 'The order in which the blocks fire',
    value: `${counted(result.value, 'unit')} of energy, paid at ${paidFor} of ${counted(blocks.length, 'block')}`,
  };
  const whole = branches.excerpt(cardRoom(replay, WHOLE_ROWS));
  if (whole.shown === blocks.length) {
    return framed({ ...heading, ...drawCards(whole.root, replay), legend: LEGEND, notes: [howFarProved(result)] });
  }

  const middle = branches.excerpt(cardRoom(replay, EXCERPT_ROWS));
  const wider = branches.excerpt(MAP_ROOM);
  const cards = drawCards(middle.root, replay);
  const mapped = wider.shown === blocks.length ? 'all of them' : `${wider.shown} of them`;
  const map = drawMap(wider.root, replay);
  const mapTop = cards.height + 56;
  return framed({
    ...heading,
    body: [
      cards.body,
      text({ x: 0, y: mapTop - 16 }, `A wider map, from block ${branches.centre + 1} again`, { bold: true, size: 14 }),
      group({ transform: `translate(0 ${mapTop})` }, map.body),
    ],
    height: mapTop + map.height,
    legend: [...LEGEND, FOLD],
    notes: [
      howFarProved(result),
      `The cards show ${middle.shown} of the ${blocks.length} blocks, from the middle of the tree, and sum up the rest. ` +
        `The map shows ${mapped}, without their numbers.`,
    ],
  });
}
