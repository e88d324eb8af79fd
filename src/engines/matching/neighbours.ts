/** A graph without its weights. The neighbours of a vertex are `heads` from `firstArc[vertex]` up to `firstArc[vertex + 1]`. */
export interface Neighbours {
  readonly vertices: number;
  readonly firstArc: Int32Array;
  readonly heads: Int32Array;
}

export const NOBODY = -1;

/** Edge `e` joins `ends[2 * e]` and `ends[2 * e + 1]`. Loops are left out. */
export function neighboursOf(vertices: number, ends: Int32Array): Neighbours {
  const firstArc = new Int32Array(vertices + 1);
  countArcs(ends, firstArc);
  accumulate(firstArc);
  return { vertices, firstArc, heads: fillBackwards(ends, firstArc, new Int32Array(firstArc[vertices])) };
}

function countArcs(ends: Int32Array, counts: Int32Array): void {
  for (let half = 0; half < ends.length; half++) if (ends[half] !== ends[half ^ 1]) counts[ends[half]]++;
}

function accumulate(counts: Int32Array): void {
  for (let vertex = 1; vertex < counts.length; vertex++) counts[vertex] += counts[vertex - 1];
}

function fillBackwards(ends: Int32Array, firstArc: Int32Array, heads: Int32Array): Int32Array {
  for (let half = ends.length - 1; half >= 0; half--) {
    if (ends[half] !== ends[half ^ 1]) heads[--firstArc[ends[half ^ 1]]] = ends[half];
  }
  return heads;
}
