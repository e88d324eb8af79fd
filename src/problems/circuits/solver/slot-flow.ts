// The fullest chip under fixed caps and lists that share no column.
//
// A component is a unit of flow from its row to its column. Apart from the slots, the network is a tree: a listed
// column and the row that lists it hang from that list's pool, and the pools and all other lines hang from one hub.
// So each node has one arc of its own, to its parent, and the flow is the grid plus one number for each node.
//
// It starts from a good guess and repairs it, also after the caps fall. That takes a small part of the steps of a
// general minimum-cost flow, whose warm-up alone would outlast all else that a run on the contest's sizes does.
// At worst that is O(N²) paths of O(N²) steps; the guess typically leaves a few paths for each row.
//
// Invariant: no move with room has a negative reduced cost. Once no node has a surplus, the flow is therefore best.

import type { Chip, Filling } from '../model.js';
import type { ListRule } from './lists.js';

/** The reduced cost of a move with no room. */
const BLOCKED = 2 ** 29;

/** The nodes are the rows, the columns, the pools and last the hub. */
export class SlotFlow {
  private readonly size: number;
  private readonly parent: Int32Array;
  /** A node's neighbours in the tree come first, since they end most searches. */
  private readonly neighbours: number[][];
  /** What a node sends to its parent, and its range. A row's is negative; each unit that it sends back costs 1. */
  private readonly sent: Int32Array;
  private readonly least: Int32Array;
  private readonly most: Int32Array;
  private readonly filled: Uint8Array;
  private readonly surplus: Int32Array;
  private readonly potential: Int32Array;
  /** The nodes on the present path, and those from which this round found no way. */
  private readonly seen: Uint8Array;
  private readonly cursor: Int32Array;
  private readonly path: Int32Array;
  private readonly untried: Int32Array;
  private guessed = false;

  /** Each column must gain at least what it has `promised`. */
  constructor(
    private readonly chip: Chip,
    pooled: readonly ListRule[],
    promised: ArrayLike<number> = [],
  ) {
    const { size, rows, columns } = chip;
    const hub = 2 * size + pooled.length;
    const perNode = (): Int32Array => new Int32Array(hub + 1);
    this.size = size;
    this.parent = perNode().fill(hub);
    this.sent = perNode();
    this.least = perNode();
    this.most = perNode().fill(size * size, 2 * size);
    this.surplus = perNode();
    this.potential = perNode();
    this.cursor = perNode();
    this.path = perNode();
    this.untried = perNode();
    this.seen = new Uint8Array(hub + 1);
    this.filled = new Uint8Array(size * size);
    this.least.set(promised, size);
    pooled.forEach((rule, index) => {
      const pool = 2 * size + index;
      this.parent[rule.row] = pool;
      for (const column of rule.columns) this.parent[size + column] = pool;
      this.least[pool] = -rule.headStart;
    });
    this.neighbours = [];
    for (let node = 0; node <= hub; node++) this.neighbours.push(node < hub ? [this.parent[node]] : []);
    for (let node = 0; node < hub; node++) this.neighbours[this.parent[node]].push(node);
    for (let line = 0; line < size; line++) {
      this.neighbours[line] = this.neighbours[line].concat(rows.open[line].map((column) => size + column));
      this.neighbours[size + line] = this.neighbours[size + line].concat(columns.open[line]);
    }
  }

  /** The most that fits under the rows' and then the columns' `caps`, or -1. Caps may only fall from call to call. */
  fill(caps: Int32Array): number {
    const { size, sent, least, most } = this;
    for (let line = 0; line < size; line++) {
      least[line] = -caps[line];
      most[size + line] = caps[size + line];
    }
    if (!this.guessed) this.guess();
    // Clipping an arc opens no new move, so the invariant holds on.
    for (let node = 0; node < sent.length - 1; node++) {
      this.send(node, Math.min(Math.max(sent[node], least[node]), most[node]) - sent[node]);
    }
    while (!this.spreadSurplus()) if (!this.lowerPotentials()) return -1;
    let total = 0;
    for (let row = 0; row < size; row++) total -= sent[row];
    return total;
  }

  /** What one more unit of each cap would gain at most. */
  prices(): Int32Array {
    const { size, potential, parent } = this;
    const prices = new Int32Array(2 * size);
    for (let line = 0; line < size; line++) {
      prices[line] = Math.max(0, 1 + potential[line] - potential[parent[line]]);
      prices[size + line] = Math.max(0, potential[parent[size + line]] - potential[size + line]);
    }
    return prices;
  }

