import { type HierarchyPointNode, hierarchy, tree } from 'd3-hierarchy';
import { BODY_WIDTH } from '../../../picture/frame.js';
import { textWidth } from '../../../picture/text-width.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { arrow, coordinates, type Point, rectangle, strokeAttributes, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import type { Reactor } from '../model.js';
import type { Room, Twig } from './excerpt.js';

/** A plan, block by block. */
export interface Replay {
  readonly reactor: Reactor;
  readonly cardWidth: number;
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
export function cardWidth({ thresholds }: Reactor): number {
  const needed = thresholds.reduce((sum, threshold) => sum + threshold, 0);
  const longest = [`block ${thresholds.length}`, `needs ${needed}`, `${thresholds.length} more`];
  return 12 + Math.max(...longest.map((label) => textWidth(label, { ...SMALL, bold: true })));
}

export function cardRoom(replay: Replay, rows: number): Room {
  return { columns: Math.floor(BODY_WIDTH / (replay.cardWidth + GAP)), rows };
}

/** Each node's `x` lies between 0 and 1. */
export function layOut(root: Twig): HierarchyPointNode<Twig> {
  const nodes = hierarchy(root, (twig) => ('children' in twig ? twig.children : undefined));
  return tree<Twig>().separation(() => 1)(nodes);
}

/** What crosses a link, and whether it goes from the parent down to the child. */
interface Flow {
  readonly energy: number;
  readonly down: boolean;
  /** The step (from 0) that sends it. */
  readonly step: number;
}

/** The flow on the link above a twig. A fold has none. */
export function flowInto(node: HierarchyPointNode<Twig>, replay: Replay): Flow | undefined {
  const above = node.parent?.data;
  if (!above || !('block' in above) || !('block' in node.data)) return undefined;
  const down = replay.steps[above.block] < replay.steps[node.data.block];
  const sender = down ? above.block : node.data.block;
  return { energy: replay.reactor.outputs[sender], down, step: replay.steps[sender] - 1 };
}

/** A top-down tree with a card for each twig. */
export function drawCards(root: Twig, replay: Replay): { body: Child; height: number } {
  const width = replay.cardWidth;
  const laidOut = layOut(root);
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

/** A link's line: a curve that ends in a straight stem above the child. */
export function drawWire(start: Point, end: Point, stem: number, flow: Flow | undefined, width: number): Child {
  const knee = { x: end.x, y: end.y - stem };
  const middle = (start.y + knee.y) / 2;
  const bend = [{ x: start.x, y: middle }, { x: knee.x, y: middle }, knee].map(coordinates).join(' ');
  const stroke = flow?.energy ? { colour: colour.blue, width } : { colour: colour.faint, dash: flow && '4 3' };
  return element('path', { d: `M${coordinates(start)}C${bend}V${end.y}`, fill: 'none', ...strokeAttributes(stroke) });
}

function drawLink(parent: Point, { x, y }: Point, flow: Flow | undefined): Child {
  const wire = drawWire({ x: parent.x, y: parent.y + CARD_HEIGHT }, { x, y }, STEM, flow, 1.6);
  if (!flow || flow.energy === 0) return wire;
  const [from, tip] = flow.down ? [y - 26, y - 12] : [y - 15, y - 29];
  return atStep(
    flow.step,
    wire,
    arrow({ x, y: from }, { x, y: tip }, { colour: colour.blue, width: 2.6 }),
    text({ x: x + 9, y: y - 19 }, `+${flow.energy}`, { colour: colour.blue, bold: true }),
  );
}

function drawCard(twig: Twig, { x, y }: Point, width: number, { reactor, payments, steps }: Replay): Child {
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
  return atStep(
    steps[twig.block] - 1,
    rectangle(box, { fill, stroke, rx: 7 }),
    rectangle(badge, { fill: colour.ink, rx: BADGE_HEIGHT / 2 }),
    text({ x, y: y - 1 }, step, { ...SMALL, bold: true, colour: colour.paper }),
    text({ x, y: y + 17 }, `block ${twig.block + 1}`, SMALL),
    text({ x, y: y + 30 }, `needs ${reactor.thresholds[twig.block]}`, { ...SMALL, colour: colour.muted }),
    text({ x, y: y + 44 }, payment > 0 ? `pay ${payment}` : 'free', { ...SMALL, bold: true }),
  );
}
