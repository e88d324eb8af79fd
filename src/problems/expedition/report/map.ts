import { BODY_WIDTH } from '../../../picture/frame.js';
import { boxAround, distanceToSegment, gapToSegment, type Size } from '../../../picture/geometry.js';
import { element, type Markup } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import {
  type Box,
  coordinates,
  group,
  type Point,
  rectangle,
  strokeAttributes,
  text,
} from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { listed } from '../../../text/wording.js';
import { type Expedition, pathOf } from '../model.js';
import type { Path } from '../types.js';
import type { Excerpt } from './excerpt.js';
import { type Layers, layOutInLayers, squared } from './layers.js';
import { disc, discRadius, type Panel, squadColour, TAG_HEIGHT, tag, tagWidth } from './marks.js';

const STRAND_GAP = 3.5;
const LEAST_SCALE = 0.82;
const MOST_SCALE = 1.3;
const MOST_HEIGHT = 1100;
const BANS_STYLE = { size: 11, colour: colour.muted, anchor: 'middle' } as const;
/** How far below a path's value its bans are. */
const BANS_DROP = 18;

interface Drawn {
  readonly path: Path;
  readonly squads: readonly number[];
  readonly steps: readonly number[] | undefined;
}

/**
 * A map in layers with every path labelled, and a strand for each squad. Nothing if its labels would be too small, or
 * a path would run into a point or a label that is not its own.
 */
export function drawMap(
  expedition: Expedition,
  excerpt: Excerpt,
  stepsOf: ReadonlyMap<number, number[]>,
): Panel | undefined {
  const drawn = Array.from(excerpt.paths, ([path, squads]) => ({
    path: pathOf(expedition, path),
    squads,
    steps: stepsOf.get(path),
  }));
  const radius = discRadius(expedition);
  const links = drawn.map((own) => ({ from: own.path.from, to: own.path.to, label: labelSize(own) }));
  for (const direction of ['across', 'down'] as const) {
    const direct = layOutInLayers(excerpt.points, links, 2 * radius, direction);
    const { width, height } = direct;
    const scale = Math.min(MOST_SCALE, BODY_WIDTH / width, MOST_HEIGHT / height);
    if (scale < LEAST_SCALE) continue;
    const layers = [direct, squared(direct, links, 2 * radius, direction)].find((candidate) =>
      isClear(candidate, drawn, excerpt.points, radius),
    );
    if (!layers) continue;
    const { routes } = layers;
    const rounding = layers === direct ? 24 : 6;
    const body = group(
      { transform: `translate(${((BODY_WIDTH - scale * width) / 2).toFixed(1)} 0) scale(${scale.toFixed(3)})` },
      drawn.map(({ squads, steps }, link) => atStep(steps, strands(routes[link].points, squads, radius, rounding))),
      drawn.map(({ path, squads, steps }, link) => {
        const { middle } = routes[link];
        const [, ...plates] = boxesOf(path, middle);
        const bans = plates.map((plate) => [
          rectangle(plate, { fill: colour.paper }),
          text({ x: middle.x, y: middle.y + BANS_DROP }, bansOf(path), BANS_STYLE),
        ]);
        return atStep(steps, tag(path.value, squads.length > 0, middle), bans);
      }),
      excerpt.points.map((point) => disc(expedition, point, layers.centreOf(point))),
    );
    return { body, height: scale * height };
  }
  return undefined;
}

function isClear(layers: Layers, drawn: readonly Drawn[], points: readonly number[], radius: number): boolean {
  const labels = drawn.map(({ path }, link) => boxesOf(path, layers.routes[link].middle));
  return drawn.every(({ path, squads }, link) => {
    const route = layers.routes[link].points;
    const clearance = 1 + (STRAND_GAP * squads.length) / 2;
    const centres = points
      .filter((point) => point !== path.from && point !== path.to)
      .map((point) => layers.centreOf(point));
    const boxes = labels.filter((_, other) => other !== link).flat();
    return route.slice(1).every((to, leg) => {
      const segment = { from: route[leg], to };
      return (
        centres.every((centre) => distanceToSegment(centre, segment) >= radius + clearance + 2) &&
        boxes.every((box) => gapToSegment(box, segment) >= clearance)
      );
    });
  });
}

/** Of its value, and of its bans if it has any. */
function boxesOf(path: Path, { x, y }: Point): Box[] {
  const value = boxAround({ x, y }, { width: tagWidth(path.value), height: TAG_HEIGHT });
  const width = textWidth(bansOf(path), BANS_STYLE);
  return width === 0 ? [value] : [value, boxAround({ x, y: y + BANS_DROP }, { width, height: BANS_STYLE.size })];
}

function labelSize({ path, squads }: Drawn): Size {
  const band = STRAND_GAP * squads.length;
  const width = Math.max(tagWidth(path.value), textWidth(bansOf(path), BANS_STYLE), band);
  return { width, height: bansOf(path) ? 44 : Math.max(22, band) };
}

function bansOf({ banned = [] }: Path): string {
  const squads = [...new Set(banned)].sort((a, b) => a - b).map((squad) => squad + 1);
  return squads.length === 0 ? '' : `not ${listed(squads, 3)}`;
}

/** The point at a distance from `from` towards `to`, and another to the side of that line. */
function along(from: Point, to: Point, ahead: number, aside = 0): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [across, down] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + ahead * across - aside * down, y: from.y + ahead * down + aside * across };
}

/** One line for each squad side by side, or a faint one for nobody, under one arrowhead. */
function strands(route: readonly Point[], squads: readonly number[], radius: number, rounding: number): Markup {
  const [end, beforeEnd] = [route[route.length - 1], route[route.length - 2]];
  const wing = 3 + (STRAND_GAP * squads.length) / 2;
  const neck = radius + 7 + wing / 2;
  const spine = [...route.slice(0, -1), along(end, beforeEnd, neck)];
  const lines = (squads.length > 0 ? squads : [undefined]).map((squad, place, all) => {
    const aside = STRAND_GAP * (place - (all.length - 1) / 2);
    const shifted = spine.map((point, step) => {
      const [before, after] = [spine[step - 1] ?? point, spine[step + 1] ?? point];
      return along(point, { x: point.x + after.x - before.x, y: point.y + after.y - before.y }, 0, aside);
    });
    const stroke =
      squad === undefined ? { colour: colour.faint, dash: '3 3' } : { colour: squadColour(squad), width: 2.5 };
    return element('path', { d: roundedLine(shifted, rounding), fill: 'none', ...strokeAttributes(stroke) });
  });
  const head = [
    along(end, beforeEnd, radius + 1),
    along(end, beforeEnd, neck, wing),
    along(end, beforeEnd, neck, -wing),
  ];
  const fill = squads.length === 0 ? colour.faint : squads.length === 1 ? squadColour(squads[0]) : colour.ink;
  return group({}, lines, element('polygon', { points: head.map(coordinates).join(' '), fill }));
}

function roundedLine(points: readonly Point[], rounding: number): string {
  const corners = points.slice(1, -1).map((corner, step) => {
    const [entry, exit] = [points[step], points[step + 2]].map((neighbour) =>
      along(corner, neighbour, Math.min(rounding, Math.hypot(neighbour.x - corner.x, neighbour.y - corner.y) / 2)),
    );
    return `L${coordinates(entry)}Q${coordinates(corner)} ${coordinates(exit)}`;
  });
  return `M${coordinates(points[0])}${corners.join('')}L${coordinates(points[points.length - 1])}`;
}
