// Reading the input of `minCostFlow`.
import { quoted } from '../../text/printable.js';
import type { FieldNames } from '../input/fields.js';
import type { Nodes } from '../input/nodes.js';
import { isObject, refuse } from '../plain-data.js';
import type { BoundedNetwork } from './bounded-flow.js';
import type { Terminals } from './network.js';
import {
  type AnyNetwork,
  ArcReader,
  CAPACITY_NAMES,
  checkIsNetwork,
  refuseIgnored,
  TERMINAL_FIELDS,
} from './read-network.js';
import type { CostArc, Shipment } from './types.js';

export type AnyCostInput = AnyNetwork<CostArc<unknown>> & Partial<Shipment<unknown>> & { readonly supply?: unknown };

/** With the user's numbers, which may be fractions, and bounds, which may be negative or infinite. */
export interface GivenCosts extends BoundedNetwork {
  readonly naming: Nodes;
  /** If a source and a sink were given, and how much to send. */
  readonly amount?: number;
}

export function readCosts(input: AnyCostInput): GivenCosts {
  checkIsNetwork(input);
  const isShipment = input.supply === undefined && (input.source !== undefined || input.sink !== undefined);
  const reader = new ArcReader(input, fieldsOf(input, isShipment), {
    cost: ['weight', 'unitCost', 'price', 'distance'],
    capacity: CAPACITY_NAMES,
    lower: ['lowerBound', 'lb', 'low', 'min', 'minimum', 'minFlow', 'minCapacity', 'demand'],
  });
  if (Reflect.get(input, 'maximize') === true) refuseIgnored('maximize', 'negate the costs instead');
  const columns = readArcs(input.arcs, reader);
  const { naming, from, to } = reader;
  const goal = isShipment ? readShipment(input, reader.readTerminals(input), naming) : readSupplies(input, naming);
  return { nodes: naming.count, from, to, ...columns, ...goal, naming };
}

function fieldsOf({ supply }: AnyCostInput, isShipment: boolean): FieldNames {
  if (isShipment) {
    const amount = ['value', 'flow', 'demand', 'limit', 'flowLimit', 'maxFlow', 'requiredFlow', 'targetFlow'];
    return { ...TERMINAL_FIELDS, amount, supply: ['supplies', 'demands'] };
  }
  return supply === undefined ? { supply: ['supplies', 'demand', 'demands', 'balance'], ...TERMINAL_FIELDS } : {};
}

function readArcs(
  arcs: readonly CostArc<unknown>[],
  reader: ArcReader,
): Pick<GivenCosts, 'capacity' | 'cost' | 'lower'> {
  const capacities = new Float64Array(arcs.length);
  const costs = new Float64Array(arcs.length);
  let lowers: Float64Array | undefined;
  for (let index = 0; index < arcs.length; index++) {
    reader.readEnds(arcs[index], index);
    const { cost, capacity = Infinity, lower = 0 } = arcs[index];
    if (!Number.isFinite(cost)) refuse(`arcs[${index}].cost`, 'a cost (a finite number)', cost);
    if (typeof capacity !== 'number' || !(capacity > -Infinity) || (capacity < 0 && lower === 0)) {
      refuse(`arcs[${index}].capacity`, 'a capacity (a number from the lower bound up)', capacity);
    }
    capacities[index] = capacity;
    costs[index] = cost;
    if (lower === 0) continue;
    if (typeof lower !== 'number' || !(lower <= capacity) || lower === Infinity) {
      refuse(`arcs[${index}].lower`, `a lower bound (a number up to the capacity, ${capacity})`, lower);
    }
    lowers ??= new Float64Array(arcs.length);
    lowers[index] = lower;
  }
  return { capacity: capacities, cost: costs, lower: lowers };
}

type Goal = Pick<GivenCosts, 'supply' | 'amount' | 'largest'>;

function readShipment({ amount = Infinity }: AnyCostInput, terminals: Terminals, naming: Nodes): Goal {
  if (typeof amount !== 'number' || !(amount >= 0)) refuse('amount', 'an amount (a number from 0 up)', amount);
  const supply = new Float64Array(naming.count);
  if (amount === Infinity) return { supply, largest: terminals };
  supply[terminals.source] = amount;
  supply[terminals.sink] = -amount;
  return { supply, amount };
}

function readSupplies(input: AnyCostInput, naming: Nodes): Goal {
  if (input.supply === undefined) refuse('supply', 'supplies, or else a source and a sink', undefined);
  for (const field of ['demand', 'demands']) {
    if (Reflect.get(input, field) !== undefined) refuseIgnored(field, 'a demand is a negative "supply"');
  }
  const supply = naming.names ? namedSupplies(input.supply, naming) : listedSupplies(input.supply, naming.count);
  if (!agreesWith(supply, input, naming)) {
    refuseIgnored(input.amount === undefined ? 'source' : 'amount', 'give "supply", or else "source" and "sink"');
  }
  return { supply };
}

/** A network that also serves `maxFlow` may keep its source and sink, if the supplies say the same. */
function agreesWith(supply: Float64Array, { source, sink, amount }: AnyCostInput, naming: Nodes): boolean {
  if (source === undefined || sink === undefined) return amount === undefined;
  return supply.every((own, node) => {
    if (naming.label(node) === source) return own === (amount ?? Math.abs(own));
    return naming.label(node) === sink || own === 0;
  });
}

function listedSupplies(supply: unknown, nodes: number): Float64Array {
  if (!Array.isArray(supply)) refuse('supply', 'a list', supply);
  if (supply.length !== nodes) refuse('supply', `${nodes} numbers, one for each node`, supply.length);
  const amounts = new Float64Array(nodes);
  for (let node = 0; node < nodes; node++) amounts[node] = supplyOf(supply[node], node);
  return amounts;
}

function namedSupplies(supply: unknown, naming: Nodes): Float64Array {
  // A list, or a Map, has no fields by name: it would pass for no supplies at all.
  if (!isObject(supply) || Symbol.iterator in Object(supply)) {
    refuse('supply', 'a plain object, with a number for each name', supply);
  }
  const entries = Object.entries(supply as object).map(([name, amount]) => [
    naming.numberOf(name, 'supply'),
    supplyOf(amount, name),
  ]);
  const amounts = new Float64Array(naming.count);
  for (const [node, amount] of entries) amounts[node] = amount;
  return amounts;
}

function supplyOf(amount: unknown, node: number | string): number {
  if (typeof amount === 'number' && Number.isFinite(amount)) return amount;
  return refuse(`supply[${typeof node === 'string' ? quoted(node) : node}]`, 'a supply (a finite number)', amount);
}
