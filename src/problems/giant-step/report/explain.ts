import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { paragraphs, planTable, prose, shortList } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { longestFirst, type Result, type Road } from '../model.js';
import { lengthsUsed } from '../verifier.js';
import { explainWhyBest } from './why-best.js';

/** Steps of one length in a row. */
interface Run {
  readonly length: number;
  readonly from: number;
  count: number;
  /** Steps of this length, and of any, up to the run's end. */
  usesSoFar: number;
  stepsSoFar: number;
}

/** The walk run by run, with the counts so far. */
export function explain(road: Road, result: Result, options: ReportOptions): string {
  const lengths = longestFirst(road);
  const task = prose(
    `The school is ${grouped(road.school)} m from home, on a road with ${counted(road.potholes.length, 'pothole')} where no step may land.`,
    `The step lengths, in metres: ${shortList(lengths, grouped, options)}.`,
    'The best walk takes the longest step as often as it can, then the second longest, and so on.',
  );
  if (result.status === 'infeasible') return paragraphs(task, explainWhyBest(road, undefined, options));

  const { landings } = result.plan;
  const runs = runsOf(landings);
  const table = planTable(options, {
    headings: ['From', 'To', 'Steps', 'Of this length so far', 'Steps so far'],
    noun: 'runs of equal steps',
    count: runs.length,
    row(index) {
      const { length, from, count, usesSoFar, stepsSoFar } = runs[index];
      return [from, from + count * length, times({ length, count }), usesSoFar, stepsSoFar];
    },
  });
  const unused = lengthsUnused(lengths, result.value);
  const uses = shortList(lengthsUsed(road, result.value), times, options, 6);
  const total = prose(
    `In all, ${counted(landings.length, 'step')}: ${uses}.`,
    unused.length > 0 ? `Lengths never taken: ${shortList(unused, grouped, options)}.` : '',
  );
  return paragraphs(task, table, total, explainWhyBest(road, result.value, options));
}

function lengthsUnused(lengths: Int32Array, counts: Column): Int32Array {
  const unused = new Int32Array(lengths.length);
  let found = 0;
  for (let rank = 0; rank < lengths.length; rank++) if (counts[rank] === 0) unused[found++] = lengths[rank];
  return unused.subarray(0, found);
}

function times({ count, length }: { count: number; length: number }): string {
  return `${grouped(count)} × ${grouped(length)} m`;
}

export function runsOf(landings: Column): Run[] {
  const runs: Run[] = [];
  const uses = new Map<number, number>();
  for (let index = 0; index < landings.length; index++) {
    const from = index === 0 ? 0 : landings[index - 1];
    const length = landings[index] - from;
    if (runs.at(-1)?.length !== length) {
      runs.push({ length, from, count: 0, usesSoFar: uses.get(length) ?? 0, stepsSoFar: index });
    }
    const run = runs[runs.length - 1];
    run.count++;
    run.stepsSoFar++;
    uses.set(length, ++run.usesSoFar);
  }
  return runs;
}
