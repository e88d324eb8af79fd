import { MinHeap } from '../../../../structures/min-heap.js';
import type { Random } from '../../../../structures/random.js';
import { Rounding } from '../improve/rounding.js';
import type { Best } from '../incumbent.js';
import { NONE } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { Branching } from './branching.js';
import { findCuts } from './cuts.js';
import type { Formulation } from './formulation.js';
import { IntegerProgram } from './linear-program.js';
import { FREE, Relaxation, type Relaxed } from './relaxation.js';
import { TOLERANCE } from './support.js';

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
 */
export async function* branchAndCut(
  network: Network,
  formulation: Formulation,
  firstCuts: readonly number[][],
  best: Best,
  random: Random,
): AsyncGenerator<void, void> {
  const program = await IntegerProgram.create();
  try {
    const relaxation = new Relaxation(program, formulation.gains, formulation.constraints);
    for (const plus of firstCuts) relaxation.addCut({ plus, minus: [], least: 1 });
    yield* new Tree(network, formulation, relaxation, best, random).search();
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
    private readonly best: Best,
    private readonly random: Random,
  ) {
    this.rounding = new Rounding(network, random);
    this.branching = new Branching(formulation.gains);
  }

  /** Invariant: every plan that beats the best lies in an open branch. */
  *search(): Generator<void, void> {
    const { best } = this;
    const branches: Branch[] = [{ column: NONE, value: 0, shift: 0, bound: best.bound }];
    const open = new MinHeap();
    open.push(-best.bound, 0);
    while (this.isPromising(-open.leastKey())) {
      best.tighten(-open.leastKey());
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
    best.tighten(best.profit);
  }

  private isPromising(bound: number): boolean {
    return bound >= this.best.profit + 1;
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
    const { relaxation, best } = this;
    const bounds: number[] = [];
    for (;;) {
      const relaxed = yield* relaxation.solve();
      if (typeof relaxed === 'string') return relaxed;
      const { bound, amounts } = relaxed;
      if (branch.parent && bounds.length === 0) this.branching.learn(branch, branch.bound - bound);
      if (!branch.parent) best.tighten(bound);
      if (!this.isPromising(bound)) return relaxed;
      if (!branch.parent) yield* this.round(relaxed);
      bounds.push(bound);
      const stalled = branch.parent
        ? bounds.length > ROUNDS_IN_A_BRANCH
        : (bounds.at(-STALLED_ROUNDS) ?? Infinity) - bound < (bound - best.profit) / 100;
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
    this.best.offer(yield* this.rounding.round((walker) => byArc[walker % byArc.length], least));
  }
}
