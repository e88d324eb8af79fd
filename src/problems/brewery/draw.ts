import { Rational } from '../../engines/rational.js';
import { BODY_WIDTH, framed } from '../../picture/frame.js';
import { LabelPlacer } from '../../picture/labels.js';
import type { Child } from '../../picture/markup.js';
import { colour } from '../../picture/palette.js';
import { line, type Point, rectangle, text } from '../../picture/shapes.js';
import { counted, standing } from '../common/narration.js';
import { requireVerified } from '../common/verification.js';
import { toModel } from './json.js';
import { type Ledger, ledgerOf } from './ledger.js';
import type { Region } from './model.js';
import { orderRows } from './rows.js';
import { showFormula, showFraction, showValue } from './show.js';
import type { Instance, Path, Shipment, Solution } from './types.js';
import { verify } from './verify.js';

const MOST_ROWS = 100;
const MOST_IDLE_PATHS = 120;
const HEADING_HEIGHT = 26;
const BAR_WIDTH = 80;
/** Where the paths start and end. */
const LEFT = 345;
const RIGHT = BODY_WIDTH - 225;

interface Scene {
  readonly region: Region;
  readonly ledger: Ledger;
  readonly rowHeight: number;
  readonly textSize: number;
  readonly breweryY: ReadonlyMap<number, number>;
  readonly storeY: ReadonlyMap<number, number>;
}

/** Breweries on the left and stores on the right, each with a gauge, and the shipments between them. */
export function drawShipments(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const region = toModel(instance);
  const { shipments } = solution.plan;
  const rows = orderRows(region, shipments, MOST_ROWS);
  const rowCount = Math.max(rows.breweries.length, rows.stores.length);
  const rowHeight = rowCount <= 8 ? 48 : rowCount <= 24 ? 30 : 15;
  const height = HEADING_HEIGHT + rowCount * rowHeight;
  const spread = (members: readonly number[]): Map<number, number> =>
    new Map(
      members.map((member, row) => [member, HEADING_HEIGHT + ((row + 0.5) * rowCount * rowHeight) / members.length]),
    );
  const scene: Scene = {
    region,
    ledger: ledgerOf(region, shipments),
    rowHeight,
    textSize: rowHeight > 15 ? 12 : 10,
    breweryY: spread(rows.breweries),
    storeY: spread(rows.stores),
  };
  const used = new Set(shipments.map(({ brewery, store }) => `${brewery} ${store}`));
  const idle = instance.paths.filter(({ brewery, store }) => !used.has(`${brewery} ${store}`));
  const idleShown = idle.length <= MOST_IDLE_PATHS;
  const labels = new LabelPlacer({ x: LEFT, y: 0, width: RIGHT - LEFT, height });
  const body = [
    drawHeadings(),
    idleShown &&
      idle
        .flatMap((path) => segmentOf(scene, path))
        .map(([from, to]) => line(from, to, { colour: colour.faint, dash: '3 4' })),
    drawAmounts(scene, shipments, labels),
    [...scene.breweryY].map(([brewery, y]) => drawBrewery(scene, brewery, y)),
    [...scene.storeY].map(([store, y]) => drawStore(scene, store, y)),
  ];
  const partial = rows.breweries.length < region.output.length || rows.stores.length < region.room.length;
  return framed({
    title: 'Where the wine goes',
    value: showValue(solution.value),
    legend: [
      { symbol: 'box', colour: colour.orange, label: 'share of capacity made' },
      { symbol: 'line', colour: colour.blue, label: 'litres shipped (thicker is more)' },
      ...(idleShown && idle.length > 0
        ? [{ symbol: 'line', colour: colour.faint, dash: '3 4', label: 'unused path' } as const]
        : []),
      { symbol: 'box', colour: colour.green, label: 'share of capacity filled' },
    ],
    notes: [
      `${standing(solution)} The margin is the rate at which a brewery's cost grows with its last drop.`,
      partial
        ? `${rows.breweries.length} of ${region.output.length} breweries and ${rows.stores.length} of ` +
          `${region.room.length} stores are shown, with the shipments among them.`
        : '',
      idleShown ? '' : `The ${idle.length} unused paths are left out.`,
      labels.omitted > 0
        ? `${counted(labels.omitted, 'shipment has', 'shipments have')} no label, for lack of room.`
        : '',
    ],
    body,
    height,
  });
}

