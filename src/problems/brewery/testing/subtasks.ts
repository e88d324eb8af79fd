import { Rational } from '../../../engines/rational.js';
import { greatest, subtasksOver } from '../../common/subtasks.js';
import { BREWERIES, LINEAR_COST, OUTPUT, PATHS, QUADRATIC_COST, ROOM, STORES } from '../limits.js';
import type { Region } from '../model.js';
import { findTiers, totalValue } from '../solver/tiers.js';

export function leastCost(region: Region): Rational {
  return Rational.parse(totalValue(region, findTiers(region)).cost);
}

const measures = {
  pairs: greatest<Region>(BREWERIES.contestMax * STORES.contestMax, ({ output, room }) => output.length * room.length),
  paths: greatest<Region>(PATHS.contestMax, ({ pathStore }) => pathStore.length),
  quadraticCost: greatest<Region>(QUADRATIC_COST.contestMax, ({ quadraticCost }) => quadraticCost),
  linearCost: greatest<Region>(LINEAR_COST.contestMax, ({ linearCost }) => linearCost),
  output: greatest<Region>(OUTPUT.contestMax, ({ output }) => output),
  room: greatest<Region>(ROOM.contestMax, ({ room }) => room),
  denominator: greatest<Region>(Infinity, (region) => Number(leastCost(region).denominator)),
};

/** `original` has the values of the contest's first version. */
export const subtasks = subtasksOver(measures, [
  { name: 'linear', points: 30, stated: { quadraticCost: 0 }, implied: { denominator: 1 } },
  { name: 'small-denominator', points: 30, stated: { denominator: 1000 } },
  { name: 'full', points: 40 },
  { name: 'original', stated: { quadraticCost: 3, linearCost: 3, output: 3, room: 3 } },
]);
