import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import type { Reactor, Result } from '../model.js';
import { energyReceived, stepsOf } from '../verifier.js';

export function explain(reactor: Reactor, result: Result): string {
  const { thresholds } = reactor;
  const { block: blocks, payment: payments } = result.plan.firings.columns;
  const steps = stepsOf(blocks, thresholds.length);
  const received = energyReceived(reactor, steps);
  const paidSoFar = new Float64Array(payments);
  let free = 0;
  let unaided = 0;
  for (let step = 0; step < blocks.length; step++) {
    if (step > 0) paidSoFar[step] += paidSoFar[step - 1];
    if (payments[step] === 0) free++;
    unaided += thresholds[step];
  }
  const table = stepTable({
    headings: ['Step', 'Block', 'Needs', 'Has received', 'We pay', 'Paid so far', 'It then sends'],
    noun: 'steps',
    count: blocks.length,
    row(step) {
      const block = blocks[step];
      const numbers = [step + 1, block + 1, thresholds[block], received[block], payments[step], paidSoFar[step]];
      return [...numbers, describeSending(reactor, steps, block)];
    },
  });
  const task = [
    `The reactor has ${counted(blocks.length, 'block')}, and all must fire. A block that fires sends energy to each`,
    'linked block that has not fired yet. We pay for whatever a block still lacks when its turn comes.',
  ];
  return paragraphs(task, table, [
    `The blocks need ${unaided} together; their neighbours supply ${unaided - result.value} of that, ` +
      `and ${counted(free, 'block fires', 'blocks fire')} for free.`,
    `In all: ${counted(result.value, 'unit')} of energy. ${howFarProved(result)}`,
  ]);
}

function describeSending({ outputs, tree: { parents } }: Reactor, steps: Int32Array, block: number): string {
  const neighbours = [parents[block]];
  for (let child = parents.indexOf(block); child >= 0; child = parents.indexOf(block, child + 1))
    neighbours.push(child);
  const receivers = neighbours.filter((other) => steps[other] > steps[block]).map((other) => other + 1);
  if (outputs[block] === 0 || receivers.length === 0) return 'nothing';
  receivers.sort((a, b) => a - b);
  return `${outputs[block]} to ${receivers.length === 1 ? 'block' : 'blocks'} ${listed(receivers, 3)}`;
}
