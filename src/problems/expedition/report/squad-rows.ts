import { BODY_WIDTH } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { group, line, rectangle, text } from '../../../picture/shapes.js';
import { textWidth } from '../../../picture/text-width.js';
import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { type Expedition } from '../model.js';
import { type Panel, squadColour } from './marks.js';

export const MOST_ROWS = 12;
const MOST_BARS = 150;
const LEFT = 92;

/** What each step of each walk adds to the profit, squad after squad. */
export function gainsByStep({ value }: Expedition, walks: readonly Column[]): Int32Array[] {
  const unclaimed = value.slice();
  return walks.map((walk) => {
    const gains = new Int32Array(walk.length);
    for (let step = 0; step < walk.length; step++) {
      gains[step] = unclaimed[walk[step]];
      unclaimed[walk[step]] = 0;
    }
    return gains;
  });
}

const earned = (gains: Int32Array): number => gains.reduce((sum, gain) => sum + Math.max(0, gain), 0);
const paid = (gains: Int32Array): number => gains.reduce((sum, gain) => sum + Math.max(0, -gain), 0);

/** A row for each of the first squads: its points in order if they fit, or else its values and tolls as bars. */
export function squadRows(expedition: Expedition, allWalks: readonly Column[]): Panel & { readonly note: string } {
  const walks = allWalks.slice(0, MOST_ROWS);
  const gains = gainsByStep(expedition, walks);
  const totals = gains.map((own) => `earns ${grouped(earned(own))}, pays ${grouped(paid(own))}`);
  const width = BODY_WIDTH - LEFT - 16 - Math.max(...totals.map((total) => textWidth(total)));
  const routes = walks.map((walk) =>
    [expedition.start, ...Array.from(walk.subarray(0, MOST_BARS), (path) => expedition.to[path])]
      .map((point) => point + 1)
      .join(' → '),
  );
  const spelled = routes.every((route) => textWidth(route) <= width);
  const stepsInABar = Math.ceil(Math.max(1, ...walks.map((walk) => walk.length)) / MOST_BARS);
  const rowHeight = spelled ? 22 : walks.length > 4 ? 34 : 56;
  const contents = spelled
    ? routes.map((route) => text({ x: LEFT, y: 0 }, route))
    : bars(gains, stepsInABar, width, rowHeight / 2 - 2);
  const body = contents.map((content, squad) =>
    group(
      { transform: `translate(0 ${(squad + 0.5) * rowHeight})` },
      line({ x: 0, y: 0 }, { x: 18, y: 0 }, { colour: squadColour(squad), width: 3 }),
      text({ x: 24, y: 0 }, `Squad ${squad + 1}`, { bold: true }),
      content,
      text({ x: BODY_WIDTH, y: 0 }, totals[squad], { anchor: 'end', colour: colour.muted }),
    ),
  );
  const unit = stepsInABar === 1 ? 'one step' : counted(stepsInABar, 'step');
  const note = spelled
    ? ''
    : `A row of bars is a whole walk from left to right, ${unit} to a bar: values above the line, tolls below.`;
  return { body, height: walks.length * rowHeight, note };
}

function bars(gains: readonly Int32Array[], stepsInABar: number, width: number, reach: number): Child[] {
  const rows = gains.map((own) =>
    Array.from({ length: Math.ceil(own.length / stepsInABar) }, (_, bar) => {
      const stretch = own.subarray(bar * stepsInABar, (bar + 1) * stepsInABar);
      return { up: earned(stretch), down: paid(stretch) };
    }),
  );
  const scale = reach / Math.max(1, ...rows.flat().map(({ up, down }) => Math.max(up, down)));
  const pitch = Math.min(24, width / Math.max(...rows.map((row) => row.length)));
  return rows.map((row) => [
    row.map(({ up, down }, bar) => {
      const column = { x: LEFT + bar * pitch, width: 0.8 * pitch };
      return [
        up > 0 && rectangle({ ...column, y: -up * scale, height: up * scale }, { fill: colour.green }),
        down > 0 && rectangle({ ...column, y: 0, height: down * scale }, { fill: colour.red }),
      ];
    }),
    line({ x: LEFT, y: 0 }, { x: LEFT + row.length * pitch, y: 0 }, { colour: colour.faint }),
  ]);
}
