import type { Variable } from '../language/description.js';
import type { Whole } from '../language/whole.js';

/** What one node of the description read. */
export interface Entry {
  /** The cell of its first number or letter. For a choice, the branch. */
  readonly first: number;
  readonly length: number;
  /** The cell of a count that is not written, or -1. */
  readonly counter: number;
  /** For a repeat or a choice. A pass has one entry for each node of its block. */
  readonly passes: readonly (readonly Entry[])[];
}

const NO_PASSES: Entry['passes'] = [];

export function entry(first: number, length: number, counter = -1, passes = NO_PASSES): Entry {
  return { first, length, counter, passes };
}

export const NO_ENTRY = entry(0, 0);

/** An input as its description sees it. Each number, letter and unwritten count has a cell. */
export class InputRecord {
  readonly cells: Whole[] = [];
  readonly owners: Variable[] = [];
  root: readonly Entry[] = [];

  add(owner: Variable, value: Whole): number {
    this.owners.push(owner);
    return this.cells.push(value) - 1;
  }
}
