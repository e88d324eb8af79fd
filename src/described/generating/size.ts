// How much input a description still calls for, in numbers.
import type { Block, Node, Variable } from '../language/description.js';
import { bitsOf, magnitude, most, type Whole } from '../language/whole.js';
import type { Foresight } from './foresight.js';

/** No generated input is larger. */
export const MOST_NUMBERS = 5_000_000;
const LETTER = 1 / 4;
/** A pass that writes nothing takes time all the same. */
export const PASS = 1 / 8;

/** What one of a variable's values counts for: a very long number counts for several. */
export function weightOf(variable: Variable, low: Whole, high: Whole): number {
  if (variable.kind === 'word') return LETTER;
  if (variable.role === 'counter') return 0;
  return typeof low === 'number' && typeof high === 'number'
    ? 1
    : Math.max(1, bitsOf(most(magnitude(low), magnitude(high))) / 64);
}

/** From `known` to the end of a block: at least so much, or while the foresight guesses, about so much. */
export function sizeAhead(foresight: Foresight, block: Block, known: number): number {
  let size = 0;
  for (const node of block.nodes) size += sizeOf(foresight, node, known);
  return size;
}

export function sizeOf(foresight: Foresight, node: Node, known: number): number {
  if (node.kind === 'line-end' || node.kind === 'require' || node.kind === 'text') return 0;
  if (node.kind === 'choice') {
    const taken = node.branches.findLast(({ start }) => start <= known);
    if (taken) return known < taken.end ? sizeAhead(foresight, taken, known) : 0;
    const sizes = node.branches.map((branch) => sizeAhead(foresight, branch, known));
    return foresight.guess ? Math.max(...sizes) : Math.min(...sizes);
  }
  if (known > (node.kind === 'repeat' ? node.body.end : node.order)) return 0;
  if (node.kind === 'repeat' && known >= node.body.start) {
    const { body } = node;
    const later = times(foresight.passesLeft[body.start], PASS + sizeAhead(foresight, body, body.start));
    return sizeAhead(foresight, body, known) + later;
  }
  const { low, high } = foresight.span(node.count, known);
  const count = foresight.guess && high < Infinity ? (Number(low) + Number(high)) / 2 : Number(low);
  if (node.kind === 'repeat') return times(count, PASS + sizeAhead(foresight, node.body, known));
  const isFixed = foresight.guess && node.high.kind === 'constant';
  return times(count, weightOf(node, 0, isFixed ? foresight.span(node.high).high : 0));
}

function times(count: number, size: number): number {
  return count > 0 && size > 0 ? count * size : 0;
}
