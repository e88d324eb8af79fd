import { expect, test } from 'vitest';
import { draw } from '../../../src/problems/expedition/index.js';
import { Random } from '../../../src/structures/random.js';
import { centreOf, distance, faultsOfText, inside, numberIn, readPicture, traced } from '../../support/svg.js';

/** Random walks from the first point to the last, and a map of their paths and a few more. */
function planned(random: Random, points: number, squads: number, steps: number, most: number) {
  const paths = [];
  const pathOf = (from: number, to: number) => {
    const known = paths.findIndex((path) => path.from === from && path.to === to);
    return known >= 0 ? known : paths.push({ from, to, value: random.int(-most, most) }) - 1;
  };
  const anywhere = () => random.int(0, points - 1);
  const walks = Array.from({ length: squads }, () => {
    const stops = [0, ...Array.from({ length: steps - 1 }, anywhere), points - 1];
    return stops.slice(1).map((to, step) => pathOf(stops[step], to));
  });
  const value = paths.reduce((sum, path) => sum + path.value, 0);
  for (let extra = 0; extra < 4; extra++) paths.push({ from: anywhere(), to: anywhere(), value: 1, banned: [0] });
  return {
    map: { points, squads, start: 0, goal: points - 1, paths },
    solution: { status: 'optimal', value, plan: { walks } },
  };
}

test.each([
  [2, 3, 1],
  [4, 2, 3],
  [6, 8, 3],
  [9, 3, 5],
  [20, 2, 12],
  [50, 1, 60],
  [400, 3, 200],
  [20_000, 14, 30],
])(
  'on %i points with %i walks of %i steps, every arrow is a path with its own value',
  async (points, squads, steps) => {
    const random = new Random(points);
    for (const most of [9, 900, 1_000_000]) {
      const { map, solution } = planned(random, points, squads, steps, most);
      const svg = await draw(map, solution);
      const { all, texts, prose } = readPicture(svg);
      expect(faultsOfText(svg)).toEqual([]);
      const numberAt = ({ box }) => numberIn(texts.find((text) => inside(centreOf(text.box), box)).content);
      const discs = all('circle')
        .filter(({ box }) => box.width > 20)
        .map((disc) => ({ centre: centreOf(disc.box), radius: disc.box.width / 2, point: numberAt(disc) - 1 }));
      const tags = all('rect').filter(({ attributes }) => attributes.rx === '4');
      const bottom = Math.max(
        ...[...tags, ...all('circle').filter(({ box }) => box.width > 20)].map(({ box }) => box.y + box.height),
      );
      const strands = all('path').filter((path) => path.points[0].y < bottom);
      expect(strands.length).toBeGreaterThanOrEqual(Math.min(steps, 10) / 2);
      for (const strand of strands) {
        const trace = traced(strand.points);
        const gapTo = (point) => (disc) => distance(point, disc.centre) - disc.radius;
        const [from, to] = [trace[0], trace.at(-1)].map(
          (end) => discs.toSorted((a, b) => gapTo(end)(a) - gapTo(end)(b))[0],
        );
        const entered = discs.filter((disc) => trace.some((point) => gapTo(point)(disc) < 0));
        expect(entered.filter((disc) => disc !== from && disc !== to)).toEqual([]);
        const crossed = tags.filter(({ box }) => trace.some((point) => inside(point, box)));
        expect(crossed.length).toBeLessThanOrEqual(1);
        const path = { from: from.point, to: to.point, ...(crossed.length > 0 && { value: numberAt(crossed[0]) }) };
        expect(map.paths).toContainEqual(expect.objectContaining(path));
      }
      if (!prose.includes('line by line')) continue;
      const skipped = Array.from(prose.matchAll(/… (\S+) steps? left out/g), ([, count]) => numberIn(count));
      expect(skipped.reduce((sum, count) => sum + count, tags.length)).toBe(Math.min(squads, 6) * steps);
    }
  },
);

test('a map of a few paths is drawn whole, even with long values on nested loops', async () => {
  const random = new Random(1);
  for (let trial = 0; trial < 30; trial++) {
    const { map, solution } = planned(random, random.int(2, 3), 1, 2, 1_000_000_000);
    for (const path of map.paths.slice(-4)) path.value = 1_000_000_000;
    const tags = readPicture(await draw(map, solution))
      .all('rect')
      .filter(({ attributes }) => attributes.rx === '4');
    expect(tags).toHaveLength(map.paths.length);
  }
});
