// Networks as the algorithms take them: in columns, in whole numbers, and unchecked.

/** Arc `i` leads from `from[i]` to `to[i]`. The columns are equally long, and are never changed. */
export interface Arcs {
  readonly nodes: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** Two different nodes. */
export interface Terminals {
  readonly source: number;
  readonly sink: number;
}

export interface CapacityNetwork extends Arcs, Terminals {
  /** From 0 to 2^53. */
  readonly capacity: Float64Array;
}

export interface CostNetwork extends Arcs {
  /** From 0 to 2^53 - 1. */
  readonly capacity: Float64Array;
  /** Their `mostPathCost` is at most 2^50. */
  readonly cost: Float64Array;
  /** For each node; positive at sources. The supplies add up to at most 2^53 - 1, and so do the demands. */
  readonly supply: Float64Array;
}

/** No path or cycle costs more, whichever way it takes each arc: it leaves each node at most once. */
export function mostPathCost({ nodes, from, to }: Arcs, cost: Float64Array): number {
  const dearest = new Float64Array(nodes);
  for (let arc = 0; arc < cost.length; arc++) {
    const size = Math.abs(cost[arc]);
    if (size > dearest[from[arc]]) dearest[from[arc]] = size;
    if (size > dearest[to[arc]]) dearest[to[arc]] = size;
  }
  return sumOf(dearest);
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** The column with more entries at its end. */
export function extended<Column extends Int32Array | Float64Array>(column: Column, more: ArrayLike<number>): Column;
export function extended(column: Int32Array | Float64Array, more: ArrayLike<number>): Int32Array | Float64Array {
  if (more.length === 0) return column;
  const longer = new (column instanceof Int32Array ? Int32Array : Float64Array)(column.length + more.length);
  longer.set(column);
  longer.set(more, column.length);
  return longer;
}
