import { counted, grouped } from '../../../text/wording.js';
import { paragraphs, planTable, prose, shortList } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { TIME } from '../limits.js';
import type { Facility, Result } from '../model.js';
import { minutesBefore, spellOut } from '../verifier/crossings.js';
import { explainWhyBest } from './why-best.js';

const RULES = [
  'The selected employees must all get from the left lab to the right one. One or two cross at a time,',
  "at the slower one's pace and always with the only badge, so somebody has to bring it back.",
];

/** One query's crossings, with the minutes so far. */
export function explain(facility: Facility, result: Result, options: ReportOptions): string {
  const { query = 0 } = options;
  const crossings = spellOut(facility, result.plan, query);
  const { selected, count } = crossings;
  const named = (employee: number): string => `#${employee + 1} (${grouped(facility.times[employee])} min)`;
  const found = `It finds ${counted(selected.length, 'employee')}`;
  const chosen = selected.length === 0 ? 'It finds nobody.' : `${found}: ${shortList(selected, named, options, 4)}.`;
  const elapsed = minutesBefore(crossings);
  const table = planTable(options, {
    headings: ['Step', 'Who', 'Way', 'Minutes', 'So far'],
    names: ['Step'],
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
  const pairs = result.plan.relays.columns.pairs[query];
  return paragraphs(
    prose(...RULES, unasked ? 'Only the first query is told; --case picks another, and --full shows all.' : ''),
    prose(describeQuery(facility, query), chosen, ...describeTactics(selected.length, pairs)),
    table,
    total,
    explainWhyBest(
      selected.map((employee) => facility.times[employee]),
      pairs,
      elapsed[count],
    ),
  );
}

/** What a query asks for, in a sentence. */
export function describeQuery({ starts, ends, minTimes, maxTimes, caps }: Facility, query: number): string {
  const [minTime, maxTime, cap] = [minTimes[query], maxTimes[query], caps[query]];
  const range = `#${starts[query] + 1} to #${ends[query]}`;
  const who = cap >= ends[query] - starts[query] ? `all of ${range}` : `the ${grouped(cap)} quickest of ${range}`;
  const least = minTime === TIME.min ? '' : ` who need at least ${counted(minTime, 'minute')}`;
  const pace = maxTime === TIME.max ? least : ` who need ${grouped(minTime)} to ${grouped(maxTime)} minutes`;
  return `Query ${query + 1} of ${grouped(starts.length)} asks for ${who}${pace}.`;
}

function describeTactics(selected: number, pairs: number): string[] {
  const escorted = selected - 2 * pairs - 2;
  const pairing = `The slowest ${grouped(2 * pairs)} cross in ${counted(pairs, 'pair')}, while the two quickest shuttle the badge.`;
  const escorting = `The quickest takes ${counted(escorted + 1, 'other')} over one by one.`;
  return [...(pairs > 0 ? [pairing] : []), ...(escorted > 0 ? [escorting] : [])];
}
