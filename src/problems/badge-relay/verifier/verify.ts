import { quantity } from '../../../text/quantity.js';
import { counted } from '../../../text/wording.js';
import { readJson, whole } from '../../common/json.js';
import type { Verification } from '../../common/solution.js';
import { broken, requireVerified, verifySolution } from '../../common/verification.js';
import { minutesOf } from './corridor.js';
import { expand, selection } from './crossings.js';
import { fromJson, solutionShape } from '../formats/json.js';
import type { Crossing, Instance, Plan, Solution } from '../types.js';

/** A replay may take in every employee. Past this product of employees and queries, only a sample is replayed. */
const REPLAY_BUDGET = 1_000_000;
const FEWEST_REPLAYS = 3;

/** Replays the queries, or a sample of them, under the rules `queries`, `pairs`, `selected`, `corridor` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const checked = fromJson(instance);
  return verifyQueries(checked, solution, sampleOf(checked));
}

/** One query (from 0) of a solution in full. Throws `InputError` if there is no such query, or its plan is illegal. */
export function spellOut(
  instance: Instance,
  solution: Solution,
  query: number,
): { selected: number[]; crossings: Crossing[] } {
  const checked = fromJson(instance);
  readJson(whole(quantity("a query's index", { contest: [0, checked.queries.length - 1] })), query, 'query');
  requireVerified(verifyQueries(checked, solution, [query]));
  const selected = selection(checked, query);
  return { selected, crossings: Array.from(expand(checked.times, selected, solution.plan.relays[query].pairs)) };
}

/** Every query if the budget allows, or else evenly spread ones from the first to the last. */
function sampleOf({ times, queries }: Instance): number[] {
  const count = Math.min(queries.length, Math.max(FEWEST_REPLAYS, Math.floor(REPLAY_BUDGET / times.length)));
  return Array.from({ length: count }, (_, index) =>
    Math.floor((index * (queries.length - 1)) / Math.max(1, count - 1)),
  );
}

function verifyQueries(instance: Instance, solution: Solution, sample: readonly number[]): Verification {
  const { length } = instance.queries;
  return verifySolution(solution, solutionShape, {
    replay(plan, totals) {
      requireOneForEach(length, totals.length, 'total');
      requireOneForEach(length, plan.relays.length, 'relay');
      requirePairs(plan);
      for (const query of sample) replayQuery(instance, query, plan, totals[query]);
      return `replayed ${sample.length} of ${counted(length, 'query', 'queries')}`;
    },
  });
}

function requireOneForEach(queries: number, count: number, noun: string): void {
  if (count !== queries) broken('queries', `${counted(count, noun)} for ${counted(queries, 'query', 'queries')}`);
}

/** The two quickest shuttle the badge, so they are in no pair. */
function requirePairs({ relays }: Plan): void {
  relays.forEach(({ selected, pairs }, query) => {
    const most = Math.max(0, Math.floor(selected / 2) - 1);
    if (pairs >= 0 && pairs <= most) return;
    broken('pairs', `query ${query + 1} has ${counted(pairs, 'pair')}, but ${selected} selected allow 0 to ${most}`);
  });
}

function replayQuery(instance: Instance, query: number, plan: Plan, claimed: number): void {
  const relay = plan.relays[query];
  const selected = selection(instance, query);
  if (relay.selected !== selected.length) {
    broken('selected', `query ${query + 1} selects ${counted(selected.length, 'employee')}, not ${relay.selected}`);
  }
  const minutes = minutesOf(expand(instance.times, selected, relay.pairs), selected, instance.times);
  if (minutes !== claimed) broken('value', `query ${query + 1}: the plan gives ${minutes}, not the claimed ${claimed}`);
}
