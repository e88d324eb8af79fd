import type { Region } from '../model.js';
import type { Path } from '../types.js';

/** The breweries and the stores of a picture, from the top. */
export interface Rows {
  readonly breweries: readonly number[];
  readonly stores: readonly number[];
}

/**
 * Keeps those that trade with each other together, so that few shipments cross: each trading group is walked depth
 * first, small branches before large ones. Those without shipments come last. Each side has at most `most` rows.
 */
export function orderRows({ output, room }: Region, shipments: readonly Path[], most: number): Rows {
  const firstStore = output.length;
  const partners = Array.from({ length: firstStore + room.length }, (): number[] => []);
  for (const { brewery, store } of shipments) {
    partners[brewery].push(firstStore + store);
    partners[firstStore + store].push(brewery);
  }
  const order = new Set<number>();
  for (const member of partners.keys()) {
    if (order.has(member) || partners[member].length === 0) continue;
    // The member that is furthest from any other is an end of the group's longest chain.
    const group = [...spread(partners, member).keys()];
    for (const next of walk(spread(partners, group[group.length - 1]))) order.add(next);
  }
  for (const member of partners.keys()) order.add(member);
  return {
    breweries: [...order].filter((member) => member < firstStore).slice(0, most),
    stores: [...order].flatMap((member) => (member < firstStore ? [] : [member - firstStore])).slice(0, most),
  };
}

/** A breadth-first tree: each member with its children, nearest members first. */
function spread(partners: readonly number[][], root: number): Map<number, number[]> {
  const children = new Map<number, number[]>([[root, []]]);
  for (const [member, own] of children) {
    for (const partner of partners[member]) {
      if (children.has(partner)) continue;
      children.set(partner, []);
      own.push(partner);
    }
  }
  return children;
}

function walk(children: ReadonlyMap<number, number[]>): number[] {
  const sizes: number[] = [];
  for (const [member, own] of [...children].reverse())
    sizes[member] = own.reduce((size, child) => size + sizes[child], 1);
  const order: number[] = [];
  const stack = [...children.keys()].slice(0, 1);
  for (let member = stack.pop(); member !== undefined; member = stack.pop()) {
    order.push(member);
    for (const child of children.get(member)?.toSorted((one, other) => sizes[other] - sizes[one]) ?? [])
      stack.push(child);
  }
  return order;
}
