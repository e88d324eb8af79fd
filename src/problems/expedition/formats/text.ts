import { writtenText } from '../../../text/byte-writer.js';
import { describeQuantity, narrowed } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { BANS, oneOf, PATHS, POINTS, SQUADS, squadsFor, VALUE } from '../limits.js';
import type { Expedition, Result } from '../model.js';
import type { Solution } from '../types.js';

/** A file holds one expedition. `onBans` sees each path's banned squads as soon as they are read. */
export function read(scanner: Scanner, onBans?: (squads: number[]) => void): Expedition[] {
  const points = scanner.count(POINTS, 0);
  const paths = scanner.count(PATHS, 4);
  const squads = scanner.count(SQUADS, 0);
  const fitting = squadsFor(points, paths);
  if (squads > fitting.max) scanner.unexpected(`${describeQuantity(fitting)} for a map of this size`);
  const start = scanner.int(oneOf('the start', points, 1)) - 1;
  const goal = scanner.int(oneOf('the goal', points, 1)) - 1;
  scanner.endLine();
  const point = oneOf('a point', points, 1);
  const squad = oneOf('a squad', squads, 1);
  const banCount = narrowed(BANS, 0, squads);
  const from = new Int32Array(paths);
  const to = new Int32Array(paths);
  const value = new Int32Array(paths);
  const first = new Int32Array(paths + 1);
  const bans: number[] = [];
  for (let path = 0; path < paths; path++) {
    from[path] = scanner.int(point) - 1;
    to[path] = scanner.int(point) - 1;
    value[path] = scanner.int(VALUE);
    scanner.endLine();
    for (let left = scanner.count(banCount, 1); left > 0; left--) bans.push(scanner.int(squad) - 1);
    scanner.endLine();
    first[path + 1] = bans.length;
    onBans?.(bans.slice(first[path]));
  }
  scanner.end();
  return [{ points, squads, start, goal, from, to, value, banned: { first, items: new Int32Array(bans) } }];
}

/** For each squad, the length of its walk and then its paths. */
export function format(results: readonly (Result | Solution)[]): string {
  return writtenText((writer) => {
    for (const result of results) {
      if (result.status === 'infeasible') {
        writer.ascii('impossible\n');
        continue;
      }
      for (const walk of result.plan.walks) {
        writer.integer(walk.length);
        for (let step = 0; step < walk.length; step++) {
          writer.ascii(' ');
          writer.integer(walk[step] + 1);
        }
        writer.ascii('\n');
      }
    }
  });
}
