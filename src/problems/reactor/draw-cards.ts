import { type HierarchyPointNode, hierarchy, tree } from 'd3-hierarchy';
import { BODY_WIDTH } from '../../picture/frame.js';
import { textWidth } from '../../picture/labels.js';
import { type Child, element } from '../../picture/markup.js';
import { colour } from '../../picture/palette.js';
import { arrow, coordinates, type Point, rectangle, strokeAttributes, text } from '../../picture/shapes.js';
import type { Room, Twig } from './excerpt.js';
import type { Block } from './types.js';

/** A plan, block by block. */
export interface Replay {
  readonly blocks: readonly Block[];
  readonly payments: Float64Array;
  readonly steps: Int32Array;
}

const CARD_HEIGHT = 54;
const ROW_HEIGHT = 120;
const BADGE_HEIGHT = 18;
/** The straight end of a link, above a card, which carries its arrow and its label. */
const STEM = 32;
const GAP = 8;
const SMALL = { size: 11, anchor: 'middle' } as const;

/** Wide enough for the longest number that any card can hold. */
function cardWidth({ blocks }: Replay): number {
  const needed = blocks.reduce((sum, { threshold }) => sum + threshold, 0);
  const longest = [`block ${blocks.length}`, `needs ${needed}`, `${blocks.length} more`];
  return 12 + Math.max(...longest.map((label) => textWidth(label, { ...SMALL, bold: true })));
}

export function cardRoom(replay: Replay, rows: number): Room {
  return { columns: Math.floor(BODY_WIDTH / (cardWidth(replay) + GAP)), rows };
}

export function layOut(root: Twig, size: [number, number]): HierarchyPointNode<Twig> {
  const nodes = hierarchy(root, (twig) => ('children' in twig ? twig.children : undefined));
  return tree<Twig>()
    .size(size)
    .separation(() => 1)(nodes);
}

/** What crosses the link above a twig, and whether it goes down to the twig. Nothing is known of a fold. */
export function flowInto(
  node: HierarchyPointNode<Twig>,
  replay: Replay,
): { energy: number; down: boolean } | undefined {
  const above = node.parent?.data;
  if (!above || !('block' in above) || !('block' in node.data)) return undefined;
  const down = replay.steps[above.block] < replay.steps[node.data.block];
  return { energy: replay.blocks[down ? above.block : node.data.block].output, down };
}

/** A top-down tree with a card for each twig. */
export function drawCards(root: Twig, replay: Replay): { body: Child; height: number } {
  const width = cardWidth(replay);
  const laidOut = layOut(root, [1, 1]);
  const span = Math.min(BODY_WIDTH, 2 * width * laidOut.leaves().length);
  const topOf = ({ x, depth }: HierarchyPointNode<Twig>): Point => ({
    x: BODY_WIDTH / 2 + (x - 0.5) * span,
    y: BADGE_HEIGHT / 2 + depth * ROW_HEIGHT,
  });
  const links = laidOut
    .links()
    .map(({ source, target }) => drawLink(topOf(source), topOf(target), flowInto(target, replay)));
  const cards = laidOut.descendants().map((node) => drawCard(node.data, topOf(node), width, replay));
  return { body: [links, cards], height: BADGE_HEIGHT / 2 + laidOut.height * ROW_HEIGHT + CARD_HEIGHT + 4 };
}

function drawLink(parent: Point, child: Point, flow: ReturnType<typeof flowInto>): Child {
  const start = { x: parent.x, y: parent.y + CARD_HEIGHT };
  const knee = { x: child.x, y: child.y - STEM };
  const middle = (start.y + knee.y) / 2;
  const bend = [{ x: start.x, y: middle }, { x: knee.x, y: middle }, knee].map(coordinates).join(' ');
  const curve = `M${coordinates(start)}C${bend}`;
  if (!flow || flow.energy === 0) {
    const stroke = strokeAttributes({ colour: colour.faint, dash: flow && '4 3' });
    return element('path', { d: `${curve}V${child.y}`, fill: 'none', ...stroke });
  }
  const stroke = { colour: colour.blue, width: 1.6 };
  const [from, tip] = flow.down ? [knee.y, child.y - 11] : [child.y, knee.y + 4];
  return [
    element('path', { d: `${curve}V${child.y}`, fill: 'none', ...strokeAttributes(stroke) }),
    arrow({ x: child.x, y: from }, { x: child.x, y: tip }, { ...stroke, width: 2.6 }),
    text({ x: child.x + 9, y: knee.y + 14 }, `+${flow.energy}`, { colour: colour.blue, bold: true }),
  ];
}

function drawCard(twig: Twig, { x, y }: Point, width: number, { blocks, payments, steps }: Replay): Child {
  const box = { x: x - width / 2, y, width, height: CARD_HEIGHT };
  if ('folded' in twig) {
    return [
      rectangle(box, { fill: colour.panel, stroke: colour.faint, rx: 7 }),
      text({ x, y: y + 19 }, `${twig.folded} more`, { ...SMALL, colour: colour.muted }),
      text({ x, y: y + 35 }, `pay ${twig.paid}`, { ...SMALL, bold: true }),
    ];
  }
  const payment = payments[twig.block];
  const [fill, stroke] = payment > 0 ? [colour.paleOrange, colour.orange] : [colour.paleBlue, colour.blue];
  const step = String(steps[twig.block]);
  const badgeWidth = Math.max(BADGE_HEIGHT, textWidth(step, { ...SMALL, bold: true }) + 8);
  const badge = { x: x - badgeWidth / 2, y: y - BADGE_HEIGHT / 2 - 1, width: badgeWidth, height: BADGE_HEIGHT };
  return [
    rectangle(box, { fill, stroke, rx: 7 }),
    rectangle(badge, { fill: colour.ink, rx: BADGE_HEIGHT / 2 }),
    text({ x, y: y - 1 }, step, { ...SMALL, bold: true, colour: colour.paper }),
    text({ x, y: y + 17 }, `block ${twig.block + 1}`, SMALL),
    text({ x, y: y + 30 }, `needs ${blocks[twig.block].threshold}`, { ...SMALL, colour: colour.muted }),
    text({ x, y: y + 44 }, payment > 0 ? `pay ${payment}` : 'free', { ...SMALL, bold: true }),
  ];
}
