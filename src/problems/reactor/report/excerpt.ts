// The part of a large tree that a picture has room for. What is left out is folded into summaries.
import { hangTree, listChildren, NO_BLOCK, type Reactor, type Tree } from '../model.js';

/** A block that is shown. */
export interface Twig {
  readonly block: number;
  /** Those that are shown, by their numbers. */
  readonly children: Twig[];
  /** The branches below it that are left out: how many blocks they hold, and what we pay there. */
  readonly fold: { blocks: number; paid: number };
}

/** The tree hung from its most central block, as far as the `most` blocks nearest to that one. */
export function excerptOf(reactor: Reactor, payments: Float64Array, most: number): Twig {
  const ones = new Float64Array(payments.length).fill(1);
  const sizesAsHung = branchTotals(reactor.tree, ones);
  // The lowest branch that holds more than half of the blocks has the centroid at its top.
  const centre = reactor.tree.leavesFirst.find((block) => 2 * sizesAsHung[block] > ones.length) ?? 0;
  const tree = hangTree(reactor.links, centre) ?? reactor.tree;
  const { firstChild, nextSibling } = listChildren(tree);
  const [sizes, paid] = [branchTotals(tree, ones), branchTotals(tree, payments)];
  const twigOf = (block: number): Twig => ({ block, children: [], fold: { blocks: 0, paid: 0 } });
  const nearestFirst = [twigOf(centre)];
  for (const { block, children, fold } of nearestFirst) {
    for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) {
      if (nearestFirst.length < most) {
        const twig = twigOf(child);
        children.push(twig);
        nearestFirst.push(twig);
      } else {
        fold.blocks += sizes[child];
        fold.paid += paid[child];
      }
    }
  }
  return nearestFirst[0];
}

/** For each block, the sum of `amounts` over it and everything below it. */
function branchTotals({ parents, leavesFirst }: Tree, amounts: Float64Array): Float64Array {
  const totals = amounts.slice();
  for (let rank = 0; rank < parents.length - 1; rank++) totals[parents[leavesFirst[rank]]] += totals[leavesFirst[rank]];
  return totals;
}
