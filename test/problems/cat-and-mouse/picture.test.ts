import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/cat-and-mouse/index.js';
import { Random } from '../../../src/structures/random.js';
import { faultsOfText, lineNamedBy, readPicture, traced } from '../../support/svg.js';

test.each([4, 10, 25, 55, 200])("among %i cats, a bought cat's label is nearest to its own arrow", async (count) => {
  const random = new Random(count);
  let checked = 0;
  for (const length of [6, 40, 1000, 1_000_000_000]) {
    const place = () => Math.min(length, Math.max(0, Math.round((random.int(-20, 120) * length) / 100)));
    const cats = Array.from({ length: count }, (_, cat) => ({
      from: cat === 0 ? 0 : place(),
      to: cat === 0 ? length : place(),
      time: random.int(0, length),
      cost: cat === 0 ? length : random.int(0, length / 2),
    }));
    const chase = { length, health: count > 20 ? 3 : 1, cats };
    const svg = await draw(chase, solve(chase));
    expect(faultsOfText(svg)).toEqual([]);
    const { all, texts } = readPicture(svg);
    const arrows = all('path')
      .filter(({ points }) => points.length === 2)
      .map(({ steps, points }) => ({ steps, trace: traced(points) }));
    for (const label of texts.filter(({ steps }) => steps.length > 0)) {
      expect(lineNamedBy(label, arrows)?.steps).toEqual(label.steps);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(0);
});
