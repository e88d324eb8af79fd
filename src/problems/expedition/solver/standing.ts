import type { Planned, SquadWalks } from '../model.js';
import type { PathMap } from './network/teams.js';

export function profitOn({ value }: PathMap, { walks }: SquadWalks): number {
  const travelled = new Uint8Array(value.length);
  for (const walk of new Set(walks)) for (let step = 0; step < walk.length; step++) travelled[walk[step]] = 1;
  let profit = 0;
  for (let path = 0; path < value.length; path++) profit += travelled[path] * value[path];
  return profit;
}

export function resultOf(value: number, plan: SquadWalks, bound: number): Planned {
  if (value > bound) throw new Error(`a plan with profit ${value} beats the bound ${bound}`);
  return value === bound ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
}

/** The best plan and the lowest bound so far, on the map itself. `result` is a new object whenever either changes. */
export class Standing {
  constructor(public result: Planned) {}

  get bound(): number {
    return this.result.status === 'optimal' ? this.result.value : this.result.bound;
  }

  offer(value: number, plan: SquadWalks): void {
    if (value > this.result.value) this.result = resultOf(value, plan, this.bound);
  }

  tighten(bound: number): void {
    if (bound < this.bound) this.result = resultOf(this.result.value, this.result.plan, bound);
  }

  adopt(other: Planned): void {
    this.offer(other.value, other.plan);
    this.tighten(other.status === 'optimal' ? other.value : other.bound);
  }
}
