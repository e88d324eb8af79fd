// What both drawings of the tree show of a plan.
import { colour } from '../../../picture/palette.js';
import type { Stroke } from '../../../picture/shapes.js';
import { grouped } from '../../../text/wording.js';
import type { Reactor } from '../model.js';

/** A plan, block by block. */
export interface Replay {
  readonly reactor: Reactor;
  readonly payments: Float64Array;
  /** Each block's place in the order, from 1. */
  readonly steps: Int32Array;
}

/** What crosses a link, and whether it goes from the parent down to the child. */
export interface Flow {
  readonly energy: number;
  readonly down: boolean;
  /** The step (from 0) that sends it. */
  readonly step: number;
}

export function flowBetween(parent: number, child: number, { reactor, steps }: Replay): Flow {
  const down = steps[parent] < steps[child];
  const sender = down ? parent : child;
  return { energy: reactor.outputs[sender], down, step: steps[sender] - 1 };
}

export function strokeOf({ energy }: Flow): Stroke {
  return energy > 0 ? { colour: colour.blue, width: 1.6 } : { colour: colour.faint, dash: '4 3' };
}

export function paintOf(payment: number): { fill: string; stroke: string } {
  return payment > 0
    ? { fill: colour.paleOrange, stroke: colour.orange }
    : { fill: colour.paleBlue, stroke: colour.blue };
}

/** A block's name, what it needs, and what we pay for it. */
export function captionsOf(block: number, { reactor, payments }: Replay): string[] {
  const price = payments[block] > 0 ? `pay ${grouped(payments[block])}` : 'free';
  return [`block ${block + 1}`, `needs ${grouped(reactor.thresholds[block])}`, price];
}
