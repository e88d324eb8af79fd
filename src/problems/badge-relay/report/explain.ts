import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { inFull } from '../formats/json.js';
import { TIME } from '../limits.js';
import type { Instance, QueryOptions, Relay, Solution } from '../types.js';
import { spellOut } from '../verifier/verify.js';

const RULES = [
  'The selected employees must all get from the left lab to the right one. One or two cross at a time,',
  "at the slower one's pace and always with the only badge, so somebody has to bring it back.",
];

/** One query's crossings, with the minutes so far. */
export function explain(instance: Instance, solution: Solution, options: QueryOptions = {}): string {
  const { query = 0 } = options;
  const { selected, crossings } = spellOut(instance, solution, query);
  const named = (employee: number): string => `#${employee + 1} (${instance.times[employee]} min)`;
  const found = `It finds ${counted(selected.length, 'employee')}`;
  const chosen = selected.length === 0 ? 'It finds nobody.' : `${found}: ${listed(selected.map(named), 3)}.`;
  let minutes = 0;
  const elapsed = crossings.map((crossing) => (minutes += crossing.minutes));
  const table = stepTable({
    headings: ['Step', 'Who', 'Way', 'Minutes', 'So far'],
    noun: 'crossings',
    count: crossings.length,
    row(index) {
      const { employees, to, minutes: taken } = crossings[index];
      return [index + 1, employees.map(named).join(' and '), to === 'right' ? 'over' : 'back', taken, elapsed[index]];
    },
  });
  const total = `In all: ${counted(minutes, 'minute')}, in ${counted(crossings.length, 'crossing')}.`;
  const unasked = options.query === undefined && instance.queries.length > 1;
  return paragraphs(RULES, [describeQuery(instance, query), chosen, ...tactics(solution.plan.relays[query])], table, [
    `${total} ${howFarProved(solution)}`,
    ...(unasked ? ['Only the first query is told; --case picks another.'] : []),
  ]);
}

/** What a query asks for, in a sentence. */
export function describeQuery({ times, queries }: Instance, query: number): string {
  const { firstEmployee, lastEmployee, minTime, maxTime, cap } = inFull(queries[query], times.length);
  const range = `#${firstEmployee + 1} to #${lastEmployee + 1}`;
  const who = cap > lastEmployee - firstEmployee ? `all of ${range}` : `the ${cap} quickest of ${range}`;
  const least = minTime === TIME.min ? '' : ` who need at least ${counted(minTime, 'minute')}`;
  const pace = maxTime === TIME.max ? least : ` who need ${minTime} to ${maxTime} minutes`;
  return `Query ${query + 1} of ${queries.length} asks for ${who}${pace}.`;
}

function tactics({ selected, pairs }: Relay): string[] {
  const escorted = selected - 2 * pairs - 2;
  const pairing = `The slowest ${2 * pairs} cross in ${counted(pairs, 'pair')}, while the two quickest shuttle the badge.`;
  const escorting = `The quickest takes ${counted(escorted + 1, 'other')} over one by one.`;
  return [...(pairs > 0 ? [pairing] : []), ...(escorted > 0 ? [escorting] : [])];
}
