import type { Scanner } from '../../../text/scanner.js';
import { BREWERIES, LINEAR_COST, OUTPUT, PATH_MARK, PATHS, QUADRATIC_COST, ROOM, STORES } from '../limits.js';
import type { Region } from '../model.js';
import type { Value } from '../types.js';

/** A file holds one region. */
export function read(scanner: Scanner): Region[] {
  const breweries = scanner.count(BREWERIES, 3);
  const stores = scanner.count(STORES, 1 + breweries);
  scanner.endLine();
  const [quadraticCost, linearCost, output] = scanner.columns(breweries, [QUADRATIC_COST, LINEAR_COST, OUTPUT]);
  const room = scanner.list(stores, ROOM);
  const table = scanner.mark();
  const marks = scanner.list(stores, PATH_MARK, breweries);
  const pathBrewery: number[] = [];
  const pathStore: number[] = [];
  for (let cell = marks.indexOf(1); cell >= 0; cell = marks.indexOf(1, cell + 1)) {
    if (pathStore.length === PATHS.max) scanner.failAt(table, cell, `expected at most ${PATHS.max} paths, found more`);
    pathBrewery.push(Math.floor(cell / stores));
    pathStore.push(cell % stores);
  }
  scanner.end();
  const paths = { pathBrewery: new Int32Array(pathBrewery), pathStore: new Int32Array(pathStore) };
  return [{ quadraticCost, linearCost, output, room, ...paths }];
}

export function format(results: readonly { value: Value }[]): string {
  return results.map(({ value }) => `${value.litres}\n${value.cost}\n`).join('');
}
