import type { HierarchyPointNode } from 'd3-hierarchy';
import { BODY_WIDTH } from '../../picture/frame.js';
import type { Child } from '../../picture/markup.js';
import { colour } from '../../picture/palette.js';
import { arrow, circle, line, type Point, rectangle } from '../../picture/shapes.js';
import { flowInto, layOut, type Replay } from './draw-cards.js';
import type { Room, Twig } from './excerpt.js';

export const MAP_HEIGHT = 640;
export const MAP_ROOM: Room = { columns: 160, rows: 16 };
const DOT = 4;

/** A radial tree with a dot for each twig. */
export function drawMap(root: Twig, replay: Replay): Child {
  const laidOut = layOut(root, [2 * Math.PI, MAP_HEIGHT / 2 - 2 * DOT]);
  const pointOf = ({ x: angle, y: radius }: HierarchyPointNode<Twig>): Point => ({
    x: BODY_WIDTH / 2 + radius * Math.sin(angle),
    y: MAP_HEIGHT / 2 - radius * Math.cos(angle),
  });
  const links = laidOut.links().map(({ source, target }) => {
    const flow = flowInto(target, replay);
    const [inner, outer] = [pointOf(source), pointOf(target)];
    if (!flow || flow.energy === 0)
      return line(inner, outer, { colour: colour.faint, width: 0.6, dash: flow && '4 3' });
    // The head sits by the outer end, where a hub's many links lie apart.
    const share = Math.min(0.7, 22 / Math.hypot(outer.x - inner.x, outer.y - inner.y));
    const near = { x: outer.x + share * (inner.x - outer.x), y: outer.y + share * (inner.y - outer.y) };
    const stroke = { colour: colour.blue, width: 0.6 };
    return [
      line(inner, outer, stroke),
      flow.down ? arrow(near, outer, { ...stroke, gaps: [0, DOT] }) : arrow(outer, near, stroke),
    ];
  });
  return [links, laidOut.descendants().map((node) => drawDot(node.data, pointOf(node), replay))];
}

function drawDot(twig: Twig, { x, y }: Point, { payments }: Replay): Child {
  if ('folded' in twig) {
    const box = { x: x - DOT, y: y - DOT, width: 2 * DOT, height: 2 * DOT };
    return rectangle(box, { fill: colour.panel, stroke: colour.faint });
  }
  const [fill, stroke] = payments[twig.block] > 0 ? [colour.orange, colour.orange] : [colour.paleBlue, colour.blue];
  return circle({ x, y }, DOT, { fill, stroke });
}
