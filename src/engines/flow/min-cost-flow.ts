import { ceilingAbove } from '../input/ceiling.js';
import { markedNodes, toList } from '../plain-data.js';
import { costsOnGrid, type GridCosts } from './costs.js';
import { cheapestOnGrid, type GridFlow } from './grid-flow.js';
import { type OneWayNetwork, oneWay } from './one-way.js';
import { UNREACHED, waysFrom } from './paths.js';
import { type AnyCostInput, readCosts } from './read-costs.js';
import { type OptimalFlow, roundingOf, totalCost } from './totals.js';
import type {
  CheapestFlow,
  CheapestShipment,
  CostArc,
  MinCostFlowInput,
  MinCostFlowResult,
  NamedNetwork,
  NoFlow,
  NumberedNetwork,
  Shipment,
  Supplies,
} from './types.js';
import { refuseIfUnbounded } from './unbounded.js';

type Numbered = NumberedNetwork<CostArc>;
type Named = NamedNetwork<CostArc<string>>;
type AnyNode = number | string;

/**
 * The cheapest flow that meets every `supply`, or that takes an `amount` (by default, the most) from `source` to `sink`,
 * with potentials that prove it. Negative costs and cycles are fine. A malformed network throws `InputError`, and so
 * does a path or a cycle that makes the answer unbounded.
 */
export function minCostFlow(input: Numbered & Supplies): CheapestFlow | NoFlow;
export function minCostFlow(input: Named & Supplies<string>): CheapestFlow<string> | NoFlow<string>;
export function minCostFlow(input: Numbered & Shipment): CheapestShipment | NoFlow;
export function minCostFlow(input: Named & Shipment<string>): CheapestShipment<string> | NoFlow<string>;
export function minCostFlow(input: MinCostFlowInput): MinCostFlowResult;
export function minCostFlow(input: AnyCostInput): MinCostFlowResult | CheapestFlow<AnyNode> | NoFlow<AnyNode> {
  const given = readCosts(input);
  const { naming, amount } = given;
  const network = oneWay(given);
  const { found, costs } = solve(network);
  if (found.status === 'infeasible') return { status: 'infeasible', cut: naming.labels(markedNodes(found.stranded)) };
  const flow = withinBounds(network, found);
  const exact = totalCost(network.cost, costs, flow, found);
  return {
    status: 'optimal',
    cost: exact.toNumber(),
    ...(amount === undefined ? largestPart(network, found) : { value: amount + 0 }),
    flow: toList(network.netFlow(flow)),
    potentials: naming.keyed(toList(costs.grid.allToNumbers(found.potentials))),
    exact,
    rounding: roundingOf(network, costs, found),
  };
}

/** Solves again for as long as huge costs that go unused force the others to be rounded. */
function solve(network: OneWayNetwork, cost = network.cost): { found: GridFlow; costs: GridCosts } {
  const costs = costsOnGrid(network, cost, network.largest ? 4 : 1);
  const found = cheapestOnGrid(network, costs.steps);
  if (found.status === 'infeasible' || costs.grid.error === 0) return { found, costs };
  // A small gain may have been rounded away.
  refuseIfUnbounded({ ...network, cost });
  const reach = cost.reduce((most, own, arc) => Math.max(most, found.flow[arc] > 0 ? own : 0, -own), 0);
  const greatest = cost.reduce((most, own) => Math.max(most, own), 0);
  const ceiling = ceilingAbove(reach, network.nodes, greatest);
  if (ceiling === Infinity) return { found, costs };
  const finer = solve(
    network,
    cost.map((own) => Math.min(own, ceiling)),
  );
  // Amounts that were rounded away can come to light, and need a huge cost after all.
  const isSpoilt =
    finer.found.status === 'optimal' && finer.found.flow.some((amount, arc) => amount > 0 && cost[arc] > ceiling);
  return isSpoilt ? { found, costs } : finer;
}

/** In the user's numbers. If bounds had to be rounded outwards, they hold all the same, and a balance is off instead. */
function withinBounds({ capacity, lower }: OneWayNetwork, { grid, flow }: OptimalFlow): Float64Array {
  const amounts = grid.allToNumbers(flow);
  if (grid.error === 0) return amounts;
  return amounts.map((amount, arc) => Math.max(lower ? lower[arc] : 0, Math.min(capacity[arc], amount)));
}

/** The value of a largest flow, and the nodes to which the source could still send more. */
function largestPart(network: OneWayNetwork, found: OptimalFlow): { value: number; cut: AnyNode[] } | undefined {
  const { grid, flow, capacity, lower, value } = found;
  if (network.largest === undefined || value === undefined) return undefined;
  const hasRoom = (arc: number): boolean => flow[arc] < capacity[arc];
  const hasSpare = (arc: number): boolean => flow[arc] > (lower ? lower[arc] : 0);
  const wayIn = waysFrom(network, network.largest.source, hasRoom, hasSpare);
  const cut = [...wayIn.keys()].filter((node) => wayIn[node] !== UNREACHED);
  return { value: grid.toNumber(value), cut: network.naming.labels(cut) };
}
