// A window on place (across) and time (downwards), with its axes.
import { BODY_WIDTH } from '../../../picture/frame.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { linearScale, ticks } from '../../../picture/scale.js';
import { type Box, line, type Point, rectangle, text } from '../../../picture/shapes.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import type { Chase, Moment } from '../model.js';

type Range = readonly [number, number];

export interface Window {
  readonly places: Range;
  readonly times: Range;
}

export interface Panel extends Window {
  /** What the notes call it. */
  readonly name: string;
  readonly box: Box;
  at(this: void, moment: Moment): Point;
}

const AXIS_STYLE = { size: 11, colour: colour.muted };
/** The room above a panel for its heading and its places. */
export const PANEL_HEAD = 40;

/** The window that holds the runs of these cats, with a little time to spare. */
export function windowAround({ froms, tos, times }: Chase, cats: readonly number[], places: Range): Window {
  const earliest = cats.reduce((least, cat) => Math.min(least, times[cat]), cats.length > 0 ? times[cats[0]] : 0);
  const latest = cats.reduce((most, cat) => Math.max(most, times[cat] + Math.abs(tos[cat] - froms[cat])), earliest);
  const spare = Math.max(1, latest - earliest) / 20;
  return { places, times: [earliest - spare, latest + spare] };
}

export function panelOf(name: string, window: Window, top: number, height: number): Panel {
  const left = 34 + Math.ceil(textWidth(grouped(Math.floor(window.times[1])), AXIS_STYLE));
  const right = BODY_WIDTH - 4 - Math.ceil(textWidth(grouped(window.places[1]), AXIS_STYLE) / 2);
  const box = { x: left, y: top + PANEL_HEAD, width: right - left, height };
  const x = linearScale(window.places, [left, right]);
  const y = linearScale(window.times, [box.y, box.y + height]);
  return { ...window, name, box, at: ({ place, time }) => ({ x: x(place), y: y(time) }) };
}

/** The axes and the grid, and over them the content, cut off at the panel's edges. */
export function drawPanel({ box, places, times, at }: Panel, heading: string, content: Child): Child {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const across = ticks(places[0], places[1], places[1] < 10_000 ? 16 : 7).map((place) => {
    const { x } = at({ place, time: 0 });
    return [
      line({ x, y: box.y }, { x, y: bottom }, { colour: colour.panel }),
      text({ x, y: box.y - 10 }, grouped(place), { ...AXIS_STYLE, anchor: 'middle' }),
    ];
  });
  const down = ticks(Math.max(times[0], 0), times[1], box.height / 32).map((time) => {
    const { y } = at({ place: 0, time });
    return [
      line({ x: box.x, y }, { x: right, y }, { colour: colour.panel }),
      text({ x: box.x - 8, y }, grouped(time), { ...AXIS_STYLE, anchor: 'end' }),
    ];
  });
  // A little wider than the frame, so that marks on a border stay whole.
  const clip = { ...box, x: box.x - 4, width: box.width + 8 };
  const middle = { x: 6, y: box.y + box.height / 2 };
  return [
    text({ x: box.x + box.width / 2, y: box.y - 28 }, heading, { anchor: 'middle' }),
    element('g', { transform: `rotate(-90 ${middle.x} ${middle.y})` }, text(middle, 'time', { anchor: 'middle' })),
    across,
    down,
    rectangle(box, { fill: 'none', stroke: colour.faint }),
    element('svg', { ...clip, viewBox: `${clip.x} ${clip.y} ${clip.width} ${clip.height}` }, content),
  ];
}
