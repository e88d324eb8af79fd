// How a squad, a point and a path's value look, on the map and in the itineraries alike.
import { boxAround } from '../../../picture/geometry.js';
import type { Child, Markup } from '../../../picture/markup.js';
import { colour, series } from '../../../picture/palette.js';
import { circle, group, type Point, rectangle, text } from '../../../picture/shapes.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import type { Expedition } from '../model.js';

export interface Panel {
  readonly body: Child;
  readonly height: number;
}

/** Squads past this many share one grey. */
export const COLOURED_SQUADS = 6;
export const TAG_HEIGHT = 18;

export function squadColour(squad: number): string {
  return squad < COLOURED_SQUADS ? series(squad).colour : colour.faint;
}

/** A value or a toll with its sign. */
function signed(value: number): string {
  return value > 0 ? `+${grouped(value)}` : grouped(value).replace('-', '−');
}

export function tagWidth(value: number): number {
  return textWidth(signed(value), { bold: true }) + 10;
}

/** A path's value, in colour if it `counts` for the profit. */
export function tag(value: number, counts: boolean, centre: Point): Markup {
  const [pale, strong] = value > 0 ? [colour.paleGreen, colour.green] : [colour.paleRed, colour.red];
  const paint = counts && value !== 0 ? { fill: pale, stroke: strong } : { fill: colour.paper, stroke: colour.grid };
  return group(
    {},
    rectangle(boxAround(centre, { width: tagWidth(value), height: TAG_HEIGHT }), { ...paint, rx: 4 }),
    text(centre, signed(value), { anchor: 'middle', bold: counts, colour: counts ? colour.ink : colour.muted }),
  );
}

function nameSize({ points }: Expedition): number {
  return points < 1000 ? 12 : 11;
}

/** Large enough for the number of any point. */
export function discRadius(expedition: Expedition): number {
  return Math.max(15, textWidth(String(expedition.points), { size: nameSize(expedition), bold: true }) / 2 + 3);
}

export function disc(expedition: Expedition, point: number, centre: Point): Markup {
  const { start, goal } = expedition;
  const ink = point === start ? colour.paper : colour.ink;
  const paint = { ...pointPaint(point === start, point === goal), 'stroke-width': point === goal ? 3 : 1.2 };
  return group(
    {},
    circle(centre, discRadius(expedition), paint),
    text(centre, String(point + 1), { anchor: 'middle', bold: true, colour: ink, size: nameSize(expedition) }),
  );
}

export function pointPaint(isStart: boolean, isGoal: boolean): { fill: string; stroke: string } {
  const fill = isStart ? colour.ink : isGoal ? colour.paleOrange : colour.panel;
  return { fill, stroke: isGoal ? colour.ink : colour.muted };
}
