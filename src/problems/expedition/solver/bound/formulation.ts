import { listOf } from '../../model.js';
import { Components } from '../network/components.js';
import { indicesWhere, NONE, reversed } from '../network/graph.js';
import type { Network } from '../network/network.js';
import type { Constraint } from './relaxation.js';

/** A column for each arc, or NONE, that says whether one walker, or any of them, travels it. */
export type Layer = Int32Array;

/** An integer program for the network. Its first columns are the arcs, and say whether anyone travels each. */
export interface Formulation {
  readonly gains: Float64Array;
  readonly constraints: readonly Constraint[];
  /** One for each walker, or one for all. */
  readonly layers: readonly Layer[];
  /** Whether each layer is a single walk. */
  readonly byWalker: boolean;
  /** Whether every whole solution that no cut excludes is a plan. Otherwise it gives only a bound. */
  readonly complete: boolean;
}

/** One layer for all walkers. That says everything if there are no values or only one walker. */
export function sharedFormulation(network: Network): Formulation {
  const { gain, walkers, hasValues } = network;
  const layer = Int32Array.from(gain.keys());
  const byWalker = hasValues && walkers.length === 1;
  const constraints = byWalker ? balances(network, layer, walkers[0].usable) : [];
  return {
    gains: gain,
    constraints: constraints.concat(valuesAttached(network, layer)),
    layers: [layer],
    byWalker,
    complete: byWalker || !hasValues,
  };
}

/** A layer for each walker. A toll is paid if any of them travels it, and a value is earned only then. */
export function walkerFormulation(network: Network): Formulation {
  const { gain, walkers, acyclic } = network;
  let columns = gain.length;
  const layers = walkers.map(({ usable }) => Int32Array.from(usable, (mark) => (mark ? columns++ : NONE)));
  const links = Array.from(gain).flatMap((amount, arc): Constraint[] => {
    const uses = layers.map((layer) => layer[arc]).filter((column) => column !== NONE);
    if (amount < 0) return uses.map((use) => ({ plus: [arc], minus: [use], least: 0 }));
    return [{ plus: uses, minus: [arc], least: 0 }];
  });
  const walks = layers.flatMap((layer, walker) =>
    balances(network, layer, walkers[walker].usable).concat(acyclic ? [] : valuesAttached(network, layer)),
  );
  const gains = new Float64Array(columns);
  gains.set(gain);
  return { gains, constraints: links.concat(walks), layers, byWalker: true, complete: true };
}

/** A walk enters each strong component at most once, and leaves it again unless the goal is there. */
function balances(network: Network, layer: Layer, usable: Uint8Array): Constraint[] {
  const { from, to, start, goal } = network;
  const { label, count } = new Components(network).findAll(usable);
  const rows = Array.from({ length: count }, (_, component) => ({
    plus: [] as number[],
    minus: [] as number[],
    least: Number(component === label[start]) - Number(component === label[goal]),
    exact: true,
  }));
  for (const [arc, column] of layer.entries()) {
    if (column === NONE || label[from[arc]] === label[to[arc]]) continue;
    rows[label[from[arc]]].plus.push(column);
    rows[label[to[arc]]].minus.push(column);
  }
  return rows.filter(({ plus, minus }) => plus.length + minus.length > 0);
}

/** Beyond this many arcs at a point, its rows are left for the cuts to find when they matter. */
const MOST_ENTRIES_AT_A_POINT = 2000;

/** Some arc leads to each value that is collected, and some arc leads on from it. */
function valuesAttached(network: Network, layer: Layer): Constraint[] {
  const { gain, start, goal } = network;
  const values = indicesWhere(gain.length, (arc) => gain[arc] > 0 && layer[arc] !== NONE);
  return [network, reversed(network)].flatMap(({ from, leaving, entering }, side) =>
    values.flatMap((value) => {
      const point = from[value];
      const before = listOf(entering, point);
      if (point === [start, goal][side] || before.length * listOf(leaving, point).length > MOST_ENTRIES_AT_A_POINT)
        return [];
      const plus = Array.from(
        before.filter((arc) => from[arc] !== point),
        (arc) => layer[arc],
      );
      return [{ plus: plus.filter((column) => column !== NONE), minus: [layer[value]], least: 0 }];
    }),
  );
}
