import type { HierarchyPointNode } from 'd3-hierarchy';
import { BODY_WIDTH } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { arrow, circle, type Point, rectangle } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { drawWire, flowInto, layOut, type Replay } from './draw-cards.js';
import type { Room, Twig } from './excerpt.js';

const DOT = 4;
const ROW_HEIGHT = 64;
const STEM = 22;
export const MAP_ROOM: Room = { columns: Math.floor(BODY_WIDTH / (2 * DOT + 3)), rows: 7 };

/** A top-down tree with a dot for each twig. */
export function drawMap(root: Twig, replay: Replay): { body: Child; height: number } {
  const laidOut = layOut(root);
  const pointOf = ({ x, depth }: HierarchyPointNode<Twig>): Point => ({
    x: x * BODY_WIDTH,
    y: DOT + depth * ROW_HEIGHT,
  });
  const links = laidOut.links().map(({ source, target }) => {
    const flow = flowInto(target, replay);
    const { x, y } = pointOf(target);
    const wire = drawWire(pointOf(source), { x, y }, STEM, flow, 0.6);
    if (!flow || flow.energy === 0) return wire;
    const [upper, lower] = [y - STEM + 2, y - DOT - 4];
    const stroke = { colour: colour.blue, width: 0.6 };
    return atStep(
      flow.step,
      wire,
      arrow({ x, y: flow.down ? upper : lower }, { x, y: flow.down ? lower : upper }, stroke),
    );
  });
  const dots = laidOut.descendants().map((node) => drawDot(node.data, pointOf(node), replay));
  return { body: [links, dots], height: 2 * DOT + laidOut.height * ROW_HEIGHT + 4 };
}

function drawDot(twig: Twig, { x, y }: Point, { payments, steps }: Replay): Child {
  if ('folded' in twig) {
    const box = { x: x - DOT, y: y - DOT, width: 2 * DOT, height: 2 * DOT };
    return rectangle(box, { fill: colour.panel, stroke: colour.faint });
  }
  const [fill, stroke] = payments[twig.block] > 0 ? [colour.orange, colour.orange] : [colour.paleBlue, colour.blue];
  return atStep(steps[twig.block] - 1, circle({ x, y }, DOT, { fill, stroke }));
}
