// The part of a large tree that a picture has room for. What is left out is folded into summaries.
import { listChildren, NO_BLOCK, type Reactor, type Tree } from '../model.js';

/** A block that is shown. */
export interface Twig {
  readonly block: number;
  /** Those that are shown, by their numbers. */
  readonly children: Twig[];
  /** The branches below it that are left out: how many blocks they hold, and what we pay there. */
  readonly fold: { blocks: number; paid: number };
}

/** The tree hung from its most central block, as far as the `most` blocks nearest to that one. */
export function excerptOf({ tree }: Reactor, payments: Float64Array, most: number): Twig {
  const { parents, leavesFirst } = tree;
  const sizes = branchTotals(tree, new Float64Array(parents.length).fill(1));
  const paid = branchTotals(tree, payments.slice());
  const { firstChild, nextSibling } = listChildren(tree);
  const root = leavesFirst[parents.length - 1];
  // The lowest branch that holds more than half of the blocks has the centroid at its top.
  const centre = leavesFirst.find((block) => 2 * sizes[block] > parents.length) ?? root;
  const twigOf = (block: number): Twig => ({ block, children: [], fold: { blocks: 0, paid: 0 } });
  const top = twigOf(centre);
  const nearestFirst = new Map([[centre, top]]);
  const reach = ({ children, fold }: Twig, next: number, blocksBeyond: number, paidBeyond: number): void => {
    if (nearestFirst.has(next)) return;
    if (nearestFirst.size < most) {
      const twig = twigOf(next);
      children.push(twig);
      nearestFirst.set(next, twig);
    } else {
      fold.blocks += blocksBeyond;
      fold.paid += paidBeyond;
    }
  };
  for (const [block, twig] of nearestFirst) {
    reach(twig, parents[block], sizes[root] - sizes[block], paid[root] - paid[block]);
    for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) {
      reach(twig, child, sizes[child], paid[child]);
    }
    twig.children.sort((one, other) => one.block - other.block);
  }
  return top;
}

/** Adds to each block's amount those of everything below it. */
function branchTotals({ parents, leavesFirst }: Tree, totals: Float64Array): Float64Array {
  for (let rank = 0; rank < parents.length - 1; rank++) totals[parents[leavesFirst[rank]]] += totals[leavesFirst[rank]];
  return totals;
}
