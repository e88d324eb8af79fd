import { InputError } from '../text/input-error.js';
import { quoted } from '../text/printable.js';

export const MOST_NODES = 10_000_000;
export const MOST_ARCS = 20_000_000;
export const EXACT = Number.MAX_SAFE_INTEGER;

export function isWhole(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && value >= min && value <= max && Math.floor(value) === value;
}

export function refuse(field: string, expected: string, found: unknown): never {
  throw new InputError(`expected ${expected}, found ${describe(found)}`, field ? { field } : {});
}

export function refuseWhole(field: string, name: string, min: number, max: number, found: unknown): never {
  return refuse(field, `${name} (a whole number from ${min} to ${max})`, found);
}

/** Refuses the value that takes a running total past the exact range. */
export function refuseTotal(field: string, found: number, total: string): never {
  throw new InputError(`${found} takes ${total} past ${EXACT}, where numbers stop being exact`, { field });
}

export function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/** The checks that both flows share: the network itself, its count of nodes and its list of arcs. */
export function checkSize(network: { readonly nodes: number; readonly arcs: readonly unknown[] }): void {
  if (!isObject(network)) refuse('', 'a network (an object with nodes and arcs)', network);
  const { nodes, arcs } = network;
  if (!isWhole(nodes, 0, MOST_NODES)) refuseWhole('nodes', 'the number of nodes', 0, MOST_NODES, nodes);
  if (!Array.isArray(arcs)) refuse('arcs', 'a list', arcs);
  if (arcs.length > MOST_ARCS) refuse('arcs', `at most ${MOST_ARCS} arcs`, arcs.length);
}

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly capacity: number;
}

export function checkArc(arc: Arc, index: number, nodes: number): void {
  if (!isObject(arc)) refuse(`arcs[${index}]`, 'an arc (an object)', arc);
  const { from, to, capacity } = arc;
  if (!isWhole(from, 0, nodes - 1)) refuseWhole(`arcs[${index}].from`, 'a node', 0, nodes - 1, from);
  if (!isWhole(to, 0, nodes - 1)) refuseWhole(`arcs[${index}].to`, 'a node', 0, nodes - 1, to);
  if (!isWhole(capacity, 0, EXACT)) refuseWhole(`arcs[${index}].capacity`, 'a capacity', 0, EXACT, capacity);
}

/** Several times faster than `Array.from`. Adding 0 turns a caller's -0 into 0. */
export function toList(values: Float64Array): number[] {
  const list: number[] = [];
  list.length = values.length;
  for (let index = 0; index < values.length; index++) list[index] = values[index] + 0;
  return list;
}

export function markedNodes(marks: Uint8Array): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < marks.length; node++) if (marks[node] === 1) nodes.push(node);
  return nodes;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value === undefined) return 'nothing';
  return Array.isArray(value) ? 'a list' : 'an object';
}
