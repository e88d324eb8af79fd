import type { Instance } from '../../../src/problems/storm/index.js';

/** Tries every set of at most `maxStreets` streets. */
export function greatestValue({ readings, streets, maxStreets }: Instance) {
  const extend = (chosen: Instance['streets'], next: number): number => {
    const covered = new Set(chosen.flatMap(({ from, to }) => [from, to]));
    let best = [...covered].reduce((sum, crossing) => sum + readings[crossing], 0);
    for (const { effect } of chosen) best -= effect;
    for (let street = next; street < streets.length && chosen.length < maxStreets; street++) {
      best = Math.max(best, extend([...chosen, streets[street]], street + 1));
    }
    return best;
  };
  return extend([], 0);
}
