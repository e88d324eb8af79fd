import { Rational } from '../../engines/rational.js';
import { type Region, topPrice } from './model.js';
import type { Piece } from './piece.js';
import { shipExactly } from './shipping.js';
import type { Tier } from './solver.js';
import type { Shipment } from './types.js';

const NONE = -1;

/** The shipments, by brewery and then by store. They form no cycle, so there are fewer than breweries and stores. */
export function buildShipments(region: Region, tiers: readonly Tier[]): Shipment[] {
  const shipments = tiers.flatMap(({ piece, offers, flow = shipExactly(region, piece, offers).flow }) =>
    withoutCycles(piece, flow).flatMap((amount, path) => {
      if (amount === 0n) return [];
      const [brewery, store] = [piece.breweries[piece.pathStart[path]], piece.stores[piece.pathEnd[path]]];
      return [{ brewery, store, litres: new Rational(amount, offers.parts).toString() }];
    }),
  );
  return shipments.sort((one, other) => one.brewery - other.brewery || one.store - other.store);
}

/** A price for each store. Where offers are flat, a tier's lowest price may be below an earlier tier's, and is raised. */
export function buildPrices(region: Region, tiers: readonly Tier[]): string[] {
  const top = new Rational(topPrice(region)).toString();
  const prices = Array.from(region.room, () => top);
  let highest = new Rational(0n);
  for (const { piece, price } of tiers) {
    if (price.compare(highest) > 0) highest = price;
    const text = highest.toString();
    for (const store of piece.stores) prices[store] = text;
  }
  return prices;
}

/**
 * The same totals for every brewery and store, on paths that form a forest. A path that would close a cycle hands its
 * wine to the rest of that cycle, until it or another path is empty.
 */
function withoutCycles({ paths, breweries, stores, pathStart, pathEnd }: Piece, flow: readonly bigint[]): bigint[] {
  const amounts = flow.slice(0, paths.length);
  const parent = new Int32Array(breweries.length + stores.length).fill(NONE);
  const parentPath = new Int32Array(parent.length);
  for (let path = 0; path < paths.length; path++) {
    if (amounts[path] === 0n) continue;
    const [brewery, store] = [pathStart[path], breweries.length + pathEnd[path]];
    makeRoot(brewery, parent, parentPath);
    const climb = [store];
    for (let node = parent[store]; node !== NONE; node = parent[node]) climb.push(node);
    if (climb.pop() === brewery) {
      // The climb alternates between stores and breweries. Paths above stores gain, and paths above breweries lose.
      let [moved, emptied] = [amounts[path], NONE];
      for (const node of climb) {
        if (node < breweries.length && amounts[parentPath[node]] < moved)
          [moved, emptied] = [amounts[parentPath[node]], node];
      }
      for (const node of climb) amounts[parentPath[node]] += node < breweries.length ? -moved : moved;
      amounts[path] -= moved;
      if (emptied === NONE) continue;
      parent[emptied] = NONE;
    }
    parent[brewery] = store;
    parentPath[brewery] = path;
  }
  return amounts;
}

/** Reverses the links from a node up to the root of its tree. */
function makeRoot(start: number, parent: Int32Array, parentPath: Int32Array): void {
  for (let [node, below, path] = [start, NONE, NONE]; node !== NONE; ) {
    const [above, pathAbove] = [parent[node], parentPath[node]];
    parent[node] = below;
    parentPath[node] = path;
    [node, below, path] = [above, node, pathAbove];
  }
}
