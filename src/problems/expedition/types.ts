import type { Feasible, Infeasible, Optimal, SearchOptions } from '../common/solution.js';

/** A one-way path between two points. */
export interface Path {
  from: number;
  to: number;
  /** What the team earns if any squad travels it, once. A negative value is a toll, also paid once. */
  value: number;
  /** The squads that cannot travel it; none by default. */
  banned?: number[];
}

export interface Instance {
  /** How many points there are. */
  points: number;
  /** How many squads there are. */
  squads: number;
  start: number;
  goal: number;
  paths: Path[];
}

export interface Plan {
  /** For each squad, the paths that it travels from the start to the goal, in order. */
  walks: number[][];
}

/** `value` is the profit: the sum of the values of the distinct paths travelled. */
export type Solution = Optimal<number, Plan> | Feasible<Plan> | Infeasible;

/** `timeLimit` is 10 seconds by default. Even with a `seed`, how far each method gets in its time varies between runs. */
export type SolveOptions = SearchOptions<Solution> & {
  /**
   * Where a copy of `bestplan/highs.wasm` is, if a bundler has left it behind: a URL, or in Node a path or a `file:` URL.
   * If it cannot be loaded, the search goes on without linear programs, and proves less.
   */
  wasmUrl?: string | { readonly href: string };
};
