import type { Scanner } from '../../../text/scanner.js';
import { BLOCKS, linkEnd, OUTPUT, THRESHOLD } from '../limits.js';
import { findLoop, hangTree, type Links, type Reactor } from '../model.js';

/** A file holds one reactor. */
export function read(scanner: Scanner): Reactor[] {
  const count = scanner.count(BLOCKS, 3);
  scanner.endLine();
  const thresholds = scanner.list(count, THRESHOLD);
  const outputs = scanner.list(count, OUTPUT);
  const table = scanner.mark();
  const end = linkEnd(count, 1);
  const [ones, others] = scanner.columns(count - 1, [end, end]);
  const links: Links = { ones, others, first: 1 };
  const tree = hangTree(links, 0);
  if (!tree) {
    const { link, reason } = findLoop(links);
    return scanner.failAt(table, 2 * link, reason);
  }
  scanner.end();
  return [{ thresholds, outputs, links, tree }];
}

export function format(results: readonly { value: number }[]): string {
  return results.map(({ value }) => `${value}\n`).join('');
}
