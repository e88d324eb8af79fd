import { expect, test } from 'vitest';
import { colour } from '../../../src/picture/palette.js';
import { draw, solve } from '../../../src/problems/soccer/index.js';
import { Random } from '../../../src/structures/random.js';
import { centreOf, distance, faultsOfText, inside, lineNamedBy, readPicture, traced } from '../../support/svg.js';

function fieldsOf(height: number, width: number) {
  const random = new Random(height + width);
  const scattered = (count: number) =>
    Array.from({ length: count }, () => ({ south: random.int(0, height), east: random.int(0, width) }));
  const stairs = Array.from({ length: 2 * Math.min(height, width) + 1 }, (_, step) => ({
    south: step >> 1,
    east: (step + 1) >> 1,
  })).filter((_, step) => step < 2 || random.int(0, 5) > 0);
  return [stairs, scattered(3), scattered(30), scattered(300)].map((players) => ({
    height,
    width,
    rollCost: random.int(0, 2),
    kickCost: random.int(1, 9),
    stepCost: 1000,
    players,
  }));
}

/** Reads a point off the axes of the ground that it lies on. */
function metresAt(point, texts, rectangles) {
  const ground = rectangles.find(
    ({ box, attributes }) => attributes.fill === colour.paleGreen && inside(point, box, 0.1),
  ).box;
  const ticksIn = (band) =>
    texts.filter(({ box, size, content }) => size === 11 && /^\d+$/.test(content) && inside(centreOf(box), band, 1));
  const axes = {
    x: ticksIn({ ...ground, y: ground.y - 34, height: 8 }),
    y: ticksIn({ ...ground, x: ground.x - 42, width: 16 }),
  };
  const longer = axes.x.length > axes.y.length ? 'x' : 'y';
  const [first, last] = [axes[longer][0], axes[longer].at(-1)];
  const scale = (last.content - first.content) / (centreOf(last.box)[longer] - centreOf(first.box)[longer]);
  const read = (axis) =>
    Math.abs(Math.round(Number(axes[axis][0].content) + scale * (point[axis] - centreOf(axes[axis][0].box)[axis])));
  return { south: read('y'), east: read('x') };
}

test.each([
  [1, 1],
  [4, 9],
  [1, 500],
  [500, 2],
  [16, 16],
  [25, 40],
  [70, 70],
  [200, 150],
])('on %i by %i metres, a step has its number on its own line, or is listed without', async (height, width) => {
  for (const field of fieldsOf(height, width)) {
    const solution = solve(field);
    const svg = await draw(field, solution);
    const { all, texts, prose } = readPicture(svg);
    expect(faultsOfText(svg)).toEqual([]);
    const lines = [...all('line'), ...all('path')]
      .filter(({ steps }) => steps.length > 0)
      .map(({ steps, points }) => ({ steps, trace: traced(points) }));
    const numbers = texts.filter(({ steps }) => steps.length > 0);
    for (const number of numbers) expect(lineNamedBy(number, lines)?.steps).toEqual([Number(number.content) - 1]);

    const rings = all('circle').map(({ box }) => centreOf(box));
    const names = texts.filter(({ content }) => /^player \d+$/.test(content));
    for (const { box, content } of names) {
      const [ring] = rings.toSorted((a, b) => distance(a, centreOf(box)) - distance(b, centreOf(box)));
      expect(metresAt(ring, texts, all('rect')), content).toEqual(field.players[Number(content.slice(7)) - 1]);
    }

    const count = solution.plan.actions.filter(({ type }) => type === 'kick' || type === 'move').length;
    const numbered = new Set(numbers.map(({ content }) => Number(content)));
    const listed = Array.from(/lack of room: (.*)/.exec(prose)?.[1].matchAll(/(\d+)(?: to (\d+))?/g) ?? []);
    if (count <= 60) expect(new Set(lines.flatMap(({ steps }) => steps)).size).toBe(count);
    expect(numbered.size).toBeGreaterThanOrEqual(Math.min(count / 2, 16));
    for (let step = 1; step <= count; step++) {
      const isListed = listed.some(([, first, last = first]) => step >= Number(first) && step <= Number(last));
      expect(isListed, `step ${step}`).toBe(!numbered.has(step));
    }
  }
});
