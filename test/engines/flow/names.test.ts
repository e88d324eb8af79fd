import { describe, expect, test } from 'vitest';
import { maxFlow, minCostFlow } from '../../../src/engines/index.js';
import { Random } from '../../../src/structures/random.js';
import { refusal } from './flow-certificates.js';

const NAMES = ['__proto__', 'constructor', 'toString', '', '2', '0', 'Zürich'];
const keyed = (values: number[]) => Object.fromEntries(values.map((value, node) => [NAMES[node], value]));

function inNames({ cut, potentials, ...rest }: { cut?: number[]; potentials?: number[] }) {
  return { ...rest, cut: cut?.map((node) => NAMES[node]), potentials: potentials && keyed(potentials) };
}

describe('named nodes', () => {
  test('give the results of numbered ones, in names', () => {
    const random = new Random(1);
    for (let round = 0; round < 200; round++) {
      const any = () => random.int(0, NAMES.length - 1);
      const arcs = Array.from({ length: 20 }, () => ({ from: any(), to: any(), capacity: any(), cost: any() - 2 }));
      const numbered = { nodes: NAMES.length, arcs };
      const named = { nodes: NAMES, arcs: arcs.map((arc) => ({ ...arc, from: NAMES[arc.from], to: NAMES[arc.to] })) };
      const [source, sink] = random.distinct(2, 0, NAMES.length - 1);
      const ends = { source: NAMES[source], sink: NAMES[sink] };
      const supply = random.shuffle([3, 2, -1, -4, 0, 0, 0]);
      expect(maxFlow({ ...named, ...ends })).toEqual(inNames(maxFlow({ ...numbered, source, sink })));
      expect(minCostFlow({ ...named, ...ends })).toEqual(inNames(minCostFlow({ ...numbered, source, sink })));
      expect(minCostFlow({ ...named, supply: keyed(supply) })).toEqual(inNames(minCostFlow({ ...numbered, supply })));
    }
  });

  const arcs = [
    { from: 'farm', to: '__proto__', capacity: 3, cost: 1 },
    { from: '__proto__', to: 'shop', capacity: 2, cost: 1 },
  ];

  test('need no list, and no supply for those that have none', () => {
    expect(maxFlow({ arcs, source: 'farm', sink: 'shop' })).toMatchObject({ value: 2, cut: ['farm', '__proto__'] });
    const result = minCostFlow({ arcs, supply: { farm: 2, shop: -2 } });
    expect(result.status === 'optimal' && Object.keys(result.potentials)).toEqual(['farm', '__proto__', 'shop']);
    expect(minCostFlow({ arcs, supply: { island: 1, shop: -1 } })).toMatchObject({
      status: 'infeasible',
      cut: ['island'],
    });
  });

  test.each([
    [{ source: 'frm', sink: 'shop' }, /^source: expected a name that an arc uses, or that nodes lists, found "frm"$/],
    [{ source: 0, sink: 'shop' }, /^source: expected a name .*found 0$/],
    [{ nodes: ['farm', 'shop'], supply: {} }, /^arcs\[0\]\.to: .*found "__proto__"$/],
    [{ nodes: ['farm', 'shop', '__proto__'], supply: { frm: 1 } }, /^supply: .*found "frm"$/],
    [{ supply: { farm: '1' } }, /^supply\["farm"\]: .*found "1"$/],
    [{ supply: [1, 0, -1] }, /^supply: expected a plain object/],
    [{ supply: new Map([['farm', 1]]) }, /^supply: expected a plain object/],
  ])('name the field and the value of fault %#', (change, message) => {
    expect(refusal(() => minCostFlow({ arcs, ...change } as never))).toMatch(message);
  });
});
