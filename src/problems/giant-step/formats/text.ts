import { type ByteWriter, writtenText } from '../../../text/byte-writer.js';
import { narrowed, type Quantity, quantity } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { excessMoves, POTHOLE, POTHOLES, SCHOOL, STEP, STEPS } from '../limits.js';
import { type Listing, markRoad, type Result, type Road } from '../model.js';
import type { Solution } from '../types.js';

/** The statement's answer where no walk exists. */
export const NO_WALK = -1;

const HEADER_TOKENS = 3;

/** A file holds one road. */
export function read(scanner: Scanner): Road[] {
  const start = scanner.mark();
  const listing = readListing(scanner);
  const road = markRoad(listing, (list, index, reason) =>
    scanner.failAt(start, HEADER_TOKENS + (list === 'steps' ? listing.potholes.length : 0) + index, reason),
  );
  return [road];
}

/** Reads a whole file. `adjust` may change the range that an entry of the two lists must lie in. */
export function readListing(scanner: Scanner, adjust = (entry: Quantity): Quantity => entry): Listing {
  const potholeCount = scanner.count(POTHOLES, 1);
  const stepCount = scanner.count(STEPS, 1);
  const school = scanner.int(SCHOOL);
  scanner.endLine();
  if (school <= potholeCount) scanner.unexpected(`${SCHOOL.name} (past ${potholeCount}, the number of potholes)`);
  const excess = excessMoves(stepCount, school - potholeCount);
  if (excess) scanner.fail(excess);
  const potholes = scanner.list(potholeCount, adjust(narrowed(POTHOLE, 1, school - 1)));
  // A step longer than the road breaks the statement, but is merely never taken.
  const step = quantity(STEP.name, { contest: [STEP.contestMin, school], accepted: [STEP.min, STEP.max] });
  const steps = scanner.list(stepCount, adjust(step));
  scanner.end();
  return { school, potholes, steps };
}

export function format(results: readonly (Result | Solution)[]): string {
  return writtenText((writer) => {
    for (const result of results) writeWalk(result.status === 'infeasible' ? undefined : result.plan.landings, writer);
  });
}

export function writeWalk(landings: ArrayLike<number> | undefined, writer: ByteWriter): void {
  writer.ascii(`${landings?.length ?? NO_WALK}\n`);
  if (!landings) return;
  writer.integers(landings, ' ');
  writer.ascii('\n');
}
