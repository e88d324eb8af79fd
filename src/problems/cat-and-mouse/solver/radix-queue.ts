// A priority queue for Dijkstra's algorithm on whole keys below 2^53.
//
// Keys are read as digits of five bits. An entry lies in the bucket of the highest digit in which it differs from the
// latest key taken, so a push takes constant time and an entry moves down at most eleven times. Entries of settled nodes
// are dropped on the way, before any effort goes into ordering them: here that is the fate of most.
import type { Workspace } from './workspace.js';

export const NO_NODE = -1;

const DIGIT_BITS = 5;
const DIGITS = 1 << DIGIT_BITS;
/** A key is kept as two halves, so that all work is on small integers. */
const LEVELS_IN_HALF = 6;
const HALF = 2 ** (LEVELS_IN_HALF * DIGIT_BITS);

/** The cells of an entry. Entries are named by their first cell, and 0 ends a list. */
const NEXT = 0;
const NODE = 1;
const HIGH = 2;
const LOW = 3;
const ENTRY_CELLS = 4;

export interface RadixQueue {
  /** Whether a node needs no more taking. The search may also set this itself. */
  readonly settled: Uint8Array;
  readonly buckets: Int32Array;
  /** A bit for each bucket of a level that is in use, and a bit for each such level. */
  readonly usedDigits: Int32Array;
  usedLevels: number;
  cells: Int32Array;
  cellCount: number;
  firstFree: number;
  /** The latest key taken. */
  high: number;
  low: number;
}

export function createQueue(nodeCount: number, workspace: Workspace): RadixQueue {
  return {
    settled: workspace.flags(nodeCount).fill(0),
    buckets: new Int32Array(2 * LEVELS_IN_HALF * DIGITS),
    usedDigits: new Int32Array(2 * LEVELS_IN_HALF),
    usedLevels: 0,
    cells: workspace.integers(ENTRY_CELLS * (2 * nodeCount + 1)).fill(0, 0, ENTRY_CELLS),
    cellCount: ENTRY_CELLS,
    firstFree: 0,
    high: 0,
    low: 0,
  };
}

export function clearQueue(queue: RadixQueue): void {
  queue.settled.fill(0);
  queue.buckets.fill(0);
  queue.usedDigits.fill(0);
  queue.cellCount = ENTRY_CELLS;
  queue.usedLevels = queue.firstFree = queue.high = queue.low = 0;
}

/** `key` must be no less than the latest key taken. A node may be pushed again with a lower key. */
export function push(queue: RadixQueue, node: number, key: number): void {
  let entry = queue.firstFree;
  queue.firstFree = queue.cells[entry + NEXT];
  if (entry === 0) {
    entry = queue.cellCount;
    queue.cellCount += ENTRY_CELLS;
    if (entry === queue.cells.length) grow(queue);
  }
  const { cells } = queue;
  cells[entry + NODE] = node;
  cells[entry + HIGH] = (key / HALF) | 0;
  cells[entry + LOW] = key & (HALF - 1);
  putInBucket(queue, entry);
}

/** Settles and returns the unsettled node with the least key, or `NO_NODE`. */
export function takeLeast(queue: RadixQueue): number {
  const { cells, buckets, usedDigits, settled } = queue;
  while (queue.usedLevels !== 0) {
    const level = lowestBit(queue.usedLevels);
    const digit = lowestBit(usedDigits[level]);
    const bucket = level * DIGITS + digit;
    const first = buckets[bucket];
    // A bucket of level 0 holds a single key, so it gives up one entry; any other is spread over the levels below.
    buckets[bucket] = level === 0 ? cells[first + NEXT] : 0;
    if (level === 0) cells[first + NEXT] = 0;
    if (buckets[bucket] === 0) usedDigits[level] ^= 1 << digit;
    if (usedDigits[level] === 0) queue.usedLevels ^= 1 << level;
    const node = takeFromList(queue, first);
    if (node === NO_NODE) continue;
    settled[node] = 1;
    return node;
  }
  return NO_NODE;
}

/** Finds the least unsettled entry of a detached list, and puts the other unsettled ones in new buckets. */
function takeFromList(queue: RadixQueue, first: number): number {
  const { cells, settled } = queue;
  let least = 0;
  for (let entry = first; entry !== 0; entry = cells[entry + NEXT]) {
    if (settled[cells[entry + NODE]]) continue;
    const high = cells[entry + HIGH];
    const low = cells[entry + LOW];
    if (least !== 0 && (high - queue.high || low - queue.low) >= 0) continue;
    least = entry;
    queue.high = high;
    queue.low = low;
  }
  for (let entry = first; entry !== 0; ) {
    const next = cells[entry + NEXT];
    if (entry === least || settled[cells[entry + NODE]]) {
      cells[entry + NEXT] = queue.firstFree;
      queue.firstFree = entry;
    } else putInBucket(queue, entry);
    entry = next;
  }
  return least === 0 ? NO_NODE : cells[least + NODE];
}

function putInBucket(queue: RadixQueue, entry: number): void {
  const { cells, buckets } = queue;
  const inHigh = cells[entry + HIGH] !== queue.high;
  const half = cells[entry + (inHigh ? HIGH : LOW)];
  const difference = half ^ (inHigh ? queue.high : queue.low);
  const place = ((31 - Math.clz32(difference | 1)) / DIGIT_BITS) | 0;
  const digit = (half >> (place * DIGIT_BITS)) & (DIGITS - 1);
  const level = place + (inHigh ? LEVELS_IN_HALF : 0);
  cells[entry + NEXT] = buckets[level * DIGITS + digit];
  buckets[level * DIGITS + digit] = entry;
  queue.usedDigits[level] |= 1 << digit;
  queue.usedLevels |= 1 << level;
}

function grow(queue: RadixQueue): void {
  const larger = new Int32Array(2 * queue.cells.length);
  larger.set(queue.cells);
  queue.cells = larger;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
