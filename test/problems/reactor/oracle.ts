import type { Instance } from '../../../src/problems/reactor/index.js';

/** Tries every order, through the set of blocks that have fired. */
export function leastEnergy({ blocks, links }: Instance) {
  const least = [0];
  for (let fired = 1; fired < 2 ** blocks.length; fired++) {
    least[fired] = Number.POSITIVE_INFINITY;
    blocks.forEach(({ threshold }, last) => {
      if (!((fired >> last) & 1)) return;
      const neighbours = links.filter((link) => link.includes(last)).map(([one, other]) => one + other - last);
      const received = neighbours.reduce((sum, block) => sum + ((fired >> block) & 1) * blocks[block].output, 0);
      least[fired] = Math.min(least[fired], least[fired - 2 ** last] + Math.max(0, threshold - received));
    });
  }
  return least[least.length - 1];
}
