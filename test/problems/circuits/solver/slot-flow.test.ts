import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minCostFlow } from '../../../../src/engines/index.js';
import { toModel } from '../../../../src/problems/circuits/formats/json.js';
import type { Chip } from '../../../../src/problems/circuits/model.js';
import { bindingLists, disjointLists, type ListRule } from '../../../../src/problems/circuits/solver/lists.js';
import { SlotFlow } from '../../../../src/problems/circuits/solver/slot-flow.js';
import { small } from '../../../../src/problems/circuits/testing/families.js';
import { instanceOf } from '../../../../src/problems/circuits/testing/hidden-plan.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';

function byGeneralFlow({ size, rows }: Chip, pooled: ListRule[], promised: number[], caps: Int32Array) {
  const hub = 2 * size + pooled.length;
  const poolOf = (belongs: (rule: ListRule) => boolean) =>
    pooled.some(belongs) ? 2 * size + pooled.findIndex(belongs) : hub;
  const arcs = rows.open.flatMap((open, line) => [
    ...open.map((column) => ({ from: line, to: size + column, capacity: 1, cost: -1 })),
    { from: poolOf(({ row }) => row === line), to: line, capacity: caps[line], cost: 0 },
    {
      from: size + line,
      to: poolOf(({ columns }) => columns.includes(line)),
      capacity: caps[size + line],
      lower: promised[line],
      cost: 0,
    },
  ]);
  const spare = pooled.map((_, index) => ({ from: 2 * size + index, to: hub, capacity: 1000, cost: 0 }));
  const headStarts = pooled.map(({ headStart }) => headStart);
  const supply = [...Array<number>(2 * size).fill(0), ...headStarts, 0 - headStarts.reduce((a, b) => a + b, 0)];
  const result = minCostFlow({ nodes: hub + 1, arcs: [...arcs, ...spare], supply });
  return result.status === 'optimal' ? 0 - result.cost : -1;
}

test('equals minCostFlow on the explicit graph as the caps fall, and its prices bound the next flow', () =>
  forAll(
    fc.nat(),
    (seed) => {
      const random = new Random(seed);
      const size = random.int(1, 12);
      const chip = toModel(instanceOf(small(random, size, random.pick(['none', 'own', 'disjoint']))));
      const pooled = disjointLists(bindingLists(chip), size);
      const promised = chip.columns.open.map((open) => (random.chance(0.2) ? random.int(0, open.length) : 0));
      const flow = new SlotFlow(chip, pooled, promised);
      const caps = new Int32Array(2 * size).fill(size);
      for (let round = 0, bound = chip.openSlots; round < 6; round++) {
        const total = flow.fill(caps);
        expect(total).toBe(byGeneralFlow(chip, pooled, promised, caps));
        expect(total).toBeLessThanOrEqual(bound);
        if (total < 0) return;
        bound = total;
        flow.prices().forEach((price, line) => {
          const fall = Math.min(random.int(0, 2), caps[line] - (promised[line - size] ?? 0));
          caps[line] -= fall;
          bound -= price * fall;
        });
        bound = Math.max(bound, -1);
      }
    },
    600,
  ));
