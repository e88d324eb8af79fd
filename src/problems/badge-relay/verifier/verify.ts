import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import type { ReportOptions } from '../../common/problem.js';
import { broken } from '../../common/verification.js';
import type { Facility, Relays } from '../model.js';
import { minutesOf } from './corridor.js';
import { spellOut } from './crossings.js';
import { requireRanges, requireSelected } from './ranges.js';

/** A replay may take in every employee. Past this product of employees and queries, only a sample is replayed. */
const REPLAY_BUDGET = 1_000_000;
const FEWEST_REPLAYS = 3;

/** Replays the query that is asked about, or else as many as the budget allows. */
export function replay(facility: Facility, plan: Relays, totals: Column, options: ReportOptions): string {
  const { length } = facility.starts;
  requireOneForEach(length, totals.length, 'total');
  requireOneForEach(length, plan.relays.columns.pairs.length, 'relay');
  requirePairs(plan);
  const sample = options.query === undefined ? sampleOf(facility) : [options.query];
  for (const query of sample) replayQuery(facility, plan, query, totals[query]);
  const replayed = `replayed ${sample.length} of ${counted(length, 'query', 'queries')}`;
  if (options.query !== undefined || sample.length === length) return replayed;
  requireRanges(facility, plan, totals);
  return `${replayed}; the others select the right number, and have totals in range`;
}

/** Queries that are evenly spread from the first to the last. */
function sampleOf({ times, starts: { length } }: Facility): number[] {
  const count = Math.min(length, Math.max(FEWEST_REPLAYS, Math.floor(REPLAY_BUDGET / times.length)));
  return Array.from({ length: count }, (_, index) => Math.floor((index * (length - 1)) / Math.max(1, count - 1)));
}

function requireOneForEach(queries: number, count: number, noun: string): void {
  if (count !== queries) broken('queries', `${counted(count, noun)} for ${counted(queries, 'query', 'queries')}`);
}

/** The two quickest shuttle the badge, so they are in no pair. */
function requirePairs({ relays }: Relays): void {
  const { selected, pairs } = relays.columns;
  for (let query = 0; query < pairs.length; query++) {
    const most = Math.max(0, Math.floor(selected[query] / 2) - 1);
    if (pairs[query] >= 0 && pairs[query] <= most) continue;
    const allowed = `${selected[query]} selected allow 0 to ${most}`;
    broken('pairs', `query ${query + 1} has ${counted(pairs[query], 'pair')}, but ${allowed}`);
  }
}

function replayQuery(facility: Facility, plan: Relays, query: number, claimed: number): void {
  const crossings = spellOut(facility, plan, query);
  requireSelected(query, crossings.selected.length, plan.relays.columns.selected[query]);
  const minutes = minutesOf(crossings, facility.times);
  if (minutes !== claimed) broken('value', `query ${query + 1}: the plan gives ${minutes}, not the claimed ${claimed}`);
}
