// What a cheapest flow costs, exactly, and by how much rounding can have made it miss the best.
import type { Rational } from '../rational.js';
import { type BoundedNetwork, forcedAmount } from './bounded-flow.js';
import type { GridCosts } from './costs.js';
import { type GridFlow, unforcedAmount } from './grid-flow.js';
import { mostPathCost } from './network.js';

export type OptimalFlow = GridFlow & { readonly status: 'optimal' };

/** Of `flow`, which is `found` in the user's numbers, at the user's costs. */
export function totalCost(cost: Float64Array, costs: GridCosts, flow: Float64Array, found: OptimalFlow): Rational {
  if (found.grid.error === 0) return costs.grid.total(cost, found.flow).multiply(found.grid.step);
  return costs.grid.totalAt(cost, found.grid, flow);
}

export function roundingOf(network: BoundedNetwork, costs: GridCosts, found: OptimalFlow): number {
  return fromCosts(network, costs, found) + fromAmounts(network, found);
}

/**
 * Costs were rounded up by less than a step. So only an arc of reduced cost 0 can be truly worth more flow, by less
 * than a step for each unit that it could still take.
 */
function fromCosts(network: BoundedNetwork, { grid, steps }: GridCosts, found: OptimalFlow): number {
  if (grid.error === 0) return 0;
  const { from, to, capacity, cost } = network;
  const { potentials, value = 0 } = found;
  const most = forcedAmount(network) + unforcedAmount(network, false) + Math.abs(found.grid.toNumber(value));
  let units = 0;
  for (let arc = 0; arc < cost.length; arc++) {
    const isFree = steps[arc] + potentials[from[arc]] === potentials[to[arc]];
    if (isFree && !grid.holds(cost[arc])) units += Math.min(capacity[arc], most);
  }
  return grid.rounding(units);
}

/**
 * Moving a bound or a supply by a step reroutes at most a step along a path. It may change the largest flow by as much,
 * and then be taken back to keep a bound. A path counts as at least 1, so that this also covers `value` and balances.
 */
function fromAmounts(network: BoundedNetwork, { grid, span }: OptimalFlow): number {
  if (grid.error === 0) return 0;
  const { capacity, supply, lower = new Float64Array(0) } = network;
  const isMoved = (amount: number): boolean => amount <= span && !grid.holds(amount);
  const moved = [capacity, supply, lower].reduce((count, amounts) => count + amounts.filter(isMoved).length, 0);
  return moved === 0 ? 0 : grid.rounding(3 * moved) * Math.max(1, mostPathCost(network, network.cost));
}
