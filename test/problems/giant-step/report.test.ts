import { expect, test } from 'vitest';
import { explain, type Instance, solve } from '../../../src/problems/giant-step/index.js';
import { Random } from '../../../src/structures/random.js';
import { allFigures, figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { allWalks, bestCounts } from './oracle.js';

function randomRoad(seed: number): Instance {
  const random = new Random(seed);
  const school = random.int(1, 14);
  const potholes = Array.from({ length: school - 1 }, (_, place) => place + 1).filter(() => random.int(0, 3) === 0);
  return { school, potholes, steps: [...new Set(Array.from({ length: random.int(1, 4) }, () => random.int(1, 7)))] };
}

test('each limit that is told holds for every walk, and the best walk meets it', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 800; seed++) {
    const instance = randomRoad(seed);
    const lengths = instance.steps.toSorted((a, b) => b - a);
    const [walks, best] = [allWalks(instance), bestCounts(instance)];
    const reason = reasonOf(explain(instance, solve(instance), { full: true }));
    if (!best) {
      const places = Array.from({ length: instance.school }, (_, place) => place + 1);
      const reached = places.filter(
        (school) => !instance.potholes.includes(school) && bestCounts({ ...instance, school }),
      );
      expect(listAfter(reason, /reach only/)).toEqual(reached);
      expect(instance.potholes).toEqual(expect.arrayContaining(listAfter(reason, /pothole \(at/)));
      saw('none');
      continue;
    }
    const countOf = (length: number, counts = best) => counts[lengths.indexOf(length)];
    const leftFor = (length: number) =>
      instance.school - sum(lengths.map((other) => (other > length ? other * countOf(other) : 0)));
    for (const length of listAfter(reason, /can use the lengths?/)) {
      expect(walks.filter(({ counts }) => countOf(length, counts) > 0)).toEqual([]);
      saw('useless');
    }
    for (const [count, length, metres] of allFigures(
      reason,
      /At most (\d+) steps? of (\d+) m fits? in the (?:other|whole) (\d+)/g,
    )) {
      expect([metres, count, count]).toEqual([leftFor(length), countOf(length), Math.floor(metres / length)]);
      saw('room');
    }
    for (const [sentence, length] of reason.matchAll(/a step of (\d+) m can start only[^.]*/g)) {
      const starts = walks.flatMap(({ landings }) =>
        [0, ...landings].filter((place, step) => landings[step] - place === +length),
      );
      const told = listAfter(sentence, /only at/);
      expect(told).toEqual([...new Set(starts)].sort((a, b) => a - b));
      expect(figures(sentence, /at most (\d+)/)[0] ?? told.length).toBe(countOf(+length));
      saw('starts');
    }
    for (const [room, length, most] of allFigures(
      reason,
      /room for (\d+) steps? of (\d+) m.*?takes (?:any|more than )(\d*)/g,
    )) {
      expect([room, most]).toEqual([Math.floor(leftFor(length) / length), countOf(length)]);
      saw('search');
    }
    for (const [ending, count, length] of allFigures(
      reason,
      /ends with a step of (\d+) m .* takes (\d+) steps? of (\d+)/g,
    )) {
      const rivals = walks.filter(({ landings }) => instance.school - (landings.at(-2) ?? 0) === ending);
      const level = rivals.filter(({ counts }) =>
        lengths.every((other) => other <= length || countOf(other, counts) === countOf(other)),
      );
      expect(Math.max(...level.map(({ counts }) => countOf(length, counts)))).toBe(count);
      expect(count).toBeLessThan(countOf(length));
      saw('rival');
    }
    expect(explain(instance, { status: 'infeasible', reason: '' })).toContain('but one does');
    for (const { landings, counts } of walks.slice(-3)) {
      const told = reasonOf(explain(instance, { status: 'optimal', value: counts, plan: { landings } }));
      expect(told).toMatch(counts.join() === best.join() ? /^Why no plan is better/ : /^This plan is not the best/);
    }
  }
  expect(rare('none', 'useless', 'room', 'starts', 'search', 'rival')).toEqual([]);
});
