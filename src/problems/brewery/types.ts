import type { Optimal } from '../common/solution.js';

/** Making x litres costs `quadraticCost` * x^2 + `linearCost` * x. */
export interface Brewery {
  quadraticCost: number;
  linearCost: number;
  /** The most litres that it can make. */
  capacity: number;
}

export interface Store {
  /** The most litres that it can hold. */
  capacity: number;
}

/** A path carries any amount, free of charge. */
export interface Path {
  brewery: number;
  store: number;
}

export interface Instance {
  breweries: Brewery[];
  stores: Store[];
  paths: Path[];
}

export interface Value {
  /** The total stored. The most that can be stored is always a whole number. */
  litres: number;
  /** `"a/b"` in lowest terms. */
  cost: string;
}

export interface Shipment extends Path {
  /** `"a/b"`. */
  litres: string;
}

export interface Plan {
  /** A path that is not listed carries nothing. */
  shipments: Shipment[];
}

export interface Proof {
  /** For each store, the price of a litre there, as `"a/b"`. At these prices no brewery would change its plan. */
  prices: string[];
}

/** There is no infeasible instance: to make nothing is always legal. */
export type Solution = Optimal<Value, Plan> & { proof?: Proof };
