import { expect, test } from 'vitest';
import { layOutGraph } from '../../src/picture/graph-layout.js';
import { Random } from '../../src/structures/random.js';

const box = { x: 20, y: 10, width: 800, height: 400 };

test.each([
  [0, 0],
  [1, 2],
  [2, 1],
  [30, 0],
  [60, 45],
  [40, 400],
])('keeps %i nodes with %i links apart, in the box and always in the same places', (nodes, linkCount) => {
  const random = new Random(1);
  const links = Array.from({ length: linkCount }, () => [random.int(0, nodes - 1), random.int(0, nodes - 1)] as const);
  const places = layOutGraph({ nodes, links }, box, 40);
  expect(places).toHaveLength(nodes);
  expect(layOutGraph({ nodes, links }, box, 40)).toEqual(places);
  for (const [node, { x, y }] of places.entries()) {
    expect(x >= 20 && x <= 820 && y >= 10 && y <= 410).toBe(true);
    for (const other of places.slice(0, node)) expect(Math.hypot(other.x - x, other.y - y)).toBeGreaterThan(38);
  }
});
