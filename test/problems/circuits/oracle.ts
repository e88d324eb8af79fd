import type { Instance } from '../../../src/problems/circuits/index.js';

/** Tries every set of open slots. Undefined if none is legal. */
export function mostAdded({ grid, lists, rowShares, columnShares, emptyList }: Instance) {
  const slots = grid.flatMap((text, row) => Array.from(text, (slot, column) => ({ slot, row, column })));
  const open = slots.filter(({ slot }) => slot === '.');
  const fitted = slots.filter(({ slot }) => slot === 'C');
  let best: number | undefined;
  for (let choice = 0; choice < 2 ** open.length; choice++) {
    const added = open.filter((_, index) => (choice >> index) & 1);
    if (added.length <= (best ?? -1)) continue;
    const all = [...fitted, ...added];
    const within = (count: number, share: number) => 1000 * count <= Math.round(1000 * share) * all.length;
    const legal = grid.every((_, line) => {
      const inRow = all.filter(({ row }) => row === line).length;
      const inColumn = all.filter(({ column }) => column === line).length;
      const inList = all.filter(({ column }) => lists[line].includes(column)).length;
      const exempt = lists[line].length === 0 && emptyList !== 'zero';
      return within(inRow, rowShares[line]) && within(inColumn, columnShares[line]) && (exempt || inRow <= inList);
    });
    if (legal) best = added.length;
  }
  return best;
}
