import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, planTable } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { TIME } from '../limits.js';
import type { Facility, Result } from '../model.js';
import { minutesBefore, spellOut } from '../verifier/crossings.js';

const RULES = [
  'The selected employees must all get from the left lab to the right one. One or two cross at a time,',
  "at the slower one's pace and always with the only badge, so somebody has to bring it back.",
];

/** One query's crossings, with the minutes so far. */
export function explain(facility: Facility, result: Result, options: ReportOptions): string {
  const { query = 0 } = options;
  const crossings = spellOut(facility, result.plan, query);
  const { selected, count } = crossings;
  const named = (employee: number): string => `#${employee + 1} (${facility.times[employee]} min)`;
  const names = Array.from(selected.subarray(0, 3), named);
  if (selected.length > 3) names[2] = `${selected.length - 2} more`;
  const found = `It finds ${counted(selected.length, 'employee')}`;
  const chosen = selected.length === 0 ? 'It finds nobody.' : `${found}: ${listed(names)}.`;
  const elapsed = minutesBefore(crossings);
  const table = planTable(options, {
    headings: ['Step', 'Who', 'Way', 'Minutes', 'So far'],
    noun: 'crossings',
    count,
    row(index) {
      const { employees, to, minutes } = crossings.at(index);
      return [
        index + 1,
        employees.map(named).join(' and '),
        to === 'right' ? 'over' : 'back',
        minutes,
        elapsed[index + 1],
      ];
    },
  });
  const total = `In all: ${counted(elapsed[count], 'minute')}, in ${counted(count, 'crossing')}.`;
  const unasked = options.query === undefined && facility.starts.length > 1;
  const tactics = describeTactics(selected.length, result.plan.relays.columns.pairs[query]);
  return paragraphs(RULES, [describeQuery(facility, query), chosen, ...tactics], table, [
    `${total} ${howFarProved(result)}`,
    ...(unasked ? ['Only the first query is told; --case picks another.'] : []),
  ]);
}

/** What a query asks for, in a sentence. */
export function describeQuery({ starts, ends, minTimes, maxTimes, caps }: Facility, query: number): string {
  const [minTime, maxTime, cap] = [minTimes[query], maxTimes[query], caps[query]];
  const range = `#${starts[query] + 1} to #${ends[query]}`;
  const who = cap >= ends[query] - starts[query] ? `all of ${range}` : `the ${cap} quickest of ${range}`;
  const least = minTime === TIME.min ? '' : ` who need at least ${counted(minTime, 'minute')}`;
  const pace = maxTime === TIME.max ? least : ` who need ${minTime} to ${maxTime} minutes`;
  return `Query ${query + 1} of ${starts.length} asks for ${who}${pace}.`;
}

function describeTactics(selected: number, pairs: number): string[] {
  const escorted = selected - 2 * pairs - 2;
  const pairing = `The slowest ${2 * pairs} cross in ${counted(pairs, 'pair')}, while the two quickest shuttle the badge.`;
  const escorting = `The quickest takes ${counted(escorted + 1, 'other')} over one by one.`;
  return [...(pairs > 0 ? [pairing] : []), ...(escorted > 0 ? [escorting] : [])];
}
