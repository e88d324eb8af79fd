import { Preflow } from '../../../../engines/flow/preflow.js';
import { Components } from '../network/components.js';
import { type Graph, indicesWhere, NONE, reach, reversed } from '../network/graph.js';
import type { Network } from '../network/network.js';
import type { Formulation, Layer } from './formulation.js';
import type { Constraint } from './relaxation.js';

/** A cut that is broken by less would hardly move the bound. */
const LEAST_BREACH = 0.02;
const NESTED_CUTS = 3;
const MOST_FORK_CUTS = 5;
/** An amount this near a whole number counts as whole. It steers the search; no bound depends on it. */
export const TOLERANCE = 1e-6;
const FLOW_UNITS = 2 ** 20;

type Cuts = Generator<void, Constraint[]>;

/** Constraints that every plan obeys and these amounts break. Whole amounts that break none hold a walk in each layer. */
export function* findCuts(network: Network, { layers, byWalker }: Formulation, amounts: Float64Array): Cuts {
  const { start, goal, acyclic, teams } = network;
  if (acyclic && byWalker) return [];
  const found: Constraint[][] = [];
  for (const layer of layers) {
    const forward = new Support(network, layer, amounts);
    const backward = new Support(reversed(network), layer, amounts);
    const detached = (yield* valueCuts(network, forward, goal)).concat(yield* valueCuts(network, backward, start));
    found.push(detached);
    for (const usable of byWalker ? [undefined] : teams.map((team) => team.usable)) {
      found.push(routeCuts(backward, goal, start, usable), routeCuts(forward, start, goal, usable));
      yield;
    }
    if (byWalker && detached.length === 0) found.push(yield* forkCuts(network, forward));
  }
  const distinct = new Map(found.flat().map((cut) => [`${cut.plus.join()}-${cut.minus.join()}`, cut]));
  return [...distinct.values()];
}

/** A team leaves every set that holds one end of its walk but not the other. Each cut found is filled to find the next. */
function routeCuts(support: Support, source: number, sink: number, usable?: Uint8Array): Constraint[] {
  const cuts: Constraint[] = [];
  const amount = support.amount.slice();
  const capacityOf = (arc: number): number => (usable?.[arc] === 0 ? 0 : amount[arc]);
  while (source !== sink && cuts.length < NESTED_CUTS) {
    const inside = support.bottleneck(source, sink, 1 - LEAST_BREACH, capacityOf);
    if (!inside) break;
    const border = support.border(inside).filter((arc) => usable?.[arc] !== 0);
    cuts.push({ plus: border.map((arc) => support.layer[arc]), minus: [], least: 1 });
    if (border.every((arc) => amount[arc] <= TOLERANCE)) break;
    for (const arc of border) amount[arc] = 1;
  }
  return cuts;
}

/** Whoever collects a value leaves every set that holds its far end but not the end of the walk. */
function* valueCuts({ gain }: Network, support: Support, end: number): Cuts {
  const { graph, layer, amount } = support;
  const cuts: Constraint[] = [];
  const settled = reach(reversed(graph), end, support.marksAbove(1 - LEAST_BREACH));
  const values = support.arcs.filter((arc) => gain[arc] > 0).sort((a, b) => amount[b] - amount[a]);
  for (const value of values) {
    if (settled[graph.to[value]]) continue;
    settled[graph.to[value]] = 1;
    const inside = support.bottleneck(graph.to[value], end, amount[value] - LEAST_BREACH, (arc) => amount[arc]);
    if (inside) {
      cuts.push({ plus: support.border(inside).map((arc) => layer[arc]), minus: [layer[value]], least: 0 });
      for (let point = 0; point < graph.points; point++) settled[point] |= inside[point];
    }
    yield;
  }
  return cuts;
}

/**
 * A walk that collects two values leads from one to the other. So if neither reaches the other in the support, the
 * walk must leave what one of them reaches.
 */
function* forkCuts({ gain, from, to }: Network, support: Support): Cuts {
  const { graph, layer, amount } = support;
  const present = support.marksAbove(TOLERANCE);
  const { label } = new Components(graph).findAll(present);
  // In this order the values of a chain follow one another, so only neighbours need be compared.
  const values = support.arcs
    .filter((arc) => gain[arc] > 0 && amount[arc] > 0.5 + LEAST_BREACH)
    .sort((a, b) => label[from[b]] - label[from[a]] || label[to[b]] - label[to[a]]);
  const cuts: Constraint[] = [];
  for (let place = 1; place < values.length && cuts.length < MOST_FORK_CUTS; place++) {
    const [one, other] = [values[place - 1], values[place]];
    if (label[to[one]] === label[from[other]]) continue;
    const [afterOne, afterOther] = [one, other].map((value) => reach(graph, to[value], present));
    yield;
    if (afterOne[from[other]] || afterOther[from[one]]) continue;
    const border = new Set(support.border(afterOne).concat(support.border(afterOther)));
    cuts.push({ plus: Array.from(border, (arc) => layer[arc]), minus: [layer[one], layer[other]], least: -1 });
  }
  return cuts;
}

/** The arcs of which one layer of a relaxed solution has anything, seen in one direction. */
class Support {
  /** By arc. */
  readonly amount: Float64Array;
  readonly arcs: readonly number[];
  private readonly from: Int32Array;
  private readonly to: Int32Array;

  constructor(
    readonly graph: Graph,
    readonly layer: Layer,
    amounts: Float64Array,
  ) {
    this.amount = new Float64Array(layer.length);
    for (let arc = 0; arc < layer.length; arc++) if (layer[arc] !== NONE) this.amount[arc] = amounts[layer[arc]];
    this.arcs = indicesWhere(layer.length, (arc) => this.amount[arc] > TOLERANCE);
    this.from = Int32Array.from(this.arcs, (arc) => graph.from[arc]);
    this.to = Int32Array.from(this.arcs, (arc) => graph.to[arc]);
  }

  /** 1 for each arc with more than `least`. */
  marksAbove(least: number): Uint8Array {
    const marks = new Uint8Array(this.amount.length);
    for (const arc of this.arcs) if (this.amount[arc] > least) marks[arc] = 1;
    return marks;
  }

  /** The smallest set round `source` that the least flow leaves for `sink`, if that is less than `needed`. */
  bottleneck(
    source: number,
    sink: number,
    needed: number,
    capacityOf: (arc: number) => number,
  ): Uint8Array | undefined {
    const { arcs, from, to } = this;
    const capacity = new Float64Array(arcs.length);
    for (let place = 0; place < arcs.length; place++)
      capacity[place] = Math.round(capacityOf(arcs[place]) * FLOW_UNITS);
    const preflow = new Preflow({ nodes: this.graph.points, from, to, capacity, source, sink });
    return preflow.excess[sink] < needed * FLOW_UNITS ? preflow.sourceSide() : undefined;
  }

  /** The layer's arcs that leave a set of points. */
  border(inside: Uint8Array): number[] {
    const { points, to, leaving } = this.graph;
    const arcs: number[] = [];
    for (let point = 0; point < points; point++) {
      if (!inside[point]) continue;
      for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
        const arc = leaving.items[slot];
        if (!inside[to[arc]] && this.layer[arc] !== NONE) arcs.push(arc);
      }
    }
    return arcs;
  }
}
