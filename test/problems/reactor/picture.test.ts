import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/reactor/index.js';
import { Random } from '../../../src/structures/random.js';
import { distance, faultsOfText, inside, numberIn, readPicture, traced } from '../../support/svg.js';

const PARENTS = {
  path: (block: number) => block - 1,
  star: () => 0,
  binary: (block: number) => (block - 1) >> 1,
  random: (block: number, random: Random) => random.int(0, block - 1),
  caterpillar: (block: number, random: Random) => Math.max(0, block - random.int(1, 3)),
};

async function drawn(shape: string, count: number) {
  const random = new Random(count, shape);
  const most = count % 2 === 0 ? 4 : Math.floor(1e9 / count);
  const reactor = {
    blocks: Array.from({ length: count }, () => ({ threshold: random.int(1, most), output: random.int(0, 5) })),
    links: Array.from({ length: count - 1 }, (_, link) => [PARENTS[shape](link + 1, random), link + 1]),
  };
  const solution = solve(reactor);
  const svg = await draw(reactor, solution);
  expect(faultsOfText(svg)).toEqual([]);
  const picture = readPicture(svg);
  const cards = picture.all('rect').flatMap(({ box, steps }) => {
    const words = picture.texts.filter((text) => inside(text.box, box)).map(({ content }) => content);
    const name = words.find((word) => /^block \d+$|more$/.test(word));
    return name && box.width < 800
      ? [{ box, steps, words, block: name.endsWith('more') ? -1 : numberIn(name) - 1 }]
      : [];
  });
  return { reactor, solution, cards, ...picture };
}

test.each(Object.keys(PARENTS))('a %s tree shows each block, or sums it up', async (shape) => {
  for (const count of [1, 7, 16, 200, 251]) {
    const { reactor, solution, cards, prose } = await drawn(shape, count);
    const own = cards.filter(({ steps }) => steps.length > 0);
    const folds = cards.filter(({ block }) => block < 0);
    for (const { block, steps, words } of own) {
      const { payment, ...firing } = solution.plan.firings[steps[0]];
      expect(firing.block).toBe(block);
      expect(words.slice(-2).map(numberIn)).toEqual([reactor.blocks[block].threshold, payment]);
    }
    expect(folds.reduce((sum, { words }) => sum + numberIn(words[0]), own.length)).toBe(count);
    expect([...own, ...folds].reduce((sum, { words }) => sum + numberIn(words.at(-1)), 0)).toBe(solution.value);
    if (count <= 200) expect(own).toHaveLength(count);
    else expect(prose).toContain(`${own.length} of ${count} blocks`);
  }
});

test.each(Object.keys(PARENTS))("the lines of a %s tree's outline are its links", async (shape) => {
  const { reactor, cards, all } = await drawn(shape, 60);
  const bottom = Math.max(...cards.map(({ box }) => box.y + box.height));
  const heads = all('polygon');
  const strokes = [
    ...all('line').map(({ points }) => points),
    ...all('path').map(({ points }, arrow) => [points[0], heads[arrow].points[0]]),
  ]
    .filter(([{ y }]) => y <= bottom + 1)
    .map((ends) => ends.toSorted((a, b) => a.x + a.y - b.x - b.y));
  const cardAt = (point) => cards.find(({ box }) => inside(point, box, 0.1));
  for (const ends of strokes)
    expect(traced(ends).filter((point) => cards.some(({ box }) => inside(point, box, -1)))).toEqual([]);
  const above = (point) => cardAt(point) ?? above(strokes.find(([, end]) => distance(end, point) < 0.1)[0]);
  const links = strokes.filter(([, end]) => cardAt(end)).map(([start, end]) => [above(start).block, cardAt(end).block]);
  const sorted = (pairs) => pairs.map((pair) => pair.toSorted().join()).sort();
  expect(sorted(links)).toEqual(sorted(reactor.links));
});
