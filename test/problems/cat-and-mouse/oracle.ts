import type { Instance } from '../../../src/problems/cat-and-mouse/index.js';

/** Time and place are real. Whole steps would hide some of Jerry's ways out, so the game is played in quarters. */
const FINE = 4;

/** Every set of cats, as bits, that some run of Jerry's meets if all are deployed. */
export function possibleHits({ length, cats }: Instance) {
  const runs = cats.map(({ from, to, time }) => ({
    start: FINE * time,
    end: FINE * (time + Math.abs(to - from)),
    placeAt: (now: number) => FINE * from + Math.sign(to - from) * (now - FINE * time),
  }));
  const met = (now: number, before: number, after: number) =>
    runs.reduce((bits, { start, end, placeAt }, cat) => {
      const meetsNow = start <= now && now <= end && placeAt(now) === after;
      const crossed = start < now && now <= end && (placeAt(now - 1) - before) * (placeAt(now) - after) < 0;
      return meetsNow || crossed ? bits | (1 << cat) : bits;
    }, 0);
  let hitsAt = Array.from({ length: FINE * length + 1 }, (_, place) => new Set([met(0, place, place)]));
  for (let now = 1; runs.some(({ end }) => now <= end); now++) {
    hitsAt = hitsAt.map((_, place, earlier) => {
      const hits = new Set<number>();
      for (const before of [place - 1, place, place + 1]) {
        const fresh = met(now, before, place);
        for (const bits of earlier[before] ?? []) hits.add(bits | fresh);
      }
      return hits;
    });
  }
  return [...new Set(hitsAt.flatMap((hits) => [...hits]))];
}

export function wins(hits: number[], deployed: number, health: number) {
  return hits.every((bits) => (bits & deployed).toString(2).replaceAll('0', '').length >= health);
}

/** Tries every choice of cats against every run. Undefined if none wins. */
export function cheapestWin(instance: Instance, hits = possibleHits(instance)) {
  let best: number | undefined;
  for (let deployed = 0; deployed < 2 ** instance.cats.length; deployed++) {
    const total = instance.cats.reduce((sum, { cost }, cat) => sum + ((deployed >> cat) & 1) * cost, 0);
    if ((best === undefined || total < best) && wins(hits, deployed, instance.health)) best = total;
  }
  return best;
}
