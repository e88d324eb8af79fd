// The proof's levels in words. verifier/proof.ts says why they bound every plan.
import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { named, notBest, notInfeasible, shortList, whyBest, whyNone } from '../../common/narration.js';
import type { ExplainOptions } from '../../common/solution.js';
import type { Chase, Levels, PricedLevels, Result } from '../model.js';
import { solve } from '../solver/solve.js';
import { climbsOf } from '../verifier/proof.js';

/** A proof that comes with the result has been checked. */
export function explainWhyBest(chase: Chase, result: Result, options: ExplainOptions): string {
  const best = result.proof ? result : solve(chase, { proof: true });
  if (!best.proof) throw new Error('the solver gave no proof');
  if (best.status === 'infeasible') return explainGap(chase, best.proof, options);
  if (result.status === 'infeasible') return notInfeasible(`does, at a cost of ${grouped(best.value)}`);
  if (best.value < result.value) return notBest(`another costs only ${grouped(best.value)}`);
  if (best.value === 0) return whyBest('It costs nothing.');

  const { health } = chase;
  const { walls } = result.plan;
  const price = grouped(best.proof.wallPrice);
  const surcharges = surchargesOf(chase, walls, best.proof);
  const cheapest = describeCheapestWall(chase, walls[0], best.proof, options);
  const need = `Jerry needs ${counted(health, 'hit')}, so every plan has ${health === 1 ? 'a wall' : `${grouped(health)} walls that share no cat`}.`;
  if (surcharges.length === 0) {
    const sum = health === 1 ? '' : `${grouped(health)} × ${price} = `;
    return whyBest(need, `Working ${cheapest}.`, `So every plan costs at least ${sum}${grouped(best.value)}.`);
  }
  const total = surcharges.reduce((sum, { amount }) => sum + amount, 0);
  return whyBest(
    need,
    `The bottleneck is ${counted(surcharges.length, 'cat')} that the cheap walls compete for.`,
    `Suppose that we add ${shortList(surcharges, ({ cat, amount }) => `${grouped(amount)} to the cost of cat ${cat + 1}`, options, 4)}.`,
    `Then, working ${cheapest}.`,
    `A plan pays each addition at most once, so it really costs at least`,
    `${grouped(health)} × ${price} − ${grouped(total)} = ${grouped(best.value)}.`,
  );
}

/** What cats climb beyond their cost, the most first. In a best plan only bought cats do, each up to the next one's level. */
function surchargesOf(
  { costs }: Chase,
  walls: readonly Column[],
  { levels, wallPrice }: PricedLevels,
): { cat: number; amount: number }[] {
  const surcharges = [];
  for (const wall of walls) {
    for (let link = 0; link < wall.length; link++) {
      const cat = wall[link];
      const amount = (link + 1 < wall.length ? levels[wall[link + 1]] : wallPrice) - levels[cat] - costs[cat];
      if (amount > 0) surcharges.push({ cat, amount });
    }
  }
  return surcharges.sort((a, b) => b.amount - a.amount || a.cat - b.cat);
}

/** What is left to climb is the least that it costs to finish a wall. */
function describeCheapestWall(
  { length, froms, tos }: Chase,
  wall: Column,
  { levels, wallPrice }: PricedLevels,
  options: ExplainOptions,
): string {
  const starters: number[] = [];
  for (let cat = 0; cat < froms.length; cat++) if (froms[cat] === 0 || tos[cat] === 0) starters.push(cat);
  const rest = (cat: number): string => `${grouped(wallPrice - levels[cat])} from cat ${cat + 1}`;
  const stages = wall.length > 1 ? `${shortList(wall.slice(1).reverse(), rest, options, 4)}, and ` : '';
  return (
    `back from place ${grouped(length)}, a chain to there costs at least ${stages}${grouped(wallPrice)} ` +
    `from place 0, where it must start with ${starters.length > 1 ? 'one of ' : ''}${named(['cat'], starters, options, 4)}`
  );
}

function explainGap(chase: Chase, { levels }: Levels, options: ExplainOptions): string {
  const { length, health, froms, tos } = chase;
  const climbs = climbsOf(chase, levels, 1);
  const spanning: number[] = [];
  let nearest = Infinity;
  let endsAWall = false;
  for (let cat = 0; cat < climbs.length; cat++) {
    if (climbs[cat] > 0) spanning.push(cat);
    if (levels[cat] === 0) continue;
    nearest = Math.min(nearest, froms[cat], tos[cat]);
    endsAWall ||= Math.max(froms[cat], tos[cat]) === length;
  }
  const gap = endsAWall
    ? `no chain that ends at place ${grouped(length)} reaches back beyond place ${grouped(nearest)}`
    : `no cat touches place ${grouped(length)}`;
  if (spanning.length === 0) return whyNone(`Jerry can dodge them all, for the cats make no wall: ${gap}.`);
  return whyNone(
    `The bottleneck is ${named(['cat'], spanning, options)}: without ${spanning.length === 1 ? 'it' : 'them'}, ${gap}.`,
    `So Jerry can dodge all the others, and takes at most ${counted(spanning.length, 'hit')} of the ${grouped(health)} needed.`,
  );
}
