import { Rational } from '../../../engines/rational.js';
import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, planTable } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { MARGIN_NOTE, showFormula, showFraction, showValue } from '../formats/wording.js';
import { marginAt, type Region, type Result } from '../model.js';
import type { Shipment } from '../types.js';
import { type Totals, totalsOf } from '../verifier.js';

const MOST_STORES_IN_A_ROW = 2;

export function explain(region: Region, result: Result, options: ReportOptions): string {
  const { shipments } = result.plan;
  const totals = totalsOf(region, shipments);
  const task = [
    `Wine from ${counted(region.output.length, 'brewery', 'breweries')} can go along ` +
      `${counted(region.pathStore.length, 'path')} to ${counted(region.room.length, 'store')}.`,
    'The aim is to store as much as possible, and then to pay as little as possible for making it.',
  ];
  const table = breweryTable(region, shipments, totals, options);
  const total = `In all: ${showValue(result.value)}. ${howFarProved(result)}`;
  const notes = [
    ...leftovers(region, totals),
    ...(table.length > 0 ? [MARGIN_NOTE] : []),
    ...([...table, total].some((line) => line.includes('≈')) ? ['≈ marks a long fraction that is shown rounded.'] : []),
  ];
  return paragraphs(task, table, notes, total);
}

/** The rows of the table. */
export function workingBreweries(made: Totals['made']): number[] {
  return [...made.keys()].filter((brewery) => made[brewery] > 0n);
}

function breweryTable(
  region: Region,
  shipments: readonly Shipment[],
  { parts, made, costs }: Totals,
  options: ReportOptions,
): string[] {
  const working = workingBreweries(made);
  let total = 0n;
  const runningCosts = working.map((brewery) => (total += costs[brewery]));
  return planTable(options, {
    headings: ['Brewery', 'x litres cost', 'Makes', 'Margin', 'Cost', 'Cost so far', 'Sends'],
    noun: 'breweries',
    count: working.length,
    most: 30,
    row(index) {
      const brewery = working[index];
      const litres = new Rational(made[brewery], parts);
      return [
        brewery + 1,
        showFormula(region, brewery),
        `${showFraction(litres)} of ${region.output[brewery]}`,
        showFraction(marginAt(region, brewery, litres)),
        showFraction(new Rational(costs[brewery], parts * parts)),
        showFraction(new Rational(runningCosts[index], parts * parts)),
        destinations(shipments.filter((shipment) => shipment.brewery === brewery)),
      ];
    },
  });
}

function destinations(shipments: readonly Shipment[]): string {
  if (shipments.length === 1) return `all to store ${shipments[0].store + 1}`;
  if (shipments.length > MOST_STORES_IN_A_ROW) {
    return `to stores ${listed(
      shipments.map(({ store }) => store + 1),
      4,
    )}`;
  }
  const [first, second] = shipments;
  return `${showFraction(Rational.parse(first.litres))} to store ${first.store + 1}, rest to ${second.store + 1}`;
}

/** Who makes nothing, and where room is left. */
function leftovers({ room }: Region, { parts, made, stored }: Totals): string[] {
  const idle = [...made.keys()].filter((brewery) => made[brewery] === 0n).map((brewery) => brewery + 1);
  const open = [...stored.keys()]
    .filter((store) => stored[store] < BigInt(room[store]) * parts)
    .map((store) => store + 1);
  const storesLine =
    open.length === 0
      ? 'Every store is full.'
      : `Room is left in ${open.length === 1 ? 'store' : 'stores'} ${listed(open)}` +
        `${open.length < room.length ? '; the others are full' : ''}.`;
  if (idle.length === 0) return [storesLine];
  return [`Nothing is made at ${idle.length === 1 ? 'brewery' : 'breweries'} ${listed(idle)}.`, storesLine];
}
