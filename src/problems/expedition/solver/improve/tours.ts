import type { Random } from '../../../../structures/random.js';
import type { Best } from '../incumbent.js';
import { flowIsExact, type RichestFlow, richestFlow } from '../network/flow.js';
import type { Network } from '../network/network.js';
import { anneal } from './annealing.js';
import { Exchanges } from './exchanges.js';
import { patch } from './patching.js';
import { Rounding } from './rounding.js';

/** For walks that seldom repeat an arc: patches the best flow into walks, and improves those under its prices. */
export function* improveTours(
  network: Network,
  best: Best,
  random: Random,
  flowDeadline: number,
): Generator<void, void> {
  const flow = flowIsExact(network) ? yield* flowBy(flowDeadline, network) : undefined;
  if (flow) {
    const amounts = yield* patch(network, flow);
    best.offer(yield* new Rounding(network, random).round(() => amounts, 0));
  }
  const potentials = flow?.potentials ?? new Float64Array(network.points);
  yield* anneal(new Exchanges(network, best, random, potentials), random);
}

/** Gives up at a `performance.now()` time, so that a map too large for the flow still gets its annealing. */
function* flowBy(deadline: number, network: Network): Generator<void, RichestFlow | undefined> {
  const steps = richestFlow(network);
  while (performance.now() < deadline) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}
