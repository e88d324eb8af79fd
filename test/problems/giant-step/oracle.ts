import type { Instance } from '../../../src/problems/giant-step/index.js';

/** Every legal walk, with how often it takes each length, the longest first. */
export function allWalks({ school, potholes, steps }: Instance) {
  const lengths = steps.toSorted((a, b) => b - a);
  const walks: { landings: number[]; counts: number[] }[] = [];
  const extend = (place: number, landings: number[], counts: number[]) => {
    if (place === school) walks.push({ landings, counts });
    if (place >= school || potholes.includes(place)) return;
    for (const [rank, length] of lengths.entries()) {
      extend(place + length, [...landings, place + length], counts.with(rank, counts[rank] + 1));
    }
  };
  extend(0, [], Array(steps.length).fill(0));
  return walks;
}

/** Keeps the walks with the most steps of each length in turn. Undefined if there is no walk. */
export function bestCounts(instance: Instance) {
  let rivals = allWalks(instance).map(({ counts }) => counts);
  for (const rank of instance.steps.keys()) {
    const most = Math.max(...rivals.map((counts) => counts[rank]));
    rivals = rivals.filter((counts) => counts[rank] === most);
  }
  return rivals.at(0);
}
