import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/soccer/index.js';
import { Random } from '../../../src/structures/random.js';
import { faultsOfText, lineNamedBy, readPicture, traced } from '../../support/svg.js';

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

    const count = solution.plan.actions.filter(({ type }) => type === 'kick' || type === 'move').length;
    const numbered = new Set(numbers.map(({ content }) => Number(content)));
    const listed = Array.from(/lack of room: (.*)/.exec(prose)?.[1].matchAll(/(\d+)(?: to (\d+))?/g) ?? []);
    if (count <= 60) expect(new Set(lines.flatMap(({ steps }) => steps)).size).toBe(count);
    expect(numbered.size).toBeGreaterThanOrEqual(Math.min(count / 2, 20));
    for (let step = 1; step <= count; step++) {
      const isListed = listed.some(([, first, last = first]) => step >= Number(first) && step <= Number(last));
      expect(isListed, `step ${step}`).toBe(!numbered.has(step));
    }
  }
});
