import { DisjointSets } from '../../structures/disjoint-sets.js';
import type { Table } from '../common/columns.js';
import type { Optimal } from '../common/solution.js';

/** Link i joins `ones[i]` and `others[i]`. There is one link fewer than there are blocks. */
export interface Links {
  readonly ones: Int32Array;
  readonly others: Int32Array;
  /** The number of the first block in these two arrays, which hold the numbers as they were read. */
  readonly first: 0 | 1;
}

/** The links hung from one block. Blocks count from 0. */
export interface Tree {
  /** The root is its own parent. */
  readonly parents: Int32Array;
  /** Every block, after all of its children; so the root comes last. */
  readonly leavesFirst: Int32Array;
}

export interface Reactor {
  readonly thresholds: Int32Array;
  readonly outputs: Int32Array;
  readonly links: Links;
  readonly tree: Tree;
}

export interface FiringOrder {
  readonly firings: Table<'block' | 'payment'>;
}

export type Result = Optimal<number, FiringOrder>;

/** Ends a list of blocks that is chained through an array. */
export const NO_BLOCK = -1;

/**
 * Hangs the links from `root`, or gives `undefined` if they are no tree. It needs no adjacency lists: a block keeps the
 * XOR of its neighbours, which is its parent once its children have been peeled off.
 */
export function hangTree(links: Links, root: number): Tree | undefined {
  const count = links.ones.length + 1;
  const degrees = new Int32Array(count);
  const parents = new Int32Array(count);
  const leavesFirst = new Int32Array(count);
  countNeighbours(links.ones, links.others, links.first, degrees, parents);
  degrees[root] = 0; // so that it never looks like a leaf
  if (peelLeaves(degrees, parents, leavesFirst) < count - 1) return undefined;
  parents[root] = root;
  leavesFirst[count - 1] = root;
  return { parents, leavesFirst };
}

function countNeighbours(
  ones: Int32Array,
  others: Int32Array,
  first: number,
  degrees: Int32Array,
  neighbours: Int32Array,
): void {
  for (let link = 0; link < ones.length; link++) {
    const one = ones[link] - first;
    const other = others[link] - first;
    degrees[one]++;
    degrees[other]++;
    neighbours[one] ^= other;
    neighbours[other] ^= one;
  }
}

function peelLeaves(degrees: Int32Array, neighbours: Int32Array, peeled: Int32Array): number {
  let count = 0;
  // A peeled leaf's parent is looked at next, and then the scan goes on.
  for (let scanned = Math.max(0, degrees.indexOf(1)), block = scanned; block < degrees.length; ) {
    const next = scanned + 1;
    if (degrees[block] === 1) {
      const parent = neighbours[block];
      peeled[count++] = block;
      degrees[block] = 0;
      degrees[parent]--;
      neighbours[parent] ^= block;
      block = parent;
    } else block = scanned = next;
  }
  return count;
}

/** For links that are no tree: the first one whose ends the earlier links already join, and what is wrong with it. */
export function findLoop({ ones, others }: Links): { link: number; reason: string } {
  const pieces = new DisjointSets(ones.length + 2);
  let link = 0;
  while (pieces.join(ones[link], others[link])) link++;
  const found =
    ones[link] === others[link]
      ? `a link from block ${ones[link]} to itself`
      : `a link between blocks ${ones[link]} and ${others[link]}, which earlier links already join`;
  return { link, reason: `expected links that form a tree, found ${found}` };
}

/** Each block's children, as lists that end in `NO_BLOCK`. */
export interface Children {
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
}

export function listChildren({ parents }: Tree): Children {
  const firstChild = new Int32Array(parents.length).fill(NO_BLOCK);
  const nextSibling = new Int32Array(parents.length);
  for (let block = parents.length - 1; block >= 0; block--) {
    if (parents[block] === block) continue;
    nextSibling[block] = firstChild[parents[block]];
    firstChild[parents[block]] = block;
  }
  return { firstChild, nextSibling };
}
