import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/brewery/index.js';
import { Random } from '../../../src/structures/random.js';
import { faultsOfText, lineNamedBy, readPicture, traced } from '../../support/svg.js';

test.each([
  [1, 12],
  [12, 1],
  [5, 5],
  [9, 22],
  [25, 14],
  [60, 60],
])(
  'between %i breweries and %i stores, litres stand on their own line or are counted as left out',
  async (left, right) => {
    const random = new Random(left + right);
    for (const most of [3, 300]) {
      const region = {
        breweries: Array.from({ length: left }, () => ({
          quadraticCost: random.int(1, most),
          linearCost: random.int(0, most),
          capacity: random.int(1, most),
        })),
        stores: Array.from({ length: right }, () => ({ capacity: random.int(1, most) })),
        paths: Array.from({ length: left * right }, (_, path) => ({
          brewery: path % left,
          store: Math.floor(path / left),
        })).filter((_, path) => path === 0 || random.int(0, Math.min(left, right)) < 3),
      };
      const solution = solve(region);
      const svg = await draw(region, solution);
      expect(faultsOfText(svg)).toEqual([]);
      const { all, texts, prose } = readPicture(svg);
      const lines = all('line')
        .filter(({ steps }) => steps.length > 0)
        .map(({ steps, points }) => ({ steps, trace: traced(points) }));
      const labels = texts.filter(({ steps }) => steps.length > 0);
      expect(labels.map((label) => lineNamedBy(label, lines)?.steps)).toEqual(labels.map(({ steps }) => steps));
      expect(labels.length + Number(/litres of (\d+) ship/.exec(prose)?.[1] ?? 0)).toBe(solution.plan.shipments.length);
    }
  },
);
