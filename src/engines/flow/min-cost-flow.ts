import {
  type Arc,
  checkArc,
  checkSize,
  EXACT,
  isWhole,
  markedNodes,
  refuse,
  refuseTotal,
  refuseWhole,
  toList,
} from '../plain-data.js';
import { type CostNetwork, networkSimplex } from './network-simplex.js';

export interface MinCostFlowArc extends Arc {
  /** For each unit of flow. It may be negative. */
  readonly cost: number;
  /** The least that the arc must carry; 0 if absent. */
  readonly lower?: number;
}

export interface MinCostFlowInput {
  /** How many there are. They are numbered from 0. */
  readonly nodes: number;
  readonly arcs: readonly MinCostFlowArc[];
  /** For each node, what must flow out less what flows in: positive at sources, negative at sinks. */
  readonly supply: readonly number[];
}

export type MinCostFlowResult =
  | {
      status: 'optimal';
      cost: number;
      /** The amount on each arc, in the order of `arcs`. */
      flow: number[];
      /**
       * One for each node. They prove that no flow is cheaper: `cost + potentials[from] - potentials[to]` is at least
       * 0 on every arc that could carry more, and at most 0 on every arc that could carry less. Any other flow
       * differs by cycles, round which the potentials cancel.
       */
      potentials: number[];
    }
  | {
      status: 'infeasible';
      /**
       * Nodes, ascending, whose total supply is more than the capacities of the arcs that leave them, less the lower
       * bounds of those that enter. If the supplies do not add up to 0, it holds every node.
       */
      cut: number[];
    };

/** Potentials and reduced costs stay within 8 times the number of nodes times the largest cost. */
const MOST_NODES_TIMES_COST = 2 ** 50;

/**
 * The cheapest flow that meets every supply and bound, with potentials that prove it. Negative costs and cycles are
 * fine. Numbers that are not whole, or whose sums could pass 2^53 - 1, throw `InputError`.
 */
export function minCostFlow(input: MinCostFlowInput): MinCostFlowResult {
  const result = networkSimplex(readNetwork(input));
  if (result.status === 'infeasible') return { status: 'infeasible', cut: markedNodes(result.stranded) };
  return { status: 'optimal', cost: result.cost, flow: toList(result.flow), potentials: toList(result.potentials) };
}

function readNetwork(input: MinCostFlowInput): CostNetwork {
  checkSize(input);
  const { nodes, arcs } = input;
  const network = {
    nodes,
    supply: readSupply(input),
    from: new Int32Array(arcs.length),
    to: new Int32Array(arcs.length),
    capacity: new Float64Array(arcs.length),
    cost: new Float64Array(arcs.length),
    lower: new Float64Array(arcs.length),
  };
  readArcs(arcs, network);
  checkTotalCost(network, forcedFlow(network) + profitableFlow(network));
  return network;
}

function readSupply({ nodes, supply }: MinCostFlowInput): Float64Array {
  if (!Array.isArray(supply)) refuse('supply', 'a list', supply);
  if (supply.length !== nodes) refuse('supply', `${nodes} numbers, one for each node`, supply.length);
  const amounts = new Float64Array(nodes);
  for (let node = 0; node < nodes; node++) {
    const amount: unknown = supply[node];
    if (!isWhole(amount, -EXACT, EXACT)) refuseWhole(`supply[${node}]`, 'a supply', -EXACT, EXACT, amount);
    amounts[node] = amount;
  }
  return amounts;
}

function readArcs(arcs: readonly MinCostFlowArc[], network: Required<CostNetwork>): void {
  const { nodes } = network;
  const mostCost = Math.floor(MOST_NODES_TIMES_COST / nodes);
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    checkArc(arc, index, nodes);
    const { capacity, cost, lower = 0 } = arc;
    if (!isWhole(cost, -mostCost, mostCost)) {
      refuseWhole(`arcs[${index}].cost`, `a cost that stays exact over ${nodes} nodes`, -mostCost, mostCost, cost);
    }
    if (!isWhole(lower, 0, capacity)) refuseWhole(`arcs[${index}].lower`, 'a lower bound', 0, capacity, lower);
    network.from[index] = arc.from;
    network.to[index] = arc.to;
    network.capacity[index] = capacity;
    network.cost[index] = cost;
    network.lower[index] = lower;
  }
}

/** The supplies (or the demands, if more) and the lower bounds together. No node's balance ever passes this. */
function forcedFlow({ supply, lower }: Required<CostNetwork>): number {
  let supplied = 0;
  let demanded = 0;
  for (let node = 0; node < supply.length; node++) {
    if (supply[node] > 0) supplied += supply[node];
    else demanded -= supply[node];
    if (supplied > EXACT) refuseTotal(`supply[${node}]`, supply[node], 'the total supply');
    if (demanded > EXACT) refuseTotal(`supply[${node}]`, supply[node], 'the total demand');
  }
  let forced = Math.max(supplied, demanded);
  for (let arc = 0; arc < lower.length; arc++) {
    forced += lower[arc];
    if (forced > EXACT) refuseTotal(`arcs[${arc}].lower`, lower[arc], 'the sum of supplies and lower bounds');
  }
  return forced;
}

/** The most that can circle for profit: every such cycle has an arc of negative cost. */
function profitableFlow({ capacity, cost }: CostNetwork): number {
  let total = 0;
  for (let arc = 0; arc < cost.length; arc++) if (cost[arc] < 0) total += capacity[arc];
  return total;
}

/** A cheapest flow puts no more than `mostFlow` on an arc that has a cost, so a huge capacity alone is no fault. */
function checkTotalCost({ capacity, cost }: CostNetwork, mostFlow: number): void {
  let total = 0;
  for (let arc = 0; arc < cost.length; arc++) {
    total += Math.abs(cost[arc]) * Math.min(capacity[arc], mostFlow);
    if (total > EXACT) refuseTotal(`arcs[${arc}].cost`, cost[arc], 'the largest possible total cost');
  }
}
