// A piece's offers as a flow. Its arcs are the paths, one into each brewery, one out of each store, and the gate's.
import { type CapacityNetwork, certainCut, pushRelabel } from '../../engines/flow/push-relabel.js';
import type { Arcs } from '../../engines/flow/residual-graph.js';
import { type WideFlow, wideMaxFlow } from '../../engines/flow/wide-flow.js';
import type { Region } from './model.js';
import type { Offers } from './offers.js';
import { FIRST_BREWERY, GATE, type Piece, SINK, SOURCE } from './piece.js';

/** Ships as much of the offers as the stores take. The flow starts with the amount on each path. */
export function shipExactly({ room }: Region, piece: Piece, offers: Offers<bigint>): WideFlow {
  const { nodes, from, to } = arcsOf(piece, offers.tied);
  const moreThanAll = BigInt(piece.room + 1) * offers.parts;
  const capacity = piece.paths
    .map(() => moreThanAll)
    .concat(
      offers.amounts,
      piece.stores.map((store) => BigInt(room[store]) * offers.parts),
      offers.leftToTied,
    );
  return wideMaxFlow({ nodes, from, to, capacity, source: SOURCE, sink: SINK });
}

/** What the wine that is left over can reach, when every brewery makes all that it can. */
export function glutAtFullOutput(region: Region, piece: Piece): Uint8Array {
  const amounts = piece.breweries.map((brewery) => region.output[brewery]);
  const offers = { parts: 1, amounts, tied: amounts.map(() => false), leftToTied: 0 };
  return pushRelabel(networkOf(region, piece, offers)).sourceSide;
}

/** What the wine that is left over can reach, unless the rounding of the offers leaves that in doubt. */
export function certainGlut(region: Region, piece: Piece, offers: Offers<number>): Uint8Array | undefined {
  return certainCut(networkOf(region, piece, offers), piece.breweries.length);
}

/** Whether a cut has stores on both its sides. */
export function divides({ breweries }: Piece, sourceSide: Uint8Array): boolean {
  const firstStore = FIRST_BREWERY + breweries.length;
  return sourceSide.includes(0, firstStore) && sourceSide.includes(1, firstStore);
}

function networkOf(
  { room }: Region,
  piece: Piece,
  { parts, amounts, tied, leftToTied }: Offers<number>,
): CapacityNetwork {
  const { paths, breweries, stores } = piece;
  const { nodes, from, to } = arcsOf(piece, tied);
  const capacity = new Float64Array(from.length).fill(Number.MAX_SAFE_INTEGER);
  capacity.set(amounts, paths.length);
  const firstStoreArc = paths.length + breweries.length;
  for (let place = 0; place < stores.length; place++) capacity[firstStoreArc + place] = room[stores[place]] * parts;
  capacity[from.length - 1] = leftToTied;
  return { nodes, from, to, capacity, source: SOURCE, sink: SINK };
}

function arcsOf({ paths, breweries, stores, pathStart, pathEnd }: Piece, tied: readonly boolean[]): Arcs {
  const firstStore = FIRST_BREWERY + breweries.length;
  const from = new Int32Array(paths.length + breweries.length + stores.length + 1);
  const to = new Int32Array(from.length);
  let arc = 0;
  for (; arc < paths.length; arc++) {
    from[arc] = FIRST_BREWERY + pathStart[arc];
    to[arc] = firstStore + pathEnd[arc];
  }
  for (let place = 0; place < breweries.length; place++, arc++) {
    from[arc] = tied[place] ? GATE : SOURCE;
    to[arc] = FIRST_BREWERY + place;
  }
  for (let place = 0; place < stores.length; place++, arc++) {
    from[arc] = firstStore + place;
    to[arc] = SINK;
  }
  from[arc] = SOURCE;
  to[arc] = GATE;
  return { nodes: firstStore + stores.length, from, to };
}
