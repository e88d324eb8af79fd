// The part of a large tree that a picture has room for. What is left out is folded into summaries.
import { hangTree, listChildren, NO_BLOCK, type Reactor, type Tree } from '../model.js';

/** A block with its visible children, or a fold of sibling branches. */
export type Twig =
  { readonly block: number; readonly children: readonly Twig[] } | { readonly folded: number; readonly paid: number };

export interface Room {
  /** How many ends may lie side by side. */
  readonly columns: number;
  /** How many rows may lie below the root. This also bounds the recursion. */
  readonly rows: number;
}

export interface Excerpt {
  readonly root: Twig;
  /** How many blocks it shows. */
  readonly shown: number;
}

/** The tree hung from its most central block, with the totals of every branch. */
export class Branches {
  readonly centre: number;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly sizes: Float64Array;
  private readonly leaves: Float64Array;
  private readonly paid: Float64Array;

  constructor(reactor: Reactor, payments: Float64Array) {
    const ones = new Float64Array(payments.length).fill(1);
    const sizes = branchTotals(reactor.tree, ones);
    // The lowest branch that holds more than half of the blocks has the centroid at its top.
    this.centre = reactor.tree.leavesFirst.find((block) => 2 * sizes[block] > sizes.length) ?? 0;
    const tree = hangTree(reactor.links, this.centre) ?? reactor.tree;
    ({ firstChild: this.firstChild, nextSibling: this.nextSibling } = listChildren(tree));
    const isLeaf = ones.map((_, block) => (this.firstChild[block] === NO_BLOCK ? 1 : 0));
    this.sizes = branchTotals(tree, ones);
    this.leaves = branchTotals(tree, isLeaf);
    this.paid = branchTotals(tree, payments);
  }

  excerpt(room: Room): Excerpt {
    let shown = 0;
    const unfold = (block: number, columns: number, rows: number): Twig => {
      shown++;
      const children = this.childrenOf(block).sort((a, b) => this.sizes[b] - this.sizes[a]);
      const allFit = children.length <= columns && (rows > 1 || children.length === this.sizes[block] - 1);
      const open = children.splice(0, allFit ? columns : rows > 1 ? columns - 1 : 0);
      const shares = this.shareColumns(open, allFit ? columns : columns - 1);
      const twigs = open.sort((a, b) => a - b).map((child) => unfold(child, shares.get(child) ?? 1, rows - 1));
      return { block, children: allFit ? twigs : [...twigs, this.fold(children)] };
    };
    const root = unfold(this.centre, room.columns, room.rows);
    return { root, shown };
  }

  private childrenOf(block: number): number[] {
    const children: number[] = [];
    for (let child = this.firstChild[block]; child !== NO_BLOCK; child = this.nextSibling[child]) children.push(child);
    return children;
  }

  /** Equal shares, except that a narrow branch leaves what it cannot use to the wider ones. */
  private shareColumns(branches: readonly number[], columns: number): Map<number, number> {
    let left = columns;
    const narrowFirst = branches.toSorted((a, b) => this.leaves[a] - this.leaves[b]);
    return new Map(
      narrowFirst.map((branch, served) => {
        const share = Math.min(this.leaves[branch], Math.floor(left / (branches.length - served)));
        left -= share;
        return [branch, share];
      }),
    );
  }

  private fold(branches: readonly number[]): Twig {
    const sum = (totals: Float64Array): number => branches.reduce((total, branch) => total + totals[branch], 0);
    return { folded: sum(this.sizes), paid: sum(this.paid) };
  }
}

/** For each block, the sum of `amounts` over it and everything below it. */
function branchTotals({ parents, leavesFirst }: Tree, amounts: Float64Array): Float64Array {
  const totals = amounts.slice();
  for (let rank = 0; rank < parents.length - 1; rank++) totals[parents[leavesFirst[rank]]] += totals[leavesFirst[rank]];
  return totals;
}
