import type { Highs } from 'highs';
import { MinHeap } from '../../../../structures/min-heap.js';
import type { Random } from '../../../../structures/random.js';
import type { Incumbent } from '../incumbent.js';
import { Rounding } from '../network/chains.js';
import { NONE } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { findCuts, TOLERANCE } from './cuts.js';
import type { Formulation } from './formulation.js';
import { LinearProgram } from './linear-program.js';
import { FREE, Relaxation, type Relaxed } from './relaxation.js';

/** The solutions that its parent has, with one more column fixed. */
interface Branch {
  readonly parent?: Branch;
  readonly column: number;
  readonly value: number;
  /** How far that moves the column from its parent's relaxed amount. */
  readonly shift: number;
  /** Its parent's bound. */
  readonly bound: number;
}

/** Rounding keeps the arcs above a random amount from this up to a half, since a tour of thirds falls apart at a half. */
const LEAST_KEPT = 0.05;
const ROUNDS_IN_A_BRANCH = 3;
/** The root stops cutting when this many rounds have closed less than a hundredth of the gap. */
const STALLED_ROUNDS = 15;

/**
 * Branch and cut, with HiGHS solving the linear programs. The tree is ours because cuts must be added inside it, the
 * other methods' plans prune it as they come, and it has to yield. The branch with the highest bound goes first.
 * If HiGHS fails, this method ends, and the bounds that it has proved stand.
 */
export function* branchAndCut(
  highs: Highs,
  network: Network,
  formulation: Formulation,
  firstCuts: readonly number[][],
  incumbent: Incumbent,
  random: Random,
): Generator<void, void> {
  const program = new LinearProgram(highs, formulation.gains);
  try {
    const relaxation = new Relaxation(program, formulation.gains, formulation.constraints);
    for (const plus of firstCuts) relaxation.addCut({ plus, minus: [], least: 1 });
    yield* new Tree(network, formulation, relaxation, incumbent, random).search();
  } finally {
    program.dispose();
  }
}

class Tree {
  private readonly rounding: Rounding;
  private readonly branching: Branching;
  private root?: Relaxed;

  constructor(
    private readonly network: Network,
    private readonly formulation: Formulation,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
  ) {
    this.rounding = new Rounding(network, random);
    this.branching = new Branching(formulation.gains);
  }

  /** Invariant: every plan that beats the best lies in an open branch. */
  *search(): Generator<void, void> {
    const { incumbent } = this;
    const branches: Branch[] = [{ column: NONE, value: 0, shift: 0, bound: incumbent.bound }];
    const open = new MinHeap();
    open.push(-incumbent.bound, 0);
    while (this.isPromising(-open.leastKey())) {
      incumbent.tighten(-open.leastKey());
      const branch = branches[open.pop()];
      const fixed = this.fixedIn(branch);
      if (!fixed) continue;
      this.relaxation.fix(fixed);
      const relaxed = yield* this.cutAndSolve(branch);
      if (relaxed === 'failed') return;
      if (relaxed === 'infeasible') continue;
      this.root ??= relaxed;
      if (this.isPromising(relaxed.bound)) yield* this.round(relaxed);
      if (!this.isPromising(relaxed.bound)) continue;
      if (!this.formulation.complete) return;
      const column = this.branching.choose(relaxed.amounts, fixed);
      if (column === NONE) return;
      for (const value of [1, 0]) {
        const shift = Math.abs(value - relaxed.amounts[column]);
        const bound = Math.min(branch.bound, relaxed.bound);
        open.push(-bound, branches.push({ parent: branch, column, value, shift, bound }) - 1);
      }
    }
    incumbent.tighten(incumbent.profit);
  }

  private isPromising(bound: number): boolean {
    return bound >= this.incumbent.profit + 1;
  }

