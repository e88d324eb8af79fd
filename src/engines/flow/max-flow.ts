import type { Grid } from '../input/grid.js';
import { EXACT, markedNodes, refuse, toList } from '../plain-data.js';
import { amountGrid, capacityInSteps, isWorthRefining, refuseOverflow } from './amounts.js';
import type { CapacityNetwork } from './network.js';
import { pathTo, refuseUnlimitedPath, UNREACHED, type UsersArcs, waysFrom } from './paths.js';
import { type FlowAndCut, pushRelabel } from './push-relabel.js';
import {
  type AnyNetwork,
  ArcReader,
  CAPACITY_NAMES,
  checkIsNetwork,
  refuseIgnored,
  TERMINAL_FIELDS,
} from './read-network.js';
import type {
  FlowArc,
  LargestFlow,
  MaxFlowInput,
  MaxFlowResult,
  NamedNetwork,
  NumberedNetwork,
  SourceAndSink,
} from './types.js';

type AnyArc = FlowArc<unknown> & { readonly lower?: unknown };
type AnyInput = AnyNetwork<AnyArc> & SourceAndSink<unknown>;
/** With the user's capacities, which may be fractions or infinite. */
type GivenNetwork = CapacityNetwork & UsersArcs;
/** A flow that counts in steps of `grid`, which was fitted to amounts up to `span`. The `border` arcs leave its cut. */
type GridFlow = FlowAndCut & { readonly grid: Grid; readonly span: number; readonly border: number[] };

/**
 * The largest flow from `source` to `sink`, with a minimum cut that proves it. A malformed network throws `InputError`,
 * and so does a path that no capacity limits.
 */
export function maxFlow(input: NumberedNetwork & SourceAndSink): LargestFlow;
export function maxFlow(input: NamedNetwork & SourceAndSink<string>): LargestFlow<string>;
export function maxFlow(input: MaxFlowInput): MaxFlowResult;
export function maxFlow(input: AnyInput): MaxFlowResult | LargestFlow<number | string> {
  const network = readNetwork(input);
  const ample = spanOf(network, arcsLeaving(network, finiteCut(network)));
  // Wide arcs are seldom full, so whole numbers get their chance even if they could add up to too much.
  let found = onGrid(network, Math.min(ample, EXACT));
  if (overflows(network, found)) found = onGrid(network, ample);
  if (overflows(network, found)) refuseOverflow();
  while (found.grid.error > 0) {
    // The cut shows how much can flow, and so which capacities are too wide to matter.
    const span = spanOf(network, found.border);
    if (!isWorthRefining(found.grid, amountGrid(span, network.capacity))) break;
    found = onGrid(network, span);
  }
  return inUsersTerms(network, found);
}

function readNetwork(input: AnyInput): GivenNetwork {
  checkIsNetwork(input);
  const reader = new ArcReader(input, TERMINAL_FIELDS, {
    capacity: [...CAPACITY_NAMES, 'weight'],
    lower: ['lowerBound', 'minFlow', 'minCapacity'],
  });
  if (input.nodes === 0 || input.nodes === 1)
    refuse('nodes', 'at least 2 nodes, for the source and the sink', input.nodes);
  const capacity = readArcs(input.arcs, reader);
  const terminals = reader.readTerminals(input);
  const { naming, from, to } = reader;
  return { nodes: naming.count, from, to, capacity, ...terminals, naming, placeOf: (arc) => arc };
}

function readArcs(arcs: readonly AnyArc[], reader: ArcReader): Float64Array {
  const capacities = new Float64Array(arcs.length);
  for (let index = 0; index < arcs.length; index++) {
    reader.readEnds(arcs[index], index);
    const { capacity = Infinity, lower } = arcs[index];
    if (typeof capacity !== 'number' || !(capacity >= 0)) {
      refuse(`arcs[${index}].capacity`, 'a capacity (a number from 0 up)', capacity);
    }
    if (typeof lower === 'number' && lower !== 0) {
      refuseIgnored(`arcs[${index}].lower`, 'for lower bounds, call minCostFlow with costs of 0');
    }
    capacities[index] = capacity;
  }
  return capacities;
}

/** The nodes that the source reaches without meeting a capacity. */
function finiteCut(network: GivenNetwork): Uint8Array {
  const { nodes, capacity, source, sink } = network;
  if (!capacity.includes(Infinity)) return new Uint8Array(nodes).fill(1, source, source + 1);
  const wayIn = waysFrom(network, source, (arc) => capacity[arc] === Infinity);
  if (wayIn[sink] !== UNREACHED) refuseUnlimitedPath(network, pathTo(network, wayIn, sink));
  return new Uint8Array(wayIn.map((arc) => Number(arc !== UNREACHED)));
}

function arcsLeaving({ from, to }: GivenNetwork, inside: Uint8Array): number[] {
  const border: number[] = [];
  for (let arc = 0; arc < from.length; arc++) if (inside[from[arc]] > inside[to[arc]]) border.push(arc);
  return border;
}

/** Twice what a cut lets through: a capacity past that is never full. */
function spanOf({ capacity }: GivenNetwork, border: readonly number[]): number {
  return Math.min(Number.MAX_VALUE, 2 * border.reduce((sum, arc) => sum + capacity[arc], 0));
}

function onGrid(network: GivenNetwork, span: number): GridFlow {
  const grid = amountGrid(span, network.capacity);
  const capacity = capacityInSteps(network.capacity, grid, span, grid.toSteps(span) + 1);
  const { flow, sourceSide } = pushRelabel({ ...network, capacity });
  return { flow, sourceSide, grid, span, border: arcsLeaving(network, sourceSide) };
}

/** Whether the flow is held back by the grid's range, and not by the user's capacities. */
function overflows({ capacity }: GivenNetwork, { border, span }: GridFlow): boolean {
  return border.some((arc) => capacity[arc] > span);
}

function inUsersTerms(network: GivenNetwork, found: GridFlow): LargestFlow<number | string> {
  const { grid, border } = found;
  const flow = grid.allToNumbers(found.flow);
  const exact = grid.total(border.map((arc) => flow[arc]));
  const value = exact.toNumber();
  if (value === Infinity) refuseOverflow();
  const rounded = border.filter((arc) => !grid.holds(network.capacity[arc]));
  const cut = network.naming.labels(markedNodes(found.sourceSide));
  return { value, flow: toList(flow), cut, exact, rounding: grid.rounding(rounded.length) };
}
