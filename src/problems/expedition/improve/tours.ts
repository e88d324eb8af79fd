import type { Random } from '../../../engines/random.js';
import type { Best } from '../best.js';
import { flowIsExact, richestFlow } from '../network/flow.js';
import type { Network } from '../network/network.js';
import { anneal } from './annealing.js';
import { Exchanges } from './exchanges.js';
import { patch } from './patching.js';
import { Rounding } from './rounding.js';

/** For walks that seldom repeat an arc: patches the best flow into walks, and improves those under its prices. */
export function* improveTours(network: Network, best: Best, random: Random): Generator<void, void> {
  if (!flowIsExact(network)) return;
  const flow = richestFlow(network);
  const amounts = yield* patch(network, flow);
  best.offer(yield* new Rounding(network, random).round(() => amounts));
  yield* anneal(new Exchanges(network, best, random, flow.potentials), random);
}
