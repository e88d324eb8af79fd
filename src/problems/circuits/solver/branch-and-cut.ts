// A depth-first search over what the listed columns promise. Once the promises are whole numbers, every list is a plain
// cap on its row, and one circulation places the components.
//
// Invariant: each legal filling of `least` or more components lies in the present branch or a waiting one, and within
// that branch's ceiling. A branch is dropped only on a bound in exact arithmetic, or after the circulation has solved it.

import { BranchStack } from './branch-stack.js';
import { fullestFilling } from './circulation.js';
import { CountProgram } from './count-program.js';
import type { Progress } from './progress.js';
import { DualSimplex } from './simplex/dual-simplex.js';

/** A branch that still gives cuts after this many rounds for each row is divided instead. */
const ROUNDS_PER_LINE = 10;
const LONGEST_PAUSE = 256;

export class BranchAndCut {
  /** No legal filling in the present branch adds more. */
  ceiling = 0;
  /** Smaller fillings are not looked for. It may be raised at any time. */
  aim = 0;
  private readonly program: CountProgram;
  private readonly simplex: DualSimplex;
  private readonly stack: BranchStack;
  private atRoot = true;
  private cutRounds = 0;
  /** Looking for cuts costs two flows, so the pause after each look that finds none is twice as long. */
  private pause = 1;
  private pauseLeft = 0;

  constructor(private readonly progress: Progress) {
    this.program = new CountProgram(progress.chip, progress.rules);
    this.simplex = new DualSimplex(this.program);
    this.stack = new BranchStack(this.program, this.simplex);
  }

  get least(): number {
    return Math.max(this.aim, this.progress.value + 1);
  }

  /** Starts a new tree, over the fillings in which each listed column gains at least what `floorOf` gives. */
  begin(floorOf: (column: number) => number = () => 0): void {
    const { program, progress } = this;
    program.freeBounds();
    for (const variable of program.promises) program.lower[variable] = floorOf(variable - progress.chip.size);
    this.stack.clear();
    this.ceiling = progress.bound;
    this.aim = 0;
    this.atRoot = true;
    this.cutRounds = 0;
  }

  /** Solves one relaxation. It is `stuck` when only `branch` can go on, and `done` when the tree is exhausted. */
  step(): 'going' | 'stuck' | 'done' {
    const { least, program } = this;
    const bound = this.ceiling >= least && program.capAt(this.ceiling) ? this.simplex.solve(least) : -1;
    if (bound < least) return this.backtrack();
    if (bound < this.ceiling) {
      // A lower total means lower caps, which may lower the bound again.
      this.ceiling = Math.floor(bound);
      return 'going';
    }
    const whole = this.simplex.mostFractional(this.progress.chip.size) < 0;
    if (this.addsCuts(whole)) return 'going';
    if (whole && this.placeComponents()) return this.backtrack();
    return 'stuck';
  }

  /** Divides the present branch. `upFirst` is given the fraction of the chosen promise. */
  branch(upFirst: (fraction: number) => boolean): void {
    const { program, simplex } = this;
    const fractional = simplex.mostFractional(this.progress.chip.size);
    // Whole promises that could not be placed are rounding's doing; halving any range still makes progress.
    const variable = fractional >= 0 ? fractional : this.unfixedPromise();
    const value = fractional >= 0 ? simplex.values[variable] : (program.lower[variable] + program.upper[variable]) / 2;
    const split = Math.floor(value);
    program.narrow(this.least);
    this.stack.divide(variable, split, upFirst(value - split), this.ceiling);
    this.atRoot = false;
    this.cutRounds = 0;
  }

  private backtrack(): 'going' | 'done' {
    const ceiling = this.stack.resume();
    if (ceiling === undefined) return 'done';
    this.ceiling = ceiling;
    this.cutRounds = 0;
    return 'going';
  }

  private addsCuts(whole: boolean): boolean {
    const due = whole || this.atRoot || --this.pauseLeft <= 0;
    if (!due || this.cutRounds++ > ROUNDS_PER_LINE * this.progress.chip.size) return false;
    const found = this.program.separate(this.simplex.values);
    this.pause = found ? 1 : Math.min(2 * this.pause, LONGEST_PAUSE);
    this.pauseLeft = this.pause;
    if (this.program.thinCuts()) this.stack.forgetTableaus();
    return found;
  }

  /** Says whether that settles the present branch. */
  private placeComponents(): boolean {
    const { program, simplex, progress } = this;
    const { chip, rules } = progress;
    const { size } = chip;
    const promised = new Int32Array(size);
    for (const variable of program.promises) {
      const rounded = Math.round(simplex.values[variable]) | 0;
      promised[variable - size] = Math.min(Math.max(rounded, program.lower[variable]), program.upper[variable]);
    }
    progress.offer(fullestFilling(chip, { rules, promised, least: progress.value + 1, ceiling: this.ceiling }));
    return progress.value >= this.ceiling || this.unfixedPromise() < 0;
  }

  private unfixedPromise(): number {
    const { promises, lower, upper } = this.program;
    return promises.find((variable) => lower[variable] < upper[variable]) ?? -1;
  }
}
