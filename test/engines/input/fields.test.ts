import { expect, test } from 'vitest';
import { FieldGuard } from '../../../src/engines/input/fields.js';

const guard = () => new FieldGuard({ u: [], weight: [], lower: ['lowerBound'], maxEdges: [], maxCardinality: [] });

test.each([
  ['lowerBound', 'lower'],
  ['lower_bound', 'lower'],
  ['lowr', 'lower'],
  ['maxEdge', 'maxEdges'],
  ['maxcardinality', 'maxCardinality'],
  ['maxCardinalaty', 'maxCardinality'],
  ['wieght', 'weight'],
  ['weights', 'weight'],
])('%s is refused in any element, unless %s is there too', (field, ours) => {
  const elements = guard();
  elements.check({ u: 1, id: 1 }, 'edges', 0);
  elements.check({ u: 1, [field]: undefined }, 'edges', 1);
  elements.check({ u: 1, [field]: 1, [ours]: 1 }, 'edges', 2);
  const reason = `this field would be ignored; our name for it is "${ours}"`;
  expect(() => elements.check({ u: 1, [field]: 0 }, 'edges', 3)).toThrow(`edges[3].${field}: ${reason}`);
  expect(() => guard().check({ [field]: 0 })).toThrow(expect.objectContaining({ name: 'InputError', field, reason }));
});

test.each([
  'id',
  'label',
  'height',
  'weight2',
  '_weight',
  'loser',
  'power',
  'flower',
  'up',
  'constructor',
  '__proto__',
  '',
])("%j is the user's own", (field) => expect(() => guard().check({ [field]: 1 })).not.toThrow());
