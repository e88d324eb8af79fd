import type { Region } from './model.js';

export const SOURCE = 0;
export const SINK = 1;
/** Breweries whose every litre costs exactly the price share one supply, which comes through this node. */
export const GATE = 2;
export const FIRST_BREWERY = 3;

/**
 * Some paths with the breweries and stores at their ends, to be settled apart from the rest.
 * As a network, its nodes are the three above, the breweries and the stores, in that order.
 */
export interface Piece {
  readonly paths: readonly number[];
  readonly breweries: readonly number[];
  readonly stores: readonly number[];
  /** For each path, the places of its ends in `breweries` and `stores`. */
  readonly pathStart: readonly number[];
  readonly pathEnd: readonly number[];
  /** The litres that the stores hold together. */
  readonly room: number;
}

/** Makes pieces of a region, each in time that depends on its own size alone. */
export class Cutter {
  private readonly region: Region;
  /** A member's place in the piece being built. An entry left from an earlier piece does not point back to it. */
  private readonly breweryPlace: Int32Array;
  private readonly storePlace: Int32Array;

  constructor(region: Region) {
    this.region = region;
    this.breweryPlace = new Int32Array(region.output.length);
    this.storePlace = new Int32Array(region.room.length);
  }

  whole(): Piece {
    return this.pieceOf([...this.region.pathStore.keys()]);
  }

  /**
   * The stores on the source's side of a minimum cut are the cheap piece, and the others the dear one. A brewery that
   * reaches a dear store sells only there, so its paths to cheap stores belong to neither.
   */
  split({ paths, breweries, pathStart, pathEnd }: Piece, sourceSide: Uint8Array): { cheap: Piece; dear: Piece } {
    const firstStore = FIRST_BREWERY + breweries.length;
    const sellsDear = new Uint8Array(breweries.length);
    const dear: number[] = [];
    const cheap: number[] = [];
    for (let path = 0; path < paths.length; path++) {
      if (sourceSide[firstStore + pathEnd[path]] === 1) continue;
      sellsDear[pathStart[path]] = 1;
      dear.push(paths[path]);
    }
    for (let path = 0; path < paths.length; path++) if (sellsDear[pathStart[path]] === 0) cheap.push(paths[path]);
    return { cheap: this.pieceOf(cheap), dear: this.pieceOf(dear) };
  }

  private pieceOf(paths: readonly number[]): Piece {
    const { breweryPlace, storePlace, region } = this;
    const { pathBrewery, pathStore } = region;
    const breweries: number[] = [];
    const stores: number[] = [];
    const pathStart: number[] = [];
    const pathEnd: number[] = [];
    let room = 0;
    for (let path = 0; path < paths.length; path++) {
      const brewery = pathBrewery[paths[path]];
      const store = pathStore[paths[path]];
      if (breweries[breweryPlace[brewery]] !== brewery) breweryPlace[brewery] = breweries.push(brewery) - 1;
      if (stores[storePlace[store]] !== store) {
        storePlace[store] = stores.push(store) - 1;
        room += region.room[store];
      }
      pathStart[path] = breweryPlace[brewery];
      pathEnd[path] = storePlace[store];
    }
    return { paths, breweries, stores, pathStart, pathEnd, room };
  }
}
