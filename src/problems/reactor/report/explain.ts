import { counted, listed, paragraphs, standing, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import type { Instance, Solution } from '../types.js';
import { energyReceived, stepsOf, verify } from '../verifier.js';

/** The firings in order, with the energy paid so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { blocks } = instance;
  const { firings } = solution.plan;
  const steps = stepsOf(firings, blocks.length);
  const received = energyReceived(instance, steps);
  let paid = 0;
  const paidSoFar = firings.map(({ payment }) => (paid += payment));
  const table = stepTable({
    headings: ['Step', 'Block', 'Needs', 'Has received', 'We pay', 'Paid so far', 'It then sends'],
    noun: 'steps',
    count: firings.length,
    row(index) {
      const { block, payment } = firings[index];
      const numbers = [index + 1, block + 1, blocks[block].threshold, received[block], payment, paidSoFar[index]];
      return [...numbers, describeSending(instance, steps, block)];
    },
  });
  const task = [
    `The reactor has ${counted(blocks.length, 'block')}, and all must fire. A block that fires sends energy to each`,
    'linked block that has not fired yet. We pay for whatever a block still lacks when its turn comes.',
  ];
  const free = firings.filter(({ payment }) => payment === 0).length;
  const unaided = blocks.reduce((sum, { threshold }) => sum + threshold, 0);
  return paragraphs(task, table, [
    `The blocks need ${unaided} together; their neighbours supply ${unaided - solution.value} of that, ` +
      `and ${counted(free, 'block fires', 'blocks fire')} for free.`,
    `In all: ${counted(solution.value, 'unit')} of energy. ${standing(solution)}`,
  ]);
}

function describeSending({ blocks, links }: Instance, steps: Int32Array, block: number): string {
  const receivers: number[] = [];
  for (const link of links) {
    if (link[0] !== block && link[1] !== block) continue;
    const neighbour = link[0] + link[1] - block;
    if (steps[neighbour] > steps[block]) receivers.push(neighbour + 1);
  }
  const { output } = blocks[block];
  if (output === 0 || receivers.length === 0) return 'nothing';
  receivers.sort((a, b) => a - b);
  return `${output} to ${receivers.length === 1 ? 'block' : 'blocks'} ${listed(receivers, 3)}`;
}
