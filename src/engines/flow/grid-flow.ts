// A cheapest flow of a user's amounts, found by the methods for whole ones.
import type { Grid } from '../input/grid.js';
import { EXACT } from '../plain-data.js';
import { amountGrid, capacityInSteps, isWorthRefining, refuseOverflow } from './amounts.js';
import { type BoundedNetwork, type BoundedResult, boundedFlow, forcedAmount } from './bounded-flow.js';
import { extended, sumOf } from './network.js';
import type { OneWayNetwork } from './one-way.js';
import { refuseIfUnbounded } from './unbounded.js';

/** A result whose amounts count in steps of `grid`, which was fitted to amounts up to `span`. */
export type GridFlow = BoundedResult & {
  readonly grid: Grid;
  readonly span: number;
  /** The bounds in steps. */
  readonly capacity: Float64Array;
  readonly lower?: Float64Array;
};

/** `cost` is whole. The grid is first fitted to the most that could flow, and then, if it must round, to what does. */
export function cheapestOnGrid(network: OneWayNetwork, cost: Float64Array): GridFlow {
  const forced = forcedAmount(network) * (network.largest ? 2 : 1);
  const ample = Math.min(Number.MAX_VALUE, 2 * (forced + unforcedAmount(network, network.largest !== undefined)));
  const gridFor = (span: number): Grid =>
    amountGrid(span, network.capacity, network.supply, network.lower ?? new Float64Array(0));
  const solve = (span: number, grid = gridFor(span)): GridFlow => onGrid({ ...network, cost }, grid, span);
  if (forced === Infinity) refuseOverflow();
  // Wide arcs are seldom full, so whole numbers get their chance even if they could add up to too much.
  let found = solve(forced <= EXACT ? Math.min(ample, EXACT) : ample);
  if (overflows(network, cost, found)) {
    refuseIfUnbounded(network);
    found = solve(ample);
    if (overflows(network, cost, found)) refuseOverflow();
  }
  while (found.status === 'optimal' && found.grid.error > 0) {
    // Rounding a bound or a supply moves the best flow by at most a step.
    const most = found.flow.reduce((high, amount) => Math.max(high, amount), Math.abs(found.value ?? 0));
    const span = forced + found.grid.toNumber(most + 2 * (network.nodes + cost.length));
    if (!(span < found.span) || !isWorthRefining(found.grid, gridFor(span))) break;
    const finer = solve(span);
    if (overflows(network, cost, finer)) break;
    found = finer;
  }
  return found;
}

/**
 * The most that a best flow adds to the forced amount. Each of its cycles has an arc of negative cost. Each also has an
 * arc with a capacity, and so has each path of a largest flow, or else the answer is unbounded.
 */
export function unforcedAmount({ capacity, cost }: BoundedNetwork, withPaths: boolean): number {
  let limited = 0;
  let gainful = 0;
  for (let arc = 0; arc < cost.length; arc++) {
    if (capacity[arc] < Infinity) limited += capacity[arc];
    if (cost[arc] < 0) gainful += capacity[arc];
  }
  return withPaths ? limited : Math.min(limited, gainful);
}

/** Whether the flow is held back by the grid's range, and not by the user's capacities. */
function overflows({ from, to, capacity }: BoundedNetwork, cost: Float64Array, found: GridFlow): boolean {
  if (found.status === 'infeasible') return false;
  const { span, potentials } = found;
  for (let arc = 0; arc < cost.length; arc++) {
    if (capacity[arc] > span && cost[arc] + potentials[from[arc]] < potentials[to[arc]]) return true;
  }
  return found.value === Infinity;
}

/**
 * Bounds are rounded inwards, so that the flow keeps them. Should that leave no flow, as when three arcs of 1/3 must
 * carry 1, they are rounded outwards: rounding alone never makes a network infeasible.
 */
function onGrid(network: BoundedNetwork, grid: Grid, span: number): GridFlow {
  const below = (amount: number): number => Math.min(EXACT, grid.stepsBelow(amount));
  const above = (amount: number): number => Math.min(EXACT, grid.stepsAbove(amount));
  const solve = (capacity: Float64Array, lower?: Float64Array): GridFlow => {
    const result = withRoundedSupplies({ ...network, capacity, lower }, grid);
    return { ...result, grid, span, capacity, lower };
  };
  const capacity = capacityInSteps(network.capacity, grid, span, EXACT);
  const lower = network.lower?.map(above);
  if (grid.error === 0) return solve(capacity, lower);
  const inwards = lower?.some((least, arc) => least > capacity[arc]) ? undefined : solve(capacity, lower);
  return inwards?.status === 'optimal' ? inwards : solve(network.capacity.map(above), network.lower?.map(below));
}

/** A supply between two steps may take either, so that they add up to 0: an extra node hands out the odd steps. */
function withRoundedSupplies(network: BoundedNetwork, grid: Grid): BoundedResult {
  const { nodes, from, to, capacity, cost, lower } = network;
  if (grid.error === 0) return boundedFlow({ ...network, supply: grid.allToSteps(network.supply) });
  const supply = network.supply.map((amount) => grid.stepsBelow(amount));
  const between = [...supply.keys()].filter((node) => !grid.holds(network.supply[node]));
  const odd = -sumOf(supply);
  if (odd < 0 || odd > between.length) return { status: 'infeasible', stranded: new Uint8Array(nodes).fill(1) };
  const each = (amount: number): number[] => between.map(() => amount);
  const result = boundedFlow({
    ...network,
    nodes: nodes + 1,
    from: extended(from, each(nodes)),
    to: extended(to, between),
    capacity: extended(capacity, each(1)),
    cost: extended(cost, each(0)),
    lower: lower && extended(lower, each(0)),
    supply: extended(supply, [odd]),
  });
  if (result.status === 'infeasible') return { ...result, stranded: result.stranded.subarray(0, nodes) };
  return { ...result, flow: result.flow.subarray(0, from.length), potentials: result.potentials.subarray(0, nodes) };
}
