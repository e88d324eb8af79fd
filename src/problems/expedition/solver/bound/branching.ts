import { FREE } from './relaxation.js';
import { TOLERANCE } from './support.js';

/** Chooses columns to branch on, by how much fixing each has lowered the bound before (pseudocosts). */
export class Branching {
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
