import { Random } from '../../structures/random.js';
import type { Kind, Testing } from './problem.js';

/** The file that a kind and a seed stand for, in the statement's format. */
export function generateInput<Instance>(testing: Testing<Instance>, kind: Kind<Instance>, seed: number): string {
  return testing.write(kind.make(new Random(seed, kind.name)));
}

export function withinContestLimits(kind: Kind<unknown>): boolean {
  return kind.tier !== 'beyond' && kind.tier !== 'tenfold';
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Rows of tokens as a file: spaces within a row, a line feed after each. */
export function writeRows(rows: readonly (readonly (number | string)[])[]): string {
  return `${rows.map((row) => row.join(' ')).join('\n')}\n`;
}
