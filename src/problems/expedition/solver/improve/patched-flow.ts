import { DisjointSets } from '../../../../structures/disjoint-sets.js';
import type { Random } from '../../../../structures/random.js';
import { listOf } from '../../model.js';
import type { Incumbent } from '../incumbent.js';
import { Rounding } from '../network/chains.js';
import { type RichestFlow, richestFlow } from '../network/flow.js';
import { indicesWhere } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { until } from '../scheduler.js';

/**
 * For walks that seldom repeat an arc: patches the best flow into walks. Returns the flow's prices,
 * unless it is not found by a `performance.now()` time.
 */
export function* patchedFlow(
  network: Network,
  incumbent: Incumbent,
  random: Random,
  deadline: number,
): Generator<void, Float64Array | undefined> {
  const flow = yield* until(deadline, richestFlow(network));
  if (!flow) return undefined;
  const amounts = yield* patch(network, flow);
  incumbent.offer(yield* new Rounding(network, random).round(() => amounts, 0));
  return flow.potentials;
}

/** Two arcs of separate pieces that give way to two arcs across. */
interface Patch {
  readonly loss: number;
  readonly dropped: readonly [number, number];
  readonly added: readonly [number, number];
}

/** Karp's patching: joins the loose cycles of a flow to each other and to its walks, cheapest patch first. */
function* patch(network: Network, flow: RichestFlow): Generator<void, Float64Array> {
  const { points, from, to } = network;
  const amount = flow.amount.slice();
  const pieces = new DisjointSets(points);
  for (let arc = 0; arc < amount.length; arc++) if (amount[arc] > 0) pieces.join(from[arc], to[arc]);
  for (let joined = true; joined; ) {
    joined = false;
    const patches = yield* findPatches(network, amount, pieces);
    for (const { dropped, added } of patches.sort((a, b) => a.loss - b.loss)) {
      if (dropped.some((arc) => amount[arc] === 0) || !pieces.join(from[dropped[0]], from[dropped[1]])) continue;
      for (const arc of dropped) amount[arc]--;
      for (const arc of added) amount[arc]++;
      joined = true;
    }
  }
  return amount;
}

/** For each arc of a loose cycle, its cheapest patch with another piece. */
function* findPatches(network: Network, amount: Float64Array, pieces: DisjointSets): Generator<void, Patch[]> {
  const { from, to, gain, leaving, entering, start } = network;
  const used = indicesWhere(amount.length, (arc) => amount[arc] > 0);
  const usedInto = new Map(used.map((arc) => [to[arc], arc]));
  const patches: Patch[] = [];
  for (const own of used) {
    const piece = pieces.find(from[own]);
    if (piece === pieces.find(start)) continue;
    const backFrom = new Map(Array.from(listOf(entering, to[own]), (arc) => [from[arc], arc]));
    let cheapest: Patch | undefined;
    for (const across of listOf(leaving, from[own])) {
      const other = usedInto.get(to[across]);
      const back = other === undefined ? undefined : backFrom.get(from[other]);
      if (other === undefined || back === undefined || pieces.find(from[other]) === piece) continue;
      const loss = gain[own] + gain[other] - gain[across] - gain[back];
      if (!cheapest || loss < cheapest.loss) cheapest = { loss, dropped: [own, other], added: [across, back] };
    }
    if (cheapest) patches.push(cheapest);
    yield;
  }
  return patches;
}
