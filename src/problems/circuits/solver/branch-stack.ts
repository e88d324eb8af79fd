import type { DualSimplex } from './simplex/dual-simplex.js';
import type { LinearProgram } from './simplex/linear-program.js';
import { Tableau } from './simplex/tableau.js';

/** Tableaus are kept for the deepest branches, up to this many entries in all. */
const MOST_SAVED_ENTRIES = 2 ** 22;

interface Branch {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly ceiling: number;
}

/** The branches that a depth-first search has put off, each with the tableau from which it is quickest to solve. */
export class BranchStack {
  private readonly branches: Branch[] = [];
  /** A ring, indexed by depth. */
  private readonly saved: { readonly tableau: Tableau; owner?: Branch }[] = [];
  private readonly ringSize: number;

  constructor(
    private readonly program: LinearProgram,
    private readonly simplex: DualSimplex,
  ) {
    this.ringSize = Math.ceil(MOST_SAVED_ENTRIES / simplex.tableau.entries.length);
  }

  /** Parts a variable's range after `split`: the program goes on with one side, and the other waits here. */
  divide(variable: number, split: number, upFirst: boolean, ceiling: number): void {
    const { program, branches } = this;
    const { tableau } = this.simplex;
    const branch = { lower: program.lower.slice(), upper: program.upper.slice(), ceiling };
    const [high, low] = upFirst ? [program, branch] : [branch, program];
    high.lower[variable] = Math.max(high.lower[variable], split + 1);
    low.upper[variable] = Math.min(low.upper[variable], split);
    const place = branches.length % this.ringSize;
    this.saved[place] ??= { tableau: new Tableau(tableau.stride, tableau.mostRows) };
    this.saved[place].tableau.copyFrom(tableau);
    this.saved[place].owner = branch;
    branches.push(branch);
  }

  /** Puts the program into the latest waiting branch, and gives its ceiling; `undefined` if none is left. */
  resume(): number | undefined {
    const branch = this.branches.pop();
    if (!branch) return undefined;
    this.program.lower.set(branch.lower);
    this.program.upper.set(branch.upper);
    const { tableau, owner } = this.saved[this.branches.length % this.ringSize];
    if (owner === branch) this.simplex.tableau.copyFrom(tableau);
    else this.simplex.restart();
    return branch.ceiling;
  }

  /** For when the inequalities have been renumbered. */
  forgetTableaus(): void {
    for (const saved of this.saved) saved.owner = undefined;
    this.simplex.restart();
  }

  clear(): void {
    this.branches.length = 0;
    this.simplex.restart();
  }
}
