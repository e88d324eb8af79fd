import type { Feasible, Optimal } from '../../common/solution.js';
import type { Forest } from '../model.js';
import type { Plan, Solution } from '../types.js';
import type { Best } from './incumbent.js';
import type { Reduction } from './network/reduce.js';
import { fromPlan, toPlan } from './network/translation.js';

type Planned = Optimal<number, Plan> | Feasible<Plan>;

const LEAST_PAUSE_MS = 20;
/** A report is followed by a pause this many times as long, so that large plans do not starve the search. */
const PAUSE_FACTOR = 8;

export function profitOn({ value }: Forest, { walks }: Plan): number {
  const travelled = new Uint8Array(value.length);
  for (const walk of walks) for (const path of walk) travelled[path] = 1;
  return value.reduce((sum, amount, path) => sum + travelled[path] * amount, 0);
}

export function solutionOf(value: number, plan: Plan, bound: number): Planned {
  if (value > bound) throw new Error(`a plan with profit ${value} beats the bound ${bound}`);
  return value === bound ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
}

/** Carries results between the methods, which know only the network, and the caller and the other lanes. */
export class Reporter {
  private translatedProfit = -Infinity;
  private quietUntil = 0;

  constructor(
    private readonly forest: Forest,
    private readonly reduction: Reduction,
    private readonly best: Best,
    private latest: Planned,
    private readonly onProgress?: (solution: Solution) => void,
  ) {}

  /** Learns what another lane has found. */
  adopt(shared: Solution | undefined): void {
    if (!shared || shared.status === 'infeasible') return;
    const { best, reduction } = this;
    best.tighten(boundOf(shared) - reduction.banked);
    if (shared.value > best.profit + reduction.banked) best.offer(fromPlan(reduction, shared.plan));
  }

  reportIfDue(): void {
    const began = performance.now();
    if (!this.onProgress || began < this.quietUntil) return;
    if (this.latest === this.report()) return;
    const now = performance.now();
    this.quietUntil = now + Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (now - began));
  }

  /** The best solution so far. `onProgress` hears of it if it is new. */
  report(): Planned {
    const { best, forest, reduction, latest } = this;
    const fresh = best.profit > this.translatedProfit ? toPlan(forest, reduction, best.walks) : undefined;
    this.translatedProfit = best.profit;
    const profit = fresh ? profitOn(forest, fresh) : -Infinity;
    const plan = fresh && profit > latest.value ? fresh : latest.plan;
    const bound = Math.min(boundOf(latest), best.bound + reduction.banked);
    if (plan === latest.plan && bound === boundOf(latest)) return latest;
    this.latest = solutionOf(Math.max(profit, latest.value), plan, bound);
    this.onProgress?.(this.latest);
    return this.latest;
  }
}

function boundOf(solution: Planned): number {
  return solution.status === 'optimal' ? solution.value : solution.bound;
}
