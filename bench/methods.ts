// What each of expedition's methods is worth: a search on one thread with all of them, and then without one.
import { verifyResult } from '../src/problems/common/verification.js';
import { toModel } from '../src/problems/expedition/formats/json.js';
import type { Expedition } from '../src/problems/expedition/model.js';
import { pathMapOf } from '../src/problems/expedition/solver/network/teams.js';
import type { Method } from '../src/problems/expedition/solver/portfolio.js';
import { solveInLane } from '../src/problems/expedition/solver/solve.js';
import { kinds } from '../src/problems/expedition/testing/generate.js';
import { cover, salesman, tangle, tollTree, tour } from '../src/problems/expedition/testing/maps.js';
import type { Instance } from '../src/problems/expedition/types.js';
import * as verifier from '../src/problems/expedition/verifier.js';
import { Random } from '../src/structures/random.js';
import { onCpuClock } from './cpu-clock.js';
import { type BenchOptions, isChosen, startTable } from './table.js';

const CPU_SECONDS = 3;

const tree = (random: Random, terminals: number, twoWay: boolean): Instance =>
  tollTree(random, { points: 3000, links: 9000, terminals, toll: () => random.int(1, 100), twoWay });

/** Maps past the generators' kinds, large enough to tell the methods apart. */
const LARGE: Record<string, (random: Random) => Instance> = {
  '150 cities': (random) => salesman(random, 150),
  '3,000-point tour': (random) => tour(random, 1500, 5),
  '3,000-point tree': (random) => tree(random, 300, true),
  '3,000-point one-way tree': (random) => tree(random, 100, false),
  '1,000-squad cover': (random) => cover(random, 1000, 2000, 0.01),
  '1,000-squad tangle': (random) =>
    tangle(random, { points: 3000, paths: 12_000, squads: 1000, banChance: 0.003, value: () => random.int(-100, 60) }),
};

/** The maps on which each method is tried: one of those above, or a kind. */
const TRIALS: Record<Method, readonly string[]> = {
  'shared-flow': ['max-dag-flow'],
  arborescence: ['max-arborescence'],
  'steiner-tree': ['max-steiner'],
  'few-squads': ['max-dag-few'],
  exhaustive: ['random'],
  'squad-by-squad': ['1,000-squad tangle', '3,000-point tree'],
  'set-cover': ['1,000-squad cover'],
  'patched-flow': ['150 cities', '3,000-point tour'],
  exchanges: ['150 cities', '3,000-point tour'],
  'opened-tolls': ['max-random', '3,000-point tour'],
  'ruin-and-recreate': ['max-dag-bans', '3,000-point one-way tree'],
  'tree-points': ['3,000-point tree'],
  lagrangian: ['max-dag-bans'],
  'dual-ascent': ['3,000-point tree'],
  'shared-program': ['150 cities', 'max-cover'],
  'walker-program': ['max-random'],
};

interface Outcome {
  readonly cells: readonly (string | number)[];
  readonly legal: boolean;
}

/** Whether all plans were legal. Names choose among the methods. */
export async function benchMethods(options: BenchOptions): Promise<boolean> {
  console.log(
    `Each search gets ${CPU_SECONDS} s of CPU time. Its value, bound and milliseconds: with all, and without.\n`,
  );
  const printRow = startTable({
    Method: -17,
    Map: -24,
    Value: 9,
    Bound: 9,
    ms: 5,
    Without: 9,
    'Its bound': 9,
    'Its ms': 6,
  });
  const bases = new Map<string, { readonly map: Expedition; readonly withAll: Outcome }>();
  let allLegal = true;
  for (const method of Object.keys(TRIALS) as Method[]) {
    for (const name of isChosen(options, method) ? TRIALS[method] : []) {
      const base = bases.get(name) ?? (await baseOf(name, options.seed));
      bases.set(name, base);
      const without = await search(base.map, method);
      allLegal &&= base.withAll.legal && without.legal;
      printRow(method, name, ...base.withAll.cells, ...without.cells);
    }
  }
  return allLegal;
}

async function baseOf(name: string, seed: number): Promise<{ map: Expedition; withAll: Outcome }> {
  const random = new Random(seed, name);
  const kind = kinds.find((other) => other.name === name);
  const map = toModel(kind ? kind.make(random)[0] : LARGE[name](random));
  const first = await search(map);
  // A short search is mostly compiling, which the one without a method would be spared.
  return { map, withAll: first.isProved ? await search(map) : first };
}

function search(map: Expedition, without?: Method): Promise<Outcome & { readonly isProved: boolean }> {
  return onCpuClock(async () => {
    const began = performance.now();
    const lane = { index: 0, count: 1, takeShared: () => undefined };
    const result = await solveInLane(pathMapOf(map), { deadline: began + 1000 * CPU_SECONDS, seed: 1, lane, without });
    const ms = (performance.now() - began).toFixed(0);
    if (result.status === 'infeasible') throw new Error(result.reason);
    const isProved = result.status === 'optimal';
    return {
      cells: [result.value, isProved ? 'proved' : result.bound, ms],
      legal: verifyResult(verifier, map, result).ok,
      isProved,
    };
  });
}
