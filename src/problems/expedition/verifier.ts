import { counted } from '../../text/wording.js';
import type { Column } from '../common/columns.js';
import { broken, requireValue } from '../common/verification.js';
import type { Expedition, SquadWalks } from './model.js';

export const seeks = 'greatest';

export function replay(expedition: Expedition, plan: SquadWalks, value: number): string {
  const { squads } = expedition;
  const { walks } = plan;
  if (walks.length !== squads) {
    broken('squads', `the plan has ${counted(walks.length, 'walk')} for ${counted(squads, 'squad')}`);
  }
  const bans = banBits(expedition);
  for (let squad = 0; squad < squads; squad++) replayWalk(expedition, bans, squad, walks[squad]);
  requireValue(value, profitOf(expedition, plan));
  return `profit ${value}`;
}

/** The sum over the distinct paths of a plan. A path that does not exist adds nothing. */
export function profitOf({ value }: Expedition, { walks }: SquadWalks): number {
  const unclaimed = value.slice();
  let profit = 0;
  for (const walk of walks) {
    for (let step = 0; step < walk.length; step++) {
      profit += unclaimed[walk[step]] ?? 0;
      unclaimed[walk[step]] = 0;
    }
  }
  return profit;
}

/** Bit `path * squads + squad` is set for each ban. The limits keep that within 10^8 bits. */
function banBits({ squads, from, banned: { first, items } }: Expedition): Uint8Array {
  const bits = new Uint8Array(Math.ceil((from.length * squads) / 8));
  for (let path = 0; path < from.length; path++) {
    for (let ban = first[path]; ban < first[path + 1]; ban++) {
      const bit = path * squads + items[ban];
      bits[bit >> 3] |= 1 << (bit & 7);
    }
  }
  return bits;
}

function replayWalk(
  { squads, start, goal, from, to }: Expedition,
  bans: Uint8Array,
  squad: number,
  walk: Column,
): void {
  const refuse = (rule: string, step: number, why: string): never =>
    broken(rule, `step ${step + 1} of squad ${squad + 1} takes path ${walk[step] + 1}, ${why}`);
  let point = start;
  for (let step = 0; step < walk.length; step++) {
    const path = walk[step];
    if (path < 0) refuse('path', step, 'but paths are numbered from 1');
    if (path >= from.length) refuse('path', step, `but the map has ${counted(from.length, 'path')}`);
    if (from[path] !== point) {
      refuse('joined', step, `which leaves point ${from[path] + 1}, but the squad is at point ${point + 1}`);
    }
    const bit = path * squads + squad;
    if (bans[bit >> 3] & (1 << (bit & 7))) refuse('banned', step, 'from which it is banned');
    point = to[path];
  }
  if (point !== goal) broken('goal', `squad ${squad + 1} ends at point ${point + 1}, not at the goal ${goal + 1}`);
}
