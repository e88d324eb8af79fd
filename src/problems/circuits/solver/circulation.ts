// The caps depend on the total, so they are set for a `ceiling` that no legal plan passes. The best flow under them
// is the next ceiling, until a flow reaches its own. Legality is not monotone in the total, so bisection would be wrong.

import { type Chip, type Filling, roomIn, sumOver } from '../model.js';
import type { ListRule } from './lists.js';
import { SlotFlow } from './slot-flow.js';

/** What a flow is asked for. The lists that it neither pools nor has promises for only cap their rows. */
export interface Request {
  readonly rules: readonly ListRule[];
  /** Rules that share no column, which then hold exactly. */
  readonly pooled?: readonly ListRule[];
  /** Each column gains at least this many, and every list counts on just those. */
  readonly promised?: Int32Array;
  /** Smaller fillings are not wanted. */
  readonly least: number;
  readonly ceiling: number;
}

/** The fullest filling up to the ceiling that keeps the shares. It may pass the ceiling where that keeps them too. */
export function fullestFilling(chip: Chip, request: Request): Filling | undefined {
  const flow = new SlotFlow(chip, request.pooled ?? [], request.promised);
  const caps = new Int32Array(2 * chip.size);
  // By duality, no flow passes `base` plus the worth of its caps at these prices. That lowers the ceiling through many
  // small steps with no flow at all. The first prices just add up the rows' caps.
  let prices: Int32Array = new Int32Array(caps.length).fill(1, 0, chip.size);
  let base = 0;
  for (let { ceiling } = request; ceiling >= request.least && setCaps(caps, chip, request, ceiling); ) {
    let bound = base + worth(caps, prices);
    if (bound >= ceiling) {
      bound = flow.fill(caps);
      if (bound >= ceiling) return flow.filling();
      prices = flow.prices();
      base = bound - worth(caps, prices);
    }
    ceiling = bound;
  }
  return undefined;
}

/** The rows' caps and then the columns'. False if some line cannot keep its own. */
function setCaps(caps: Int32Array, chip: Chip, { rules, promised }: Request, ceiling: number): boolean {
  const { size, rows, columns, fitted } = chip;
  for (let line = 0; line < size; line++) {
    caps[line] = roomIn(rows, line, fitted + ceiling);
    caps[size + line] = roomIn(columns, line, fitted + ceiling);
    if (caps[line] < 0 || caps[size + line] < (promised ? promised[line] : 0)) return false;
  }
  const support = promised ?? caps.subarray(size);
  for (const { row, columns: listed, headStart } of rules) {
    caps[row] = Math.min(caps[row], headStart + sumOver(listed, support));
    if (caps[row] < 0) return false;
  }
  return true;
}

function worth(caps: Int32Array, prices: Int32Array): number {
  let sum = 0;
  for (let line = 0; line < caps.length; line++) sum += prices[line] * caps[line];
  return sum;
}
