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

export function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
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
