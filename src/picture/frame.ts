import { type Child, element, type Markup } from './markup.js';
import { colour, darkStyle } from './palette.js';
import { arrow, circle, group, line, type Point, rectangle, text } from './shapes.js';
import { fitted, textWidth, wrapped } from './text-width.js';

/** The width of every drawing, inside the frame's margins. */
export const BODY_WIDTH = 840;
const MARGIN = 28;
const LINE_HEIGHT = 20;
const SYMBOL_WIDTH = 24;

export interface LegendEntry {
  readonly label: string;
  readonly symbol: 'box' | 'dot' | 'line' | 'arrow';
  readonly colour: string;
  /** For a box or a dot. */
  readonly outline?: string;
  /** For a line or an arrow. */
  readonly dash?: string;
}

export interface Picture {
  readonly title: string;
  /** The result in a line: `4 handovers`. */
  readonly value: string;
  readonly legend: readonly LegendEntry[];
  /** Sentences under the legend: how far the result is proved, and what is left out. Empty ones are dropped. */
  readonly notes: readonly string[];
  /** Drawn from (0, 0) to (`BODY_WIDTH`, `height`). */
  readonly body: Child;
  readonly height: number;
}

/** The self-contained SVG document that all ten pictures share: title, value, drawing, legend, notes. */
export function framed(picture: Picture): string {
  const valueStyle = { size: 14, colour: colour.muted };
  const valueLines = wrapped(picture.value, BODY_WIDTH, valueStyle);
  const bodyTop = 46 + LINE_HEIGHT * valueLines.length;
  const legend = layOutLegend(picture.legend, bodyTop + picture.height + 24);
  const notes = picture.notes.filter((note) => note !== '').flatMap((note) => wrapped(note, BODY_WIDTH));
  const width = BODY_WIDTH + 2 * MARGIN;
  const height = Math.ceil(legend.bottom + LINE_HEIGHT * notes.length + 1.5 * MARGIN);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'bestplan',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, Liberation Sans, sans-serif',
  };
  const content = group(
    { transform: `translate(${MARGIN} ${MARGIN})` },
    text({ x: 0, y: 6 }, picture.title, { size: 20, bold: true }),
    valueLines.map((value, row) => text({ x: 0, y: 32 + LINE_HEIGHT * row }, value, valueStyle)),
    group({ transform: `translate(0 ${bodyTop})` }, picture.body),
    legend.markup,
    notes.map((note, row) => text({ x: 0, y: legend.bottom + 4 + LINE_HEIGHT * row }, note, { colour: colour.muted })),
  );
  const document = element(
    'svg',
    root,
    element('title', {}, `${picture.title}: ${picture.value}`),
    element('style', {}, { svg: darkStyle() }),
    rectangle({ x: 0, y: 0, width, height }, { fill: colour.paper, rx: 8 }),
    content,
  );
  return `${document.svg}\n`;
}

function layOutLegend(entries: readonly LegendEntry[], top: number): { markup: Markup[]; bottom: number } {
  let x = 0;
  let y = top;
  const markup = entries.map((entry) => {
    const label = fitted(entry.label, BODY_WIDTH / 2);
    const width = SYMBOL_WIDTH + 6 + textWidth(label);
    if (x + width > BODY_WIDTH) {
      x = 0;
      y += LINE_HEIGHT;
    }
    const item = group({}, legendSymbol(entry, { x, y }), text({ x: x + SYMBOL_WIDTH + 6, y }, label));
    x += width + 18;
    return item;
  });
  return { markup, bottom: y + LINE_HEIGHT };
}

function legendSymbol(entry: LegendEntry, { x, y }: Point): Markup {
  const paint = { fill: entry.colour, stroke: entry.outline };
  if (entry.symbol === 'box') return rectangle({ x: x + 2, y: y - 6, width: 20, height: 12 }, { ...paint, rx: 2 });
  if (entry.symbol === 'dot') return circle({ x: x + SYMBOL_WIDTH - 8, y }, 6, paint);
  const draw = entry.symbol === 'arrow' ? arrow : line;
  return draw({ x, y }, { x: x + SYMBOL_WIDTH, y }, { colour: entry.colour, dash: entry.dash, width: 2 });
}
