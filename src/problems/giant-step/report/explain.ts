import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import { toModel } from '../formats/json.js';
import { longestFirst } from '../model.js';
import type { Instance, Solution } from '../types.js';
import { verify } from '../verifier.js';
import { describeUses } from '../walk.js';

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
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const road = toModel(instance);
  const lengths = Array.from(longestFirst(road));
  const task = [
    `The school is ${road.school} m from home, on a road with ${counted(road.potholes.length, 'pothole')} where no step may land.`,
    `The step lengths, in metres: ${listed(lengths)}.`,
    'The best walk takes the longest step as often as it can, then the second longest, and so on.',
  ];
  if (solution.status === 'infeasible') return paragraphs(task, howFarProved(solution));

  const { landings } = solution.plan;
  const runs = runsOf(landings);
  const table = stepTable({
    headings: ['From', 'To', 'Steps', 'Of this length so far', 'Steps so far'],
    noun: 'runs of equal steps',
    count: runs.length,
    row(index) {
      const { length, from, count, usesSoFar, stepsSoFar } = runs[index];
      return [from, from + count * length, `${count} × ${length} m`, usesSoFar, stepsSoFar];
    },
  });
  const unused = lengths.filter((_, rank) => solution.value[rank] === 0);
  return paragraphs(task, table, [
    `In all, ${counted(landings.length, 'step')}: ${describeUses(road, solution.value)}.`,
    ...(unused.length > 0 ? [`Lengths never taken: ${listed(unused)}.`] : []),
    howFarProved(solution),
  ]);
}

function runsOf(landings: readonly number[]): Run[] {
  const runs: Run[] = [];
  const uses = new Map<number, number>();
  for (const [index, landing] of landings.entries()) {
    const from = index === 0 ? 0 : landings[index - 1];
    const length = landing - from;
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
