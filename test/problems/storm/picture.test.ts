import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/storm/index.js';
import { Random } from '../../../src/structures/random.js';
import { faultsOfText, inside, lineNamedBy, numberIn, overlap, readPicture, traced } from '../../support/svg.js';

function cityOf(random: Random, crossings: number, streets: number, most: number) {
  return {
    readings: Array.from({ length: crossings }, () => random.int(0, most)),
    streets: Array.from({ length: streets }, () => {
      const from = random.int(0, random.int(0, crossings - 1));
      return { from, to: (from + random.int(1, crossings - 1)) % crossings, effect: random.int(0, most / 2) };
    }),
    maxStreets: random.int(0, 20),
  };
}

test.each([2, 6, 9, 18, 30, 31, 80])('a city of %i crossings reads back as it is', async (crossings) => {
  const random = new Random(crossings);
  for (const streets of [1, crossings, 2 * crossings, 50, 300]) {
    for (const most of [20, 1_000_000_000]) {
      const city = cityOf(random, crossings, streets, most);
      const solution = solve(city);
      const svg = await draw(city, solution);
      const { all, texts, prose } = readPicture(svg);
      expect(faultsOfText(svg)).toEqual([]);

      const cards = all('rect')
        .filter(({ attributes }) => attributes.rx === '12')
        .map(({ box }) => {
          const [name, reading] = texts
            .filter((text) => overlap(text.box, box))
            .map(({ content }) => numberIn(content));
          expect(reading).toBe(city.readings[name - 1]);
          return { box, crossing: name - 1 };
        });
      const lines = all('line')
        .filter(({ attributes }) => attributes['stroke-width'] !== '2')
        .map(({ points, steps }) => {
          const trace = traced(points);
          const touched = cards.filter(({ box }) => trace.some((point) => inside(point, box, 4)));
          expect(touched).toHaveLength(2);
          const ends = touched.map(({ crossing }) => crossing);
          const joining = city.streets.filter(({ from, to }) => ends.includes(from) && ends.includes(to));
          expect(joining).not.toEqual([]);
          for (const step of steps) expect(joining).toContain(city.streets[solution.plan.streets[step]]);
          return { trace, steps, effects: joining.map(({ effect }) => effect) };
        });
      const labels = texts.filter(({ content }) => /^(0|−[\d,]+)$/.test(content));
      for (const label of labels) {
        const line = lineNamedBy(label, lines);
        expect(line?.effects).toContain(Math.abs(numberIn(label.content)));
        expect(line?.steps).toEqual(label.steps);
      }

      const chosen = lines.filter(({ steps }) => steps.length > 0).length;
      expect(labels.filter(({ steps }) => steps.length > 0)).toHaveLength(chosen);
      expect(chosen).toBeGreaterThanOrEqual(Math.min(solution.plan.streets.length, 12));
      if (chosen < solution.plan.streets.length) expect(prose).toContain(`the first ${chosen} chosen streets`);
      if (labels.length < lines.length) expect(prose).toContain('Drawn without the effect');
      if (lines.length < streets)
        expect(prose).toMatch(new RegExp(`Drawn are ${lines.length} of|parallel|no clear way`));
    }
  }
});
