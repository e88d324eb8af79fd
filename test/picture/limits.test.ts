// Pictures of small instances whose numbers are the largest, and whose shapes the oddest, that `solve` accepts.
import { expect, test } from 'vitest';
import { Random } from '../../src/structures/random.js';
import { faultsOfText } from '../support/svg.js';

const many = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));

const INSTANCES = {
  soccer: (random: Random, size: number) => {
    const [height, width] = size % 2 === 0 ? [10_000, 3] : [size, 10_000];
    const players = many(size + 1, () => ({ south: random.int(0, height), east: random.int(0, width) }));
    return { height, width, rollCost: 1, kickCost: 1e9, stepCost: 1e11, players };
  },
  reactor: (random: Random, size: number) => ({
    blocks: many(size, () => ({ threshold: random.int(1e9, 2e9), output: random.int(0, 5) })),
    links: many(size - 1, (link) => [random.int(0, link), link + 1]),
  }),
  brewery: (random: Random, size: number) => ({
    breweries: many(size, () => ({ quadraticCost: random.int(1, 3000), linearCost: 1e6, capacity: 1e6 })),
    stores: many(size, () => ({ capacity: random.int(1, 1e6) })),
    paths: many(2 * size - 1, (path) => ({ brewery: path >> 1, store: (path + 1) >> 1 })),
  }),
  parenting: (_: Random, size: number) => {
    const period = { 1: 6, 4: 130, 13: 1500, 30: 10_080, 41: 999_999_960 }[size];
    const pitch = Math.floor(Math.min(period, 3000) / (2 * size));
    const activitiesOf = (carer: number) =>
      many(size, (pair) => ({
        start: (2 * pair + carer) * pitch,
        end: (2 * pair + carer) * pitch + 1,
        label: '会议 & <i>',
      }));
    return {
      period,
      carers: many(2, (carer) => ({ name: 'Wilhelmina '.repeat(5) + carer, activities: activitiesOf(carer) })),
    };
  },
  'giant-step': (random: Random, size: number) => {
    const step = Math.floor(1_000_000 / size);
    return { school: step * size + random.int(0, 1), potholes: [7], steps: [step] };
  },
  circuits: (random: Random, size: number) => ({
    grid: many(size, () => many(size, () => '../C'[random.int(0, 3)]).join('')),
    lists: many(size, () => []),
    rowShares: many(size, () => 1),
    columnShares: many(size, () => random.int(0, 1000) / 1000),
  }),
  'cat-and-mouse': (random: Random, size: number) => ({
    length: 1e9,
    health: size,
    cats: many(size + random.int(-1, 1) + 1, () => ({ from: 0, to: 1e9, time: random.int(0, 1e9), cost: 1e9 })),
  }),
};

test.each(Object.keys(INSTANCES))('the text of %s is legible at the limits', async (id) => {
  const { solve, draw } = await import(`../../src/problems/${id}/index.ts`);
  for (const size of [1, 4, 13, 30, 41]) {
    const instance = INSTANCES[id](new Random(size, id), size);
    const svg = await draw(instance, await solve(instance));
    expect(faultsOfText(svg), `size ${size}`).toEqual([]);
    expect(svg).not.toMatch(/NaN|undefined|Infinity|(width|height)="-/);
  }
});
