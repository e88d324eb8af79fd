import { expect, test } from 'vitest';
import { layOutGraph } from '../../src/picture/graph-layout.js';
import { Random } from '../../src/structures/random.js';

const box = { x: 20, y: 10, width: 800, height: 600 };
const sizes = { nodeSize: { width: 40, height: 30 }, labelSize: { width: 20, height: 15 } };

test.each([
  [0, 0],
  [1, 0],
  [2, 1],
  [30, 0],
  [30, 35],
  [12, 50],
])('keeps %i nodes with %i links apart, in the box and always in the same places', (nodes, linkCount) => {
  const random = new Random(1);
  const links = Array.from({ length: linkCount }, () => {
    const from = random.int(0, nodes - 1);
    return [from, (from + random.int(1, nodes - 1)) % nodes] as const;
  });
  const places = layOutGraph({ nodes, links, ...sizes }, box);
  expect(places).toHaveLength(nodes);
  expect(layOutGraph({ nodes, links, ...sizes }, box)).toEqual(places);
  for (const [node, { x, y }] of places.entries()) {
    expect(x >= 39.9 && x <= 800.1 && y >= 24.9 && y <= 595.1).toBe(true);
    for (const other of places.slice(0, node))
      expect(Math.abs(other.x - x) > 40 || Math.abs(other.y - y) > 30).toBe(true);
  }
});
