import { counted } from '../../text/wording.js';
import type { Column } from '../common/columns.js';
import { broken, requireValue } from '../common/verification.js';
import type { FiringOrder, Reactor } from './model.js';

export const seeks = 'least';

/** A charged block may wait for its turn. */
export function replay(reactor: Reactor, { firings }: FiringOrder, value: number): string {
  const { thresholds } = reactor;
  const { block: blocks, payment: payments } = firings.columns;
  const received = energyReceived(reactor, stepsOf(blocks, thresholds.length));
  let energy = 0;
  for (let step = 0; step < blocks.length; step++) {
    const block = blocks[step];
    const payment = payments[step];
    const lacking = Math.max(0, thresholds[block] - received[block]);
    if (payment !== lacking) {
      const state = `needs ${thresholds[block]} and has received ${received[block]}`;
      broken('payment', `at step ${step + 1}, block ${block + 1} ${state}, so it takes ${lacking}, not ${payment}`);
    }
    energy += payment;
  }
  requireValue(value, energy);
  return `${counted(energy, 'unit')} of energy for ${counted(thresholds.length, 'block')}`;
}

/** The step, from 1, at which each block fires. */
export function stepsOf(order: Column, count: number): Int32Array {
  const steps = new Int32Array(count);
  for (let step = 1; step <= order.length; step++) {
    const block = order[step - 1];
    if (block < 0 || block >= count) {
      broken('block', `step ${step} names the index ${block}, but the blocks' indices are 0 to ${count - 1}`);
    }
    if (steps[block] > 0) broken('once', `block ${block + 1} fires at step ${steps[block]} and at step ${step}`);
    steps[block] = step;
  }
  if (order.length < count) broken('all', `block ${steps.indexOf(0) + 1} never fires`);
  return steps;
}

/** What each block has received when it fires: across each link, the earlier block sends to the later one. */
export function energyReceived({ outputs, links: { ones, others, first } }: Reactor, steps: Int32Array): Int32Array {
  const received = new Int32Array(outputs.length);
  for (let link = 0; link < ones.length; link++) {
    const one = ones[link] - first;
    const other = others[link] - first;
    if (steps[one] < steps[other]) received[other] += outputs[one];
    else received[one] += outputs[other];
  }
  return received;
}
