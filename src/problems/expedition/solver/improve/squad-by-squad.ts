import type { Column } from '../../../common/columns.js';
import { MOST_STEPS } from '../../limits.js';
import { listOf } from '../../model.js';
import { Chains } from '../network/chains.js';
import { Components } from '../network/components.js';
import { NONE } from '../network/graph.js';
import { allowedPaths, type PathMap } from '../network/teams.js';
import { CheapestWays } from '../network/ways.js';
import type { Job, Task } from '../scheduler.js';
import type { Standing } from '../standing.js';
import { cheapestFirst } from './cheapest-first.js';
import { Ears } from './ears.js';

const NO_WALK = new Int32Array();

/**
 * Sends one squad after another by a good walk, given the others. It works on the map itself, and a step costs a few
 * searches of it however many squads there are, so a large map has a fair plan long before it has been reduced.
 * Its share of the time falls with each squad that gains nothing.
 */
export function squadBySquad(map: PathMap, standing: Standing, begins?: number): Job {
  let idle = 0;
  function* goRound(): Task {
    const tollsOutweighValues = -standing.result.value > standing.bound;
    if (tollsOutweighValues) yield* cheapestFirst(map, standing);
    const sender = new Sender(map, standing);
    for (let squad = 0; idle < map.squads; squad = (squad + 1) % map.squads) {
      idle = (yield* sender.send(squad)) ? 0 : idle + 1;
    }
  }
  return {
    task: goRound(),
    begins,
    get share() {
      return 4 / (1 + idle) ** 2;
    },
  };
}

class Sender {
  /** The walks that are counted in `uses`, and their profit. */
  private readonly walks: Column[];
  private readonly uses: Int32Array;
  private profit = 0;
  private steps = 0;
  /** What one more use of each path would gain, which may be less than nothing, and what it would cost in tolls. */
  private readonly worth: Float64Array;
  private readonly toll: Float64Array;
  private readonly components: Components;
  private readonly chains: Chains;
  private readonly ways: CheapestWays;
  private readonly ears: Ears;

  constructor(
    private readonly map: PathMap,
    private readonly standing: Standing,
  ) {
    const paths = map.from.length;
    this.walks = Array<Column>(map.squads).fill(NO_WALK);
    this.uses = new Int32Array(paths);
    this.worth = new Float64Array(paths);
    this.toll = new Float64Array(paths);
    for (let path = 0; path < paths; path++) this.price(path, map.value[path]);
    this.components = new Components(map);
    this.chains = new Chains(map);
    this.ways = new CheapestWays(map);
    this.ears = new Ears(map);
  }

  /**
   * The squad takes its best chain, twice: first with the tolls of its cheapest way opened, then with ears from that
   * chain too. A toll that lies on no cycle is always open, at its price. Returns whether the plan got better.
   */
  *send(squad: number): Generator<void, boolean> {
    const { map, toll, worth, chains } = this;
    const { start, goal, from, to } = map;
    for (const [other, walk] of this.standing.result.plan.walks.entries())
      this.count(other, other === squad ? NO_WALK : walk);
    const allowed = allowedPaths(map, listOf(map.bans, squad));
    this.components.findFrom(start, allowed);
    const { label } = this.components;
    yield;
    const open = new Uint8Array(from.length);
    const onCycle = new Uint8Array(from.length);
    let hasCycles = false;
    for (let path = 0; path < from.length; path++) {
      if (!allowed[path] || label[from[path]] === NONE) continue;
      onCycle[path] = Number(label[from[path]] === label[to[path]]);
      open[path] = Number(!onCycle[path] || toll[path] === 0);
      hasCycles ||= onCycle[path] === 1;
    }
    if (hasCycles) for (const path of this.ways.between(start, goal, allowed, toll)) open[path] = 1;
    yield;
    const gained = yield* this.tryChain(squad, open);
    if (!hasCycles) return gained;
    // The chain's tolls are paid, whichever ears are opened.
    const owed = toll.slice();
    for (const path of chains.arcs) owed[path] = 0;
    const roots = new Map([[label[start], start]]);
    for (const path of chains.arcs) if (!onCycle[path]) roots.set(label[to[path]], to[path]);
    yield* this.ears.open([...roots.values()], onCycle, owed, worth, open);
    return (yield* this.tryChain(squad, open)) || gained;
  }

  private *tryChain(squad: number, open: Uint8Array): Generator<void, boolean> {
    const { chains, standing, worth } = this;
    chains.findBest(open, worth);
    yield;
    if (this.profit + chains.arcs.reduce((sum, path) => sum + Math.max(0, worth[path]), 0) <= standing.result.value)
      return false;
    const walk = new Int32Array(chains.walk(worth, (MOST_STEPS - this.steps) / 2));
    this.count(squad, walk);
    const isBetter = this.profit > standing.result.value && this.steps <= MOST_STEPS;
    if (isBetter) standing.offer(this.profit, { walks: this.walks.slice() });
    this.count(squad, NO_WALK);
    yield;
    return isBetter;
  }

  private count(squad: number, walk: Column): void {
    const { uses } = this;
    const { value } = this.map;
    const old = this.walks[squad];
    if (walk === old) return;
    for (let step = 0; step < old.length; step++) {
      if (--uses[old[step]] > 0) continue;
      this.profit -= value[old[step]];
      this.price(old[step], value[old[step]]);
    }
    for (let step = 0; step < walk.length; step++) {
      if (uses[walk[step]]++ > 0) continue;
      this.profit += value[walk[step]];
      this.price(walk[step], 0);
    }
    this.steps += walk.length - old.length;
    this.walks[squad] = walk;
  }

  private price(path: number, value: number): void {
    this.worth[path] = value;
    this.toll[path] = Math.max(0, -value);
  }
}
