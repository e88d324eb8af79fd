import { counted, grouped } from '../../../text/wording.js';
import { named, paragraphs, planTable, prose } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { listChildren, NO_BLOCK, type Reactor, type Result, type Tree } from '../model.js';
import { stepsOf } from '../verifier.js';
import { explainWhyBest } from './why-best.js';

export function explain(reactor: Reactor, result: Result, options: ReportOptions): string {
  const { thresholds, outputs, tree } = reactor;
  const neighboursOf = neighbourFinder(tree, options);
  const { block: blocks, payment: payments } = result.plan.firings.columns;
  const steps = stepsOf(blocks, thresholds.length);
  const paidSoFar = new Float64Array(payments);
  let free = 0;
  let unaided = 0;
  for (let step = 0; step < blocks.length; step++) {
    if (step > 0) paidSoFar[step] += paidSoFar[step - 1];
    if (payments[step] === 0) free++;
    unaided += thresholds[step];
  }
  const table = planTable(options, {
    headings: ['Step', 'Block', 'Needs', 'Has received', 'We pay', 'Paid so far', 'It then sends'],
    names: ['Step', 'Block'],
    noun: 'steps',
    count: blocks.length,
    row(step) {
      const block = blocks[step];
      const neighbours = neighboursOf(block);
      const received = neighbours.reduce((sum, other) => (steps[other] < steps[block] ? sum + outputs[other] : sum), 0);
      const receivers = neighbours.filter((other) => steps[other] > steps[block]);
      const numbers = [step + 1, block + 1, thresholds[block], received, payments[step], paidSoFar[step]];
      return [...numbers, describeSending(outputs[block], receivers, options)];
    },
  });
  return paragraphs(
    prose(
      `The reactor has ${counted(blocks.length, 'block')}, and all must fire.`,
      'A block that fires sends energy to each linked block that has not fired yet.',
      'We pay for whatever a block still lacks when its turn comes.',
    ),
    table,
    prose(
      `In all: ${counted(result.value, 'unit')} of energy.`,
      `Neighbours supply the other ${grouped(unaided - result.value)},`,
      `and ${counted(free, 'block fires', 'blocks fire')} for free.`,
    ),
    explainWhyBest(reactor, steps, result.value, options),
  );
}

/** Gives a block's neighbours, in order. For a few rows, scanning the tree is quicker than listing all children. */
function neighbourFinder(tree: Tree, { full }: ReportOptions): (block: number) => number[] {
  const { parents } = tree;
  const lists = full ? listChildren(tree) : undefined;
  return (block) => {
    const neighbours: number[] = [];
    let child = lists ? lists.firstChild[block] : parents.indexOf(block);
    for (; child !== NO_BLOCK; child = lists ? lists.nextSibling[child] : parents.indexOf(block, child + 1)) {
      if (child !== block) neighbours.push(child);
    }
    if (parents[block] !== block) neighbours.push(parents[block]);
    return neighbours.sort((a, b) => a - b);
  };
}

function describeSending(output: number, receivers: readonly number[], options: ReportOptions): string {
  if (output === 0 || receivers.length === 0) return 'nothing';
  return `${output} to ${named(['block'], receivers, options, 3)}`;
}
