// The two sides of the picture: a table of breweries and one of stores, each with a gauge where its paths end.
import { Rational } from '../../../engines/rational.js';
import { BODY_WIDTH } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { type Point, rectangle, text } from '../../../picture/shapes.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import { showFormula, showFraction } from '../formats/wording.js';
import { marginAt, type Region } from '../model.js';
import type { Totals } from '../verifier.js';
import type { Rows } from './row-order.js';

const HEADING_Y = 8;
const FIRST_ROW_TOP = 26;
const GAUGE_WIDTH = 64;
const GAP = 12;

export interface Side {
  readonly markup: Child;
  /** Where the paths of each member that is shown end. */
  readonly ports: ReadonlyMap<number, Point>;
}

export interface Sides {
  readonly breweries: Side;
  readonly stores: Side;
  readonly height: number;
  readonly rowHeight: number;
}

/** Its cells run from the picture's edge inwards. */
interface Row {
  readonly member: number;
  readonly cells: readonly string[];
  /** Of its capacity. */
  readonly share: number;
}

interface Table {
  readonly edge: 'left' | 'right';
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  readonly fill: string;
}

export function drawSides(region: Region, { parts, made, stored }: Totals, rows: Rows): Sides {
  const breweries = rows.breweries.map((brewery) => {
    const litres = new Rational(made[brewery], parts);
    const margin = litres.equals(0) ? '' : showFraction(marginAt(region, brewery, litres), 7);
    return rowOf(brewery, [showFormula(region, brewery), margin], litres, region.output[brewery]);
  });
  const stores = rows.stores.map((store) => rowOf(store, [], new Rational(stored[store], parts), region.room[store]));
  const count = Math.max(breweries.length, stores.length);
  const rowHeight = count <= 8 ? 48 : count <= 24 ? 30 : 15;
  const hasLongRows = breweries.some(({ cells }) => cells.join('').length > 40);
  const style = {
    span: count * rowHeight,
    gaugeHeight: Math.min(20, rowHeight - 4),
    size: count > 24 || hasLongRows ? 10 : 12,
  };
  const headings = ['Brewery', 'x litres cost', 'Margin', 'Makes'];
  return {
    breweries: drawTable({ edge: 'left', headings, rows: breweries, fill: colour.orange }, style),
    stores: drawTable({ edge: 'right', headings: ['Store', 'Holds'], rows: stores, fill: colour.green }, style),
    height: FIRST_ROW_TOP + style.span,
    rowHeight,
  };
}

function rowOf(member: number, details: readonly string[], litres: Rational, capacity: number): Row {
  const cells = [String(member + 1), ...[...details, `${showFraction(litres, 7)} of ${capacity}`].map(grouped)];
  return { member, cells, share: litres.toNumber() / Math.max(1, capacity) };
}

function drawTable(
  { edge, headings, rows, fill }: Table,
  style: { span: number; gaugeHeight: number; size: number },
): Side {
  const { span, gaugeHeight, size } = style;
  const xAt = (inset: number): number => (edge === 'left' ? inset : BODY_WIDTH - inset);
  let inset = 0;
  // Each column is aligned on its inner side, towards the gauges.
  const columns = headings.map((heading, column) => {
    const widths = rows.map(({ cells }) => textWidth(cells[column], { size }));
    inset += Math.max(textWidth(heading, { bold: true }), ...widths) + GAP;
    return xAt(inset - GAP);
  });
  const anchor = edge === 'left' ? 'end' : 'start';
  const portX = xAt(inset + GAUGE_WIDTH);
  const yOf = (row: number): number => FIRST_ROW_TOP + ((row + 0.5) * span) / rows.length;
  const markup = rows.map(({ cells, share }, row) => {
    const gauge = {
      x: Math.min(xAt(inset), portX),
      y: yOf(row) - gaugeHeight / 2,
      width: GAUGE_WIDTH,
      height: gaugeHeight,
    };
    return [
      cells.map((cell, column) =>
        text({ x: columns[column], y: yOf(row) }, cell, { size, anchor, bold: column === 0 }),
      ),
      rectangle(gauge, { fill: colour.panel }),
      rectangle({ ...gauge, width: share * GAUGE_WIDTH }, { fill }),
      rectangle(gauge, { fill: 'none', stroke: colour.faint }),
    ];
  });
  return {
    markup: [
      headings.map((heading, column) => text({ x: columns[column], y: HEADING_Y }, heading, { anchor, bold: true })),
      markup,
    ],
    ports: new Map(rows.map(({ member }, row) => [member, { x: portX, y: yOf(row) }])),
  };
}
