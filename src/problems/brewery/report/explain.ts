import { Rational } from '../../../engines/rational.js';
import { counted, grouped } from '../../../text/wording.js';
import { named, paragraphs, planTable, prose, shortList } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { MARGIN_NOTE, showFormula } from '../formats/wording.js';
import { marginAt, type Region, type Result } from '../model.js';
import type { Shipment } from '../types.js';
import { type Totals, totalsOf } from '../verifier.js';
import { tellFraction } from './fractions.js';
import { explainWhyBest } from './why-best.js';

const ROUNDING_NOTE = '≈ marks a long fraction that is shown rounded; --full shows it exactly.';

export function explain(region: Region, result: Result, options: ReportOptions): string {
  const { shipments } = result.plan;
  const totals = totalsOf(region, shipments);
  const task = [
    `Wine from ${counted(region.output.length, 'brewery', 'breweries')} can go along ` +
      `${counted(region.pathStore.length, 'path')} to ${counted(region.room.length, 'store')}.`,
    'The aim is to store as much as possible, and then to pay as little as possible for making it.',
  ];
  const table = breweryTable(region, shipments, totals, options);
  const cost = tellFraction(Rational.parse(result.value.cost), options, 44);
  const total = `In all: ${counted(result.value.litres, 'litre')} at a cost of ${cost}.`;
  const why = explainWhyBest(region, result, totals, options);
  const notes = [
    ...leftovers(region, totals, options).map((line) => prose(line)),
    ...(table.length > 0 ? [MARGIN_NOTE] : []),
    ...([...table, total, why].some((line) => line.includes('≈')) ? [ROUNDING_NOTE] : []),
  ];
  return paragraphs(task, table, notes, total, why);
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
    names: ['Brewery'],
    noun: 'breweries',
    count: working.length,
    most: 30,
    row(index) {
      const brewery = working[index];
      const litres = new Rational(made[brewery], parts);
      return [
        brewery + 1,
        grouped(showFormula(region, brewery)),
        `${tellFraction(litres, options)} of ${grouped(region.output[brewery])}`,
        tellFraction(marginAt(region, brewery, litres), options),
        tellFraction(new Rational(costs[brewery], parts * parts), options),
        tellFraction(new Rational(runningCosts[index], parts * parts), options),
        destinations(
          shipments.filter((shipment) => shipment.brewery === brewery),
          options,
        ),
      ];
    },
  });
}

function destinations(shipments: readonly Shipment[], options: ReportOptions): string {
  if (shipments.length === 1) return `all to store ${shipments[0].store + 1}`;
  const sent = ({ litres, store }: Shipment): string =>
    `${tellFraction(Rational.parse(litres), options)} to store ${store + 1}`;
  if (shipments.length === 2) return `${sent(shipments[0])}, rest to ${shipments[1].store + 1}`;
  return options.full ? shortList(shipments, sent, options) : `to ${counted(shipments.length, 'store')} (see --full)`;
}

/** Who makes nothing, and where room is left. */
function leftovers({ room }: Region, { parts, made, stored }: Totals, options: ReportOptions): string[] {
  const idle = [...made.keys()].filter((brewery) => made[brewery] === 0n);
  const open = [...stored.keys()].filter((store) => stored[store] < BigInt(room[store]) * parts);
  const storesLine =
    open.length === 0
      ? 'Every store is full.'
      : `Room is left in ${named(['store'], open, options)}${open.length < room.length ? '; the others are full' : ''}.`;
  if (idle.length === 0) return [storesLine];
  return [`Nothing is made at ${named(['brewery', 'breweries'], idle, options)}.`, storesLine];
}
