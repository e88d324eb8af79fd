import { type HierarchyPointNode, hierarchy, tree } from 'd3-hierarchy';
import { BODY_WIDTH } from '../../../picture/frame.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { arrow, coordinates, type Point, rectangle, strokeAttributes, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import type { Twig } from './excerpt.js';
import { captionsOf, type Flow, flowBetween, paintOf, type Replay, strokeOf } from './replay.js';

const CARD_HEIGHT = 54;
const ROW_HEIGHT = 120;
const MOST_ROWS = 10;
const BADGE_HEIGHT = 18;
/** The straight end of a link, above a card, which carries its arrow and its label. */
const STEM = 32;
const GAP = 8;
const SMALL = { size: 11, anchor: 'middle' } as const;

/** A whole tree from the top down, with a card for each block. Nothing if the cards do not fit. */
export function drawCards(root: Twig, replay: Replay): { body: Child; height: number } | undefined {
  // Neighbours in a row are at least 1 apart.
  const laidOut = tree<Twig>()
    .nodeSize([1, 1])
    .separation(() => 1)(hierarchy(root));
  const nodes = laidOut.descendants();
  const captions = nodes.flatMap(({ data }) => captionsOf(data.block, replay));
  const width = Math.max(64, ...captions.map((caption) => 12 + textWidth(caption, { ...SMALL, bold: true })));
  const [left, right] = [Math.min(...nodes.map(({ x }) => x)), Math.max(...nodes.map(({ x }) => x))];
  const pitch = Math.min(2 * width, BODY_WIDTH / (right - left + 1));
  if (pitch < width + GAP || laidOut.height > MOST_ROWS) return undefined;
  const topOf = ({ x, depth }: HierarchyPointNode<Twig>): Point => ({
    x: BODY_WIDTH / 2 + (x - (left + right) / 2) * pitch,
    y: BADGE_HEIGHT / 2 + depth * ROW_HEIGHT,
  });
  const links = laidOut
    .links()
    .map(({ source, target }) =>
      drawLink(topOf(source), topOf(target), flowBetween(source.data.block, target.data.block, replay)),
    );
  const cards = nodes.map((node) => drawCard(node.data.block, topOf(node), width, replay));
  return { body: [links, cards], height: BADGE_HEIGHT / 2 + laidOut.height * ROW_HEIGHT + CARD_HEIGHT + 4 };
}

/** A curve that ends in a straight stem above the child. */
function drawLink(parent: Point, { x, y }: Point, flow: Flow): Child {
  const [start, knee] = [
    { x: parent.x, y: parent.y + CARD_HEIGHT },
    { x, y: y - STEM },
  ];
  const middle = (start.y + knee.y) / 2;
  const bend = [{ x: start.x, y: middle }, { x, y: middle }, knee].map(coordinates).join(' ');
  const d = `M${coordinates(start)}C${bend}V${y}`;
  const wire = element('path', { d, fill: 'none', ...strokeAttributes(strokeOf(flow)) });
  if (flow.energy === 0) return wire;
  const [from, tip] = flow.down ? [y - 26, y - 12] : [y - 15, y - 29];
  return atStep(
    flow.step,
    wire,
    arrow({ x, y: from }, { x, y: tip }, { colour: colour.blue, width: 2.6 }),
    text({ x: x + 9, y: y - 19 }, `+${grouped(flow.energy)}`, { colour: colour.blue, bold: true }),
  );
}

function drawCard(block: number, { x, y }: Point, width: number, replay: Replay): Child {
  const [name, needs, price] = captionsOf(block, replay);
  const step = String(replay.steps[block]);
  const badgeWidth = Math.max(BADGE_HEIGHT, textWidth(step, { ...SMALL, bold: true }) + 8);
  const badge = { x: x - badgeWidth / 2, y: y - BADGE_HEIGHT / 2 - 1, width: badgeWidth, height: BADGE_HEIGHT };
  return atStep(
    replay.steps[block] - 1,
    rectangle({ x: x - width / 2, y, width, height: CARD_HEIGHT }, { ...paintOf(replay.payments[block]), rx: 7 }),
    rectangle(badge, { fill: colour.ink, rx: BADGE_HEIGHT / 2 }),
    text({ x, y: y - 1 }, step, { ...SMALL, bold: true, colour: colour.paper }),
    text({ x, y: y + 17 }, name, SMALL),
    text({ x, y: y + 30 }, needs, { ...SMALL, colour: colour.muted }),
    text({ x, y: y + 44 }, price, { ...SMALL, bold: true }),
  );
}