  filling(): Filling {
    const { size, sent } = this;
    const inRow = sent.slice(0, size).map((amount) => -amount);
    const count = inRow.reduce((sum, gain) => sum + gain);
    return { count, filled: this.filled.slice(), inRow, inColumn: sent.slice(size, 2 * size) };
  }

  /** Feeds every row in full, and fills the slots whose row and column still have much room for the slots left. */
  private guess(): void {
    const { size, surplus, most, filled } = this;
    const slotsLeft = this.chip.columns.open.map((open) => open.length);
    for (let row = 0; row < size; row++) {
      const open = this.chip.rows.open[row];
      this.send(row, this.least[row]);
      for (let left = open.length; left > 0 && surplus[row] > 0; left--) {
        const column = open[left - 1];
        const room = most[size + column] - surplus[size + column];
        const columnLeft = slotsLeft[column]--;
        if (room === 0 || surplus[row] * columnLeft + room * left < left * columnLeft) continue;
        filled[row * size + column] = 1;
        surplus[row]--;
        surplus[size + column]++;
      }
    }
    for (let node = size; node < surplus.length - 1; node++) this.send(node, surplus[node]);
    this.guessed = true;
  }

  private send(node: number, amount: number): void {
    this.sent[node] += amount;
    this.surplus[node] -= amount;
    this.surplus[this.parent[node]] += amount;
  }

  private reducedCost(from: number, to: number): number {
    const { size, parent } = this;
    const rise = this.potential[from] - this.potential[to];
    if (parent[from] === to) return this.sent[from] < this.most[from] ? rise + (from < size ? 1 : 0) : BLOCKED;
    if (parent[to] === from) return this.sent[to] > this.least[to] ? rise - (to < size ? 1 : 0) : BLOCKED;
    if (from < size) return this.filled[from * size + to - size] === 0 ? rise : BLOCKED;
    return this.filled[to * size + from - size] === 1 ? rise : BLOCKED;
  }

  private move(from: number, to: number): void {
    const { size } = this;
    if (this.parent[from] === to) this.send(from, 1);
    else if (this.parent[to] === from) this.send(to, -1);
    else {
      this.filled[Math.min(from, to) * size + Math.max(from, to) - size] ^= 1;
      this.surplus[from]--;
      this.surplus[to]++;
    }
  }

  /** One round of free moves. Says whether no surplus is left. */
  private spreadSurplus(): boolean {
    const { surplus, seen } = this;
    let balanced = true;
    seen.fill(0);
    for (let node = 0; node < surplus.length; node++) {
      while (surplus[node] > 0 && seen[node] === 0) this.carryUnit(node);
      if (surplus[node] > 0) balanced = false;
    }
    return balanced;
  }

  /** Carries one unit to a node that lacks one, depth first. If there is no way, `start` stays seen. */
  private carryUnit(start: number): void {
    const { path, seen, untried, neighbours } = this;
    let depth = 0;
    path[0] = start;
    for (let node = start; this.surplus[node] >= 0; node = path[depth]) {
      if (seen[node] === 0) untried[node] = neighbours[node].length;
      seen[node] = 1;
      const next = this.nextFreeMove(node);
      if (next >= 0) path[++depth] = next;
      else if (--depth < 0) return;
    }
    for (let step = 0; step < depth; step++) {
      this.move(path[step], path[step + 1]);
      seen[path[step]] = 0;
    }
  }

  /** Goes on round the node's neighbours from where it last stopped. -1 once all have been tried. */
  private nextFreeMove(node: number): number {
    const { seen } = this;
    const around = this.neighbours[node];
    if (seen[around[0]] === 0 && this.reducedCost(node, around[0]) === 0) return around[0];
    let at = this.cursor[node];
    for (let left = this.untried[node]; left > 0; left--) {
      if (seen[around[at]] === 0 && this.reducedCost(node, around[at]) === 0) {
        this.cursor[node] = at;
        this.untried[node] = left;
        return around[at];
      }
      if (++at === around.length) at = 0;
    }
    return -1;
  }

  /** Makes the cheapest move out of the seen nodes free. False if there is none: their surplus is trapped. */
  private lowerPotentials(): boolean {
    const { seen, potential } = this;
    let cheapest = BLOCKED;
    for (let node = 0; node < seen.length && cheapest > 0; node++) {
      if (seen[node] === 0) continue;
      const around = this.neighbours[node];
      for (let at = 0; at < around.length; at++) {
        if (seen[around[at]] === 0) cheapest = Math.min(cheapest, this.reducedCost(node, around[at]));
      }
    }
    if (cheapest === BLOCKED) return false;
    for (let node = 0; node < seen.length; node++) potential[node] -= seen[node] * cheapest;
    return true;
  }
}
