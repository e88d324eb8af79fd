import { Rational } from '../../../engines/rational.js';
import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { LabelPlacer } from '../../../picture/labels.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { line, type Point } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted, grouped } from '../../../text/wording.js';
import { toRecords } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import { MARGIN_NOTE, showFraction, showValue } from '../formats/wording.js';
import type { Region, Result } from '../model.js';
import type { Path, Shipment } from '../types.js';
import { totalsOf } from '../verifier.js';
import { drawSides, type Sides } from './draw-sides.js';
import { workingBreweries } from './explain.js';
import { orderRows } from './row-order.js';

const MOST_ROWS = 100;
const MOST_IDLE_PATHS = 80;
/** Among more lines than this, hardly any label has a clear place. */
const MOST_LABELS = 45;
const IDLE_PATH: LegendEntry = { symbol: 'line', colour: colour.faint, dash: '3 4', label: 'unused path' };

/** Breweries on the left and stores on the right, each with a gauge, and the shipments between them. */
export function draw(region: Region, result: Result): string {
  const { shipments } = result.plan;
  const rows = orderRows(region, shipments, MOST_ROWS);
  const totals = totalsOf(region, shipments);
  const sides = drawSides(region, totals, rows);
  const used = new Set(shipments.map(({ brewery, store }) => `${brewery} ${store}`));
  const paths = toRecords({ brewery: region.pathBrewery, store: region.pathStore });
  const idle = paths.filter(({ brewery, store }) => !used.has(`${brewery} ${store}`));
  const idleShown = idle.length <= MOST_IDLE_PATHS ? idle.flatMap((path) => segmentOf(sides, path)) : [];
  const amounts = drawAmounts(sides, shipments, workingBreweries(totals.made));
  const partial = rows.breweries.length < region.output.length || rows.stores.length < region.room.length;
  return framed({
    title: 'Where the wine goes',
    value: grouped(showValue(result.value)),
    legend: [
      { symbol: 'box', colour: colour.orange, label: 'share of capacity made' },
      { symbol: 'line', colour: colour.sky, label: 'litres shipped (thicker is more)' },
      ...(idleShown.length > 0 ? [IDLE_PATH] : []),
      { symbol: 'box', colour: colour.green, label: 'share of capacity filled' },
    ],
    notes: [
      `${howFarProved(result)} ${MARGIN_NOTE}`,
      partial
        ? `${rows.breweries.length} of ${grouped(region.output.length)} breweries and ${rows.stores.length} of ` +
          `${grouped(region.room.length)} stores are shown, with the shipments among them.`
        : '',
      idle.length > MOST_IDLE_PATHS ? `The ${grouped(idle.length)} unused paths are left out.` : '',
      amounts.unlabelled > 0
        ? `The litres of ${counted(amounts.unlabelled, 'shipment')} are left out for lack of room.`
        : '',
    ],
    body: [
      idleShown.map(({ from, to }) => line(from, to, IDLE_PATH)),
      amounts.markup,
      sides.breweries.markup,
      sides.stores.markup,
    ],
    height: sides.height,
  });
}

/** A path's line, if both its ends are shown. */
function segmentOf({ breweries, stores }: Sides, { brewery, store }: Path): { from: Point; to: Point }[] {
  const [from, to] = [breweries.ports.get(brewery), stores.ports.get(store)];
  return from && to ? [{ from, to }] : [];
}

/** The largest shipments are labelled first. */
function drawAmounts(
  sides: Sides,
  shipments: readonly Shipment[],
  working: readonly number[],
): { markup: Child; unlabelled: number } {
  const shown = shipments
    .flatMap((shipment) =>
      segmentOf(sides, shipment).map((ends) => {
        const litres = Rational.parse(shipment.litres);
        return { ...ends, litres, size: litres.toNumber(), step: working.indexOf(shipment.brewery) };
      }),
    )
    .filter(({ size }) => size > 0)
    .sort((one, other) => other.size - one.size);
  const lines = shown.map(({ from, to, size, step }) =>
    atStep(step, line(from, to, { colour: colour.sky, width: 1 + (sides.rowHeight / 6) * (size / shown[0].size) })),
  );
  if (shown.length > MOST_LABELS) return { markup: lines, unlabelled: shown.length };
  const placer = new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height: sides.height });
  for (const shipment of shown) placer.addLine(shipment);
  const style = { bold: true, size: sides.rowHeight < 30 ? 10 : 12 };
  const labels = shown.map((shipment) => {
    const label = placer.placeAlong(shipment, undefined, grouped(showFraction(shipment.litres, 7)), style);
    return label && atStep(shipment.step, label);
  });
  return { markup: [lines, labels], unlabelled: placer.omitted };
}