function drawHeadings(): Child {
  const heading = (x: number, content: string, anchor?: 'end' | 'middle'): Child =>
    text({ x, y: 8 }, content, { bold: true, anchor });
  return [
    heading(0, 'Brewery'),
    heading(58, 'x litres cost'),
    heading(LEFT - BAR_WIDTH - 92, 'Margin', 'end'),
    heading(LEFT - BAR_WIDTH - 6, 'Makes', 'end'),
    heading((LEFT + RIGHT) / 2, 'Ships', 'middle'),
    heading(RIGHT + BAR_WIDTH + 6, 'Holds'),
    heading(BODY_WIDTH, 'Store', 'end'),
  ];
}

/** A path's line, if both its ends are shown. */
function segmentOf({ breweryY, storeY }: Scene, { brewery, store }: Path): [Point, Point][] {
  const [start, end] = [breweryY.get(brewery), storeY.get(store)];
  return start === undefined || end === undefined
    ? []
    : [
        [
          { x: LEFT, y: start },
          { x: RIGHT, y: end },
        ],
      ];
}

/** The largest shipments are labelled first. */
function drawAmounts(scene: Scene, shipments: readonly Shipment[], labels: LabelPlacer): Child {
  const shown = shipments
    .flatMap((shipment) =>
      segmentOf(scene, shipment).map(([from, to]) => ({ from, to, litres: Rational.parse(shipment.litres) })),
    )
    .map((shipment) => ({ ...shipment, size: shipment.litres.toNumber() }))
    .filter(({ size }) => size > 0)
    .sort((one, other) => other.size - one.size);
  const lines = shown.map(({ from, to, size }) =>
    line(from, to, { colour: colour.blue, width: 0.8 + (scene.rowHeight / 8) * (size / shown[0].size) }),
  );
  const amounts = shown.map(({ from, to, litres }) => {
    const spots = [0.5, 0.32, 0.68, 0.16, 0.84].map((share) => ({
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    }));
    return labels.place(spots, showFraction(litres, 7), { size: scene.textSize, bold: true, halo: true });
  });
  return [lines, amounts];
}

function drawBrewery(scene: Scene, brewery: number, y: number): Child {
  const { region, ledger, textSize: size } = scene;
  const litres = new Rational(ledger.made[brewery], ledger.parts);
  const margin = litres.multiply(2 * region.quadraticCost[brewery]).add(region.linearCost[brewery]);
  const amount = `${showFraction(litres, 7)} of ${region.output[brewery]}`;
  return [
    text({ x: 0, y }, String(brewery + 1), { size, bold: true }),
    text({ x: 58, y }, showFormula(region, brewery), { size, colour: colour.muted }),
    !litres.equals(0) && text({ x: LEFT - BAR_WIDTH - 92, y }, showFraction(margin, 7), { size, anchor: 'end' }),
    text({ x: LEFT - BAR_WIDTH - 6, y }, amount, { size, anchor: 'end' }),
    drawGauge(
      scene,
      { x: LEFT - BAR_WIDTH, y },
      litres.toNumber() / Math.max(1, region.output[brewery]),
      colour.orange,
    ),
  ];
}

function drawStore(scene: Scene, store: number, y: number): Child {
  const { region, ledger, textSize: size } = scene;
  const litres = new Rational(ledger.stored[store], ledger.parts);
  return [
    drawGauge(scene, { x: RIGHT, y }, litres.toNumber() / Math.max(1, region.room[store]), colour.green),
    text({ x: RIGHT + BAR_WIDTH + 6, y }, `${showFraction(litres, 7)} of ${region.room[store]}`, { size }),
    text({ x: BODY_WIDTH, y }, String(store + 1), { size, bold: true, anchor: 'end' }),
  ];
}

function drawGauge({ rowHeight }: Scene, { x, y }: Point, share: number, fill: string): Child {
  const height = Math.min(20, rowHeight - 4);
  const box = { x, y: y - height / 2, width: BAR_WIDTH, height };
  return [
    rectangle(box, { fill: colour.panel }),
    rectangle({ ...box, width: share * BAR_WIDTH }, { fill }),
    rectangle(box, { fill: 'none', stroke: colour.faint }),
  ];
}
