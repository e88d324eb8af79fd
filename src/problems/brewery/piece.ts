import type { Bend } from './solver/supply-curves.js';
import { isGlutted, type Link, type Receiver, type Supplier } from './solver/transport.js';

/** Breweries and stores that are settled apart from the rest. Each brewery has a path, and only to these stores. */
export interface Piece {
  readonly breweries: Supplier[];
  readonly stores: readonly Receiver[];
  /** Those of its breweries, by price. */
  readonly bends: Bend[];
}

export interface Halves {
  readonly cheap: Piece;
  readonly dear: Piece;
}

/**
 * The stores with a glut are the cheap piece, and the others the dear one. A brewery that reaches a dear store sells
 * only there, so it loses its paths to cheap stores. Gives nothing unless there are stores of both kinds.
 */
export function splitAtGlut({ breweries, stores, bends }: Piece): Halves | undefined {
  const glutted = stores.filter(isGlutted);
  if (glutted.length === 0 || glutted.length === stores.length) return undefined;
  const cheap: Piece = { breweries: [], stores: glutted, bends: [] };
  const dear: Piece = { breweries: [], stores: stores.filter((store) => !isGlutted(store)), bends: [] };
  for (let place = 0; place < breweries.length; place++) {
    const brewery = breweries[place];
    const dearPaths = brewery.links.filter(leadsToDear);
    if (dearPaths.length > 0) brewery.links = dearPaths;
    (dearPaths.length > 0 ? dear : cheap).breweries.push(brewery);
  }
  for (let index = 0; index < bends.length; index++) {
    (leadsToDear(bends[index].brewery.links[0]) ? dear : cheap).bends.push(bends[index]);
  }
  return { cheap, dear };
}

function leadsToDear(path: Link): boolean {
  return !isGlutted(path.receiver);
}
