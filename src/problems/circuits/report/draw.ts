import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { linearScale, ticks } from '../../../picture/scale.js';
import { group, line, type Point, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { counted, grouped } from '../../../text/wording.js';
import { toRecords } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import {
  type Additions,
  type Chip,
  capOf,
  FITTED,
  hasLists,
  type Lines,
  listOf,
  nameColumns,
  type Result,
  UNUSABLE,
} from '../model.js';
import type { Slot } from '../types.js';
import { type Counts, countComponents, heldBy } from '../verifier.js';

const LEFT = 36;
const TOP = 22;
const WIDEST_GRID = 560;
const WIDEST_CELL = 46;
/** Narrower cells leave no room for a number beside each line. */
const NARROWEST_NUMBERED = 14;
const GAP = 10;
const BAR_LENGTH = 56;
const NOTHING_ADDED: Additions = { added: { columns: { row: new Int32Array(0), column: new Int32Array(0) } } };

/** Where things go. The origin is the grid's top left corner. */
interface Sheet {
  readonly chip: Chip;
  readonly counts: Counts;
  readonly cell: number;
  readonly side: number;
  readonly numbered: boolean;
  readonly textSize: number;
}

/** The grid, with a bar beside each row and under each column. With no plan, it shows the chip as it stands. */
export function draw(chip: Chip, result: Result): string {
  const plan = 'plan' in result ? result.plan : NOTHING_ADDED;
  const added = toRecords(plan.added.columns);
  const counts = countComponents(chip, plan);
  const cell = Math.min(WIDEST_CELL, WIDEST_GRID / chip.size);
  const side = cell * chip.size;
  const numbered = cell >= NARROWEST_NUMBERED;
  const sheet: Sheet = { chip, counts, cell, side, numbered, textSize: Math.min(12, 0.68 * cell) };
  const body = group(
    { transform: `translate(${LEFT} ${TOP})` },
    drawSlots(sheet, added),
    drawLineNumbers(sheet),
    drawCountBars(sheet, chip.rows, counts.inRow, (along, out) => ({ x: side + GAP + out, y: along })).map((bar, row) =>
      atStep('plan' in result ? row : undefined, bar),
    ),
    drawCountBars(sheet, chip.columns, counts.inColumn, (along, out) => ({ x: along, y: side + GAP + out })),
    numbered && [drawRowFigures(sheet), drawColumnFigures(sheet)],
  );
  const before = chip.fitted === 0 ? 'an empty chip' : `${grouped(chip.fitted)}, which makes ${grouped(counts.total)}`;
  const noPlan = result.status === 'infeasible' ? 'No plan exists' : 'No plan was found';
  const limitKey: LegendEntry[] = [
    { symbol: 'box', colour: colour.sky, label: 'below its limit' },
    { symbol: 'box', colour: colour.orange, label: 'at its limit' },
  ];
  if (!('plan' in result)) limitKey.push({ symbol: 'box', colour: colour.red, label: 'over (!)' });
  return framed({
    title: 'Components on the chip',
    value:
      'plan' in result
        ? `${counted(added.length, 'component')} added to ${before}`
        : `${noPlan}; this is the chip as it stands, with ${counted(chip.fitted, 'component')}`,
    legend: [
      { symbol: 'dot', colour: colour.blue, label: 'added' },
      { symbol: 'box', colour: colour.ink, label: 'there already' },
      { symbol: 'box', colour: colour.grid, label: 'unusable' },
      ...limitKey,
      { symbol: 'line', colour: colour.ink, label: 'cap' },
    ],
    notes: [
      howFarProved(result),
      "A line's cap is its share of all components, rounded down; a cap far above every count may be left out.",
      numbered && hasLists(chip) ? 'A row may also hold no more than the columns on its list hold together.' : '',
      numbered ? '' : 'The lists, and the figures of each row and column, are left out for lack of room.',
    ],
    body,
    height: TOP + side + GAP + BAR_LENGTH + (numbered ? 36 : 0),
  });
}

/** One path for each sort of slot keeps the largest chip small: a mark is the end caps of a very short stroke. */
function drawSlots({ chip, cell, side }: Sheet, added: readonly Slot[]): Child {
  const marks = (slots: readonly Slot[], stroke: string, width: number, shape: string): Child =>
    slots.length > 0 &&
    element('path', {
      d: slots.map(({ row, column }) => `M${column} ${row}h.001`).join(''),
      stroke,
      'stroke-width': width,
      'stroke-linecap': shape,
    });
  const marked = (mark: string): Slot[] =>
    chip.grid.flatMap((slots, row) =>
      Array.from(slots).flatMap((slot, column) => (slot === mark ? { row, column } : [])),
    );
  const addedByRow = chip.grid.map((): Slot[] => []);
  for (const slot of added) addedByRow[slot.row].push(slot);
  const rules = chip.grid.map((_, index) => `M-.5 ${index - 0.5}h${chip.size}M${index - 0.5} -.5v${chip.size}`);
  return [
    group(
      { transform: `scale(${cell}) translate(.5 .5)`, fill: 'none' },
      marks(marked(UNUSABLE), colour.grid, 1, 'square'),
      cell >= 6 && element('path', { d: rules.join(''), stroke: colour.faint, 'stroke-width': 0.5 / cell }),
      marks(marked(FITTED), colour.ink, 0.6, 'square'),
      addedByRow.map((slots, row) => slots.length > 0 && atStep(row, marks(slots, colour.blue, 0.66, 'round'))),
    ),
    rectangle({ x: 0, y: 0, width: side, height: side }, { fill: 'none', stroke: colour.muted }),
  ];
}

function drawLineNumbers({ chip, cell, numbered, textSize }: Sheet): Child {
  const style = { size: numbered ? textSize : 11, colour: colour.muted };
  return ticks(1, chip.size, numbered ? chip.size : 10).map((number) => [
    text({ x: -6, y: (number - 0.5) * cell }, String(number), { ...style, anchor: 'end' }),
    text({ x: (number - 0.5) * cell, y: -11 }, String(number), { ...style, anchor: 'middle' }),
  ]);
}

function shadeOf(count: number, limit: number): string {
  if (count > limit) return colour.red;
  return count === limit ? colour.orange : colour.sky;
}

/** `at` places a point by its distance along the grid's edge and out from it. */
function drawCountBars(
  { counts, cell }: Sheet,
  { shares }: Lines,
  inLine: readonly number[],
  at: (along: number, out: number) => Point,
): Child[] {
  const longest = Math.ceil(1.25 * Math.max(1, ...counts.inRow, ...counts.inColumn));
  const length = linearScale([0, longest], [0, BAR_LENGTH]);
  const width = Math.min(14, 0.62 * cell);
  return inLine.map((count, index) => {
    const cap = capOf(shares[index], counts.total);
    const middle = (index + 0.5) * cell;
    const bar = (end: number, shade: string): Child =>
      line(at(middle, 0), at(middle, length(end)), { colour: shade, width });
    const [before, after] = [-0.7, 0.7].map((shift) => at(middle + shift * width, length(cap)));
    return [
      bar(Math.min(cap, longest), colour.panel),
      bar(count, shadeOf(count, cap)),
      cap <= longest && line(before, after, { colour: colour.ink, width: 1.5 }),
    ];
  });
}

function drawRowFigures({ chip, counts, cell, side, textSize: size }: Sheet): Child {
  const left = side + 2 * GAP + BAR_LENGTH;
  const listLeft = left + 6.5 * size;
  const room = BODY_WIDTH - LEFT - listLeft - size;
  const heading = { size, colour: colour.muted };
  const rows = counts.inRow.map((count, row) => {
    const list = listOf(chip, row);
    const y = (row + 0.5) * cell;
    const cap = capOf(chip.rows.shares[row], counts.total);
    const figure = text({ x: left, y }, `${count} / ${grouped(cap)}${count > cap ? ' !' : ''}`, {
      size,
      bold: count >= cap,
    });
    if (!list) return figure;
    const held = heldBy(list, counts);
    const style = { size, bold: count >= held };
    const [full, brief] = [nameColumns(list, list.length), counted(list.length, 'column')].map(
      (columns) => `${grouped(held)} in ${columns}${count > held ? ' !' : ''}`,
    );
    return [
      figure,
      rectangle(
        { x: listLeft, y: y - 0.35 * size, width: 0.7 * size, height: 0.7 * size },
        { fill: shadeOf(count, held) },
      ),
      text({ x: listLeft + size, y }, textWidth(full, style) <= room ? full : brief, style),
    ];
  });
  return [
    text({ x: left, y: -11 }, 'holds / cap', heading),
    hasLists(chip) && text({ x: listLeft, y: -11 }, 'its list holds', heading),
    rows,
  ];
}

function drawColumnFigures({ chip, counts, cell, side, textSize: size }: Sheet): Child {
  const top = side + GAP + BAR_LENGTH + 12;
  const heading = { size, colour: colour.muted, anchor: 'end' } as const;
  const figures = counts.inColumn.map((count, column) => {
    const x = (column + 0.5) * cell;
    const cap = capOf(chip.columns.shares[column], counts.total);
    const style = { size, anchor: 'middle', bold: count >= cap } as const;
    // A cap too long for its column is more than any column can hold.
    const capText = textWidth(grouped(cap), style) < cell || cap <= chip.size ? grouped(cap) : '–';
    return [
      text({ x, y: top }, `${count}${count > cap && cell > 20 ? ' !' : ''}`, style),
      text({ x, y: top + 16 }, capText, style),
    ];
  });
  return [text({ x: -6, y: top }, 'holds', heading), text({ x: -6, y: top + 16 }, 'cap', heading), figures];
}
