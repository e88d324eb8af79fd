// A tree as rows, like a list of folders, so that a tree of any shape fits a narrow column.
import type { Twig } from './excerpt.js';

export interface Row {
  /** A `block` is the twig's own row, a `fold` sums up what is left out below it, and a `reminder` names it again. */
  readonly shows: 'block' | 'fold' | 'reminder';
  readonly twig: Twig;
  readonly indent: number;
  /** The row that it hangs from. */
  readonly parent?: Row;
}

function sizeOf({ children }: Twig): number {
  return children.reduce((size, child) => size + sizeOf(child), 1);
}

/**
 * A block's largest branch comes last and straight below it, and its others are indented. Each of those holds at most
 * half of the blocks, so indents stay below the logarithm of their number.
 */
export function rowsOf(twig: Twig, indent = 0, parent?: Row): Row[] {
  const row: Row = { shows: 'block', twig, indent, parent };
  const branches = twig.children.toSorted((one, other) => sizeOf(one) - sizeOf(other));
  const fold: Row[] = twig.fold.blocks > 0 ? [{ shows: 'fold', twig, indent: indent + 1, parent: row }] : [];
  // A lone block among its siblings reads better in line with them.
  const trunk = branches.length === 1 || branches.at(-1)?.children.length ? branches.pop() : undefined;
  const sides = branches.flatMap((branch) => rowsOf(branch, indent + 1, row));
  return [row, ...sides, ...fold, ...(trunk ? rowsOf(trunk, indent, row) : [])];
}

/** The rows cut into columns. A column starts with a reminder of each earlier block that its rows hang from. */
export function inColumns(rows: readonly Row[], count: number): Row[][] {
  const length = Math.ceil(rows.length / count);
  return Array.from({ length: count }, (_, column) => {
    const own = rows.slice(column * length, (column + 1) * length);
    const parents = new Set(own.map(({ parent }) => parent));
    const earlier = rows.slice(0, column * length).filter((row) => parents.has(row));
    return [...earlier.map(({ twig, indent }): Row => ({ shows: 'reminder', twig, indent })), ...own];
  });
}
