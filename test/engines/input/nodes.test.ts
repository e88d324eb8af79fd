import { expect, test } from 'vitest';
import { Nodes } from '../../../src/engines/input/nodes.js';

const NAMES = ['__proto__', 'constructor', 'toString', '', '7'];

test.each([[NAMES], [undefined]])('any string is a name, with nodes %j', (list) => {
  const nodes = new Nodes(list);
  expect([...NAMES, ...NAMES].map((name) => nodes.numberOf(name, 'u'))).toEqual([0, 1, 2, 3, 4, 0, 1, 2, 3, 4]);
  expect([nodes.count, nodes.label(1), nodes.labels([4, 0])]).toEqual([5, 'constructor', ['7', '__proto__']]);
  expect(JSON.stringify(nodes.keyed([0, 1, 2, 3, 4]))).toBe('{"7":4,"__proto__":0,"constructor":1,"toString":2,"":3}');
});

test.each([
  [2, 'a', 'edges[3].u: expected a node (a whole number from 0 to 1), found "a"'],
  [['a'], 'toString', 'edges[3].u: expected one of the names in nodes, found "toString"'],
  [['a'], 0, 'edges[3].u: expected one of the names in nodes, found 0'],
  [['a', 'a'], 'a', 'nodes[1]: expected a name that is not yet in the list, found "a"'],
  [['a', 1], 'a', 'nodes[1]: expected a name (a string), found 1'],
  [undefined, 0, 'nodes: expected the number of nodes, as they are numbered, found nothing'],
  [undefined, null, 'edges[3].u: expected a name (a string), found null'],
  [null, 0, 'nodes: expected the number of nodes'],
])('with nodes %j, %j is refused', (list, node, message) => {
  expect(() => new Nodes(list).numberOf(node, 'u', 'edges', 3)).toThrow(message);
});
