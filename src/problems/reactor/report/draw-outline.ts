import { BODY_WIDTH } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { arrow, group, line, type Point, polyline, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import type { Twig } from './excerpt.js';
import { inColumns, type Row, rowsOf } from './outline.js';
import { captionsOf, flowBetween, paintOf, type Replay, strokeOf } from './replay.js';

const BAR_HEIGHT = 18;
/** The room above a row for a link that comes straight down, and above any other row. */
const [STEM, ROW_GAP] = [15, 5];
const INDENT = 40;
/** How far into its bar a block's links start. */
const RAIL = 9;
const COLUMN_GAP = 20;
const WORD_GAP = 7;
const LEAST_ROWS_IN_COLUMN = 10;
const STYLES = [{ size: 11 }, { size: 11, colour: colour.muted }, { size: 11, bold: true }];
const BADGE_STYLE = { size: 11, bold: true, anchor: 'middle', colour: colour.paper } as const;
const ENERGY_STYLE = { size: 10, bold: true, colour: colour.blue };

/** The tree as an outline in columns, with a bar for each block. */
export function drawOutline(root: Twig, replay: Replay): { body: Child; height: number } {
  const rows = rowsOf(root);
  const blocks = rows.filter(({ shows }) => shows === 'block').map(({ twig }) => twig.block);
  const energies = blocks.map((block) => textWidth(`+${grouped(replay.reactor.outputs[block])}`, ENERGY_STYLE));
  const indent = Math.max(INDENT, RAIL + 18 + Math.max(...energies));
  const ends = new Map(rows.map((row) => [row, row.indent * indent + barWidth(row, replay)]));
  const endOf = (row: Row): number => ends.get(row) ?? row.indent * indent + barWidth(row, replay);
  const widthOf = (column: readonly Row[]): number => Math.max(...column.map(endOf)) + COLUMN_GAP;
  const totalOf = (columns: readonly Row[][]): number => columns.reduce((sum, column) => sum + widthOf(column), 0);
  const columns = [4, 3, 2]
    .filter((count) => rows.length >= count * LEAST_ROWS_IN_COLUMN)
    .map((count) => inColumns(rows, count))
    .find((candidate) => totalOf(candidate) <= BODY_WIDTH + COLUMN_GAP) ?? [rows];
  const slack = (BODY_WIDTH + COLUMN_GAP - totalOf(columns)) / columns.length;
  const drawn = columns.map((column) => drawColumn(column, indent, replay));
  return {
    body: drawn.map(({ body }, place) => {
      const left = totalOf(columns.slice(0, place)) + place * slack;
      return group({ transform: `translate(${Math.round(left)} 0)` }, body);
    }),
    height: Math.max(...drawn.map(({ height }) => height)),
  };
}

function drawColumn(rows: readonly Row[], indent: number, replay: Replay): { body: Child; height: number } {
  /** For each block, where its rail has got to. */
  const railEnds = new Map<Twig, Point>();
  let height = 0;
  const body = rows.map((row) => {
    const { parent, twig, shows } = row;
    const start = parent && railEnds.get(parent.twig);
    const isStraight = parent?.indent === row.indent;
    const corner = { x: row.indent * indent, y: height + (isStraight ? STEM : ROW_GAP) };
    height = corner.y + BAR_HEIGHT;
    if (shows !== 'fold') railEnds.set(twig, { x: corner.x + RAIL, y: height });
    if (!parent || !start) return drawBar(row, corner, replay);
    const end = isStraight ? { x: start.x, y: corner.y } : { x: corner.x, y: corner.y + BAR_HEIGHT / 2 };
    const fork = { x: start.x, y: isStraight ? end.y - STEM : end.y };
    railEnds.set(parent.twig, fork);
    const rail = { colour: colour.faint };
    const link =
      shows === 'fold'
        ? polyline([start, fork, end], rail)
        : [fork.y > start.y && line(start, fork, rail), drawLink(parent.twig.block, twig.block, [fork, end], replay)];
    return [link, drawBar(row, corner, replay)];
  });
  return { body, height };
}

/** The end of a link, which only it uses, shows what it carries. */
function drawLink(parent: number, child: number, [fork, end]: readonly Point[], replay: Replay): Child {
  const flow = flowBetween(parent, child, replay);
  if (flow.energy === 0) return line(fork, end, strokeOf(flow));
  const label = `+${grouped(flow.energy)}`;
  return atStep(
    flow.step,
    flow.down ? arrow(fork, end, strokeOf(flow)) : arrow(end, fork, strokeOf(flow)),
    fork.x === end.x
      ? text({ x: end.x + 7, y: end.y - STEM / 2 }, label, ENERGY_STYLE)
      : text({ x: (fork.x + end.x) / 2, y: end.y - 9 }, label, { ...ENERGY_STYLE, anchor: 'middle' }),
  );
}

function wordsOf({ shows, twig: { block, fold } }: Row, replay: Replay): string[] {
  if (shows === 'block') return captionsOf(block, replay);
  if (shows === 'reminder') return [`block ${block + 1}`, 'continued'];
  return [`${grouped(fold.blocks)} more`, '', `pay ${grouped(fold.paid)}`];
}

function badgeWidth({ shows, twig }: Row, { steps }: Replay): number {
  return shows === 'block' ? Math.max(BAR_HEIGHT, textWidth(grouped(steps[twig.block]), BADGE_STYLE) + 8) : 0;
}

/** Where each word starts, and last, where the bar ends. */
function tabsOf(row: Row, replay: Replay): number[] {
  let tab = badgeWidth(row, replay) + WORD_GAP;
  return [tab, ...wordsOf(row, replay).map((word, place) => (tab += textWidth(word, STYLES[place]) + WORD_GAP))];
}

function barWidth(row: Row, replay: Replay): number {
  return Math.max(...tabsOf(row, replay));
}

function drawBar(row: Row, { x, y }: Point, replay: Replay): Child {
  const { block } = row.twig;
  const tabs = tabsOf(row, replay);
  const middle = y + BAR_HEIGHT / 2;
  const bar = { x, y, width: Math.max(...tabs), height: BAR_HEIGHT };
  const rx = BAR_HEIGHT / 2;
  const words = wordsOf(row, replay).map(
    (word, place) => word !== '' && text({ x: x + tabs[place], y: middle }, word, STYLES[place]),
  );
  if (row.shows === 'fold') return [rectangle(bar, { fill: colour.panel, stroke: colour.faint, rx }), words];
  if (row.shows === 'reminder') return [rectangle(bar, { fill: colour.paper, stroke: colour.grid, rx }), words];
  const width = badgeWidth(row, replay);
  return atStep(
    replay.steps[block] - 1,
    rectangle(bar, { ...paintOf(replay.payments[block]), rx }),
    rectangle({ ...bar, width }, { fill: colour.ink, rx }),
    text({ x: x + width / 2, y: middle }, grouped(replay.steps[block]), BADGE_STYLE),
    words,
  );
}
