// Walks that no map shows clearly, each written out like lines of text.
import { BODY_WIDTH } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { arrow, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import type { Expedition } from '../model.js';
import { COLOURED_SQUADS, disc, discRadius, type Panel, squadColour, tag, tagWidth } from './marks.js';
import { rowsOfSteps } from './rows.js';
import { gainsByStep } from './squad-rows.js';

/** The squads share so many lines. */
const MOST_LINES = 18;
const CAPTION_HEIGHT = 24;
const PATH_STYLE = { size: 10, anchor: 'middle', colour: colour.muted } as const;

/** The walks of the coloured squads, with every point, path and value named. A long one loses its middle. */
export function itineraries(expedition: Expedition, allWalks: readonly Column[]): Panel {
  const { start, from, to, value } = expedition;
  const walks = allWalks.slice(0, COLOURED_SQUADS);
  const gains = gainsByStep(expedition, walks);
  const rowOf = rowsOfSteps(allWalks);
  const radius = discRadius(expedition);
  const left = radius + 2;
  const largest = value.reduce((most, own) => Math.max(most, Math.abs(own)), 0);
  const labelWidth = Math.max(tagWidth(largest), textWidth(`path ${value.length}`, PATH_STYLE) - 12);
  const stepsInALine = Math.floor((BODY_WIDTH - 2 * left) / (2 * radius + labelWidth + 26));
  const pitch = (BODY_WIDTH - 2 * left) / stepsInALine;

  const drawLine = (squad: number, first: number, y: number): Child => {
    const paths = Array.from(walks[squad].subarray(first, first + stepsInALine));
    const at = (stop: number): { x: number; y: number } => ({ x: left + stop * pitch, y });
    return [
      paths.map((path, stop) => {
        const middle = { x: at(stop + 0.5).x - 4, y };
        return atStep(
          rowOf(squad, first + stop),
          arrow(at(stop), at(stop + 1), { colour: squadColour(squad), width: 2, gaps: [radius, radius + 1] }),
          tag(value[path], gains[squad][first + stop] === value[path], middle),
          text({ x: middle.x, y: y + 17 }, `path ${path + 1}`, PATH_STYLE),
        );
      }),
      [paths.length > 0 ? from[paths[0]] : start, ...paths.map((path) => to[path])].map((point, stop) =>
        disc(expedition, point, at(stop)),
      ),
    ];
  };

  const body: Child[] = [];
  let height = 0;
  const add = (room: number, drawAt: (middle: number) => Child): void => {
    body.push(drawAt(height + room / 2));
    height += room;
  };
  const lineHeight = 2 * radius + 18;
  const mostLines = Math.floor(MOST_LINES / walks.length);
  for (const [squad, { length }] of walks.entries()) {
    add(CAPTION_HEIGHT, (y) => text({ x: 0, y }, `Squad ${squad + 1}: ${counted(length, 'step')}`, { bold: true }));
    const skipped = length - mostLines * stepsInALine;
    const lines = skipped > 0 ? mostLines - 1 : Math.max(1, Math.ceil(length / stepsInALine));
    for (let line = 0; line < lines; line++) add(lineHeight, (y) => drawLine(squad, line * stepsInALine, y - 4));
    if (skipped <= 0) continue;
    const gap = `… ${counted(skipped, 'step')} left out …`;
    add(CAPTION_HEIGHT, (y) => text({ x: BODY_WIDTH / 2, y: y - 2 }, gap, { anchor: 'middle', colour: colour.muted }));
    add(lineHeight, (y) => drawLine(squad, length - stepsInALine, y - 4));
  }
  return { body, height };
}