  /** The branch's own choices, and the columns that the root's prices show no better plan to move. Nothing if they clash. */
  private fixedIn(branch: Branch): Int8Array | undefined {
    const { root } = this;
    const fixed = new Int8Array(this.formulation.gains.length).fill(FREE);
    for (let column = 0; root && column < fixed.length; column++) {
      const gain = root.netGains[column];
      if (!this.isPromising(root.bound - Math.abs(gain))) fixed[column] = gain > 0 ? 1 : 0;
    }
    for (let step = branch; step.parent; step = step.parent) {
      if (fixed[step.column] === 1 - step.value) return undefined;
      fixed[step.column] = step.value;
    }
    return fixed;
  }

  private *cutAndSolve(branch: Branch): Generator<void, Relaxed | 'infeasible' | 'failed'> {
    const { relaxation, incumbent } = this;
    const bounds: number[] = [];
    for (;;) {
      const relaxed = yield* relaxation.solve();
      if (typeof relaxed === 'string') return relaxed;
      const { bound, amounts } = relaxed;
      if (branch.parent && bounds.length === 0) this.branching.learn(branch, branch.bound - bound);
      if (!branch.parent) incumbent.tighten(bound);
      if (!this.isPromising(bound)) return relaxed;
      if (!branch.parent) yield* this.round(relaxed);
      bounds.push(bound);
      const stalled = branch.parent
        ? bounds.length > ROUNDS_IN_A_BRANCH
        : (bounds.at(-STALLED_ROUNDS) ?? Infinity) - bound < (bound - incumbent.profit) / 100;
      if (stalled && amounts.some((amount) => Math.abs(amount - Math.round(amount)) > TOLERANCE)) return relaxed;
      const cuts = yield* findCuts(this.network, this.formulation, amounts);
      if (cuts.length === 0) return relaxed;
      relaxation.dropIdleCuts(amounts);
      for (const cut of cuts) relaxation.addCut(cut);
    }
  }

  private *round({ amounts }: Relaxed): Generator<void, void> {
    const byArc = this.formulation.layers.map((layer) =>
      Float64Array.from(layer, (column) => (column === NONE ? 0 : amounts[column])),
    );
    const least = LEAST_KEPT + (0.5 - LEAST_KEPT) * this.random.fraction();
    this.incumbent.offer(yield* this.rounding.round((walker) => byArc[walker % byArc.length], least));
  }
}

/** Chooses columns to branch on, by how much fixing each has lowered the bound before (pseudocosts). */
class Branching {
  /** At `2 column + value`: the drops in the bound for each unit moved, added up, and how many they were. */
  private readonly drops: Float64Array;
  private readonly trials: Int32Array;
  private allDrops = 1;
  private allTrials = 1;

  constructor(private readonly gains: Float64Array) {
    this.drops = new Float64Array(2 * gains.length);
    this.trials = new Int32Array(2 * gains.length);
  }

  learn({ column, value, shift }: { column: number; value: number; shift: number }, drop: number): void {
    if (shift <= TOLERANCE) return;
    const rate = Math.max(0, drop) / shift;
    this.drops[2 * column + value] += rate;
    this.trials[2 * column + value]++;
    this.allDrops += rate;
    this.allTrials++;
  }

  /** The most promising fractional column. If all are whole, it is any that is still free, or else NONE. */
  choose(amounts: Float64Array, fixed: Int8Array): number {
    let choice = fixed.indexOf(FREE);
    let highest = 0;
    for (let column = 0; column < amounts.length; column++) {
      const amount = amounts[column];
      if (amount <= TOLERANCE || amount >= 1 - TOLERANCE || fixed[column] !== FREE) continue;
      const score = amount * this.rate(column, 0) * (1 - amount) * this.rate(column, 1);
      if (score > highest) [choice, highest] = [column, score];
    }
    return choice;
  }

  /** An untried column is expected to do as the others, or worse if it has no gain of its own. */
  private rate(column: number, value: number): number {
    const usual = (this.allDrops / this.allTrials) * (this.gains[column] === 0 ? 0.1 : 1);
    return (this.drops[2 * column + value] + usual / 4) / (this.trials[2 * column + value] + 1 / 4);
  }
}
