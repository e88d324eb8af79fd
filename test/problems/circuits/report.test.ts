import { expect, test } from 'vitest';
import { explain, type Instance, type Solution, solve, verify } from '../../../src/problems/circuits/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { mostAdded } from './oracle.js';

function randomChip(seed: number): Instance {
  const random = new Random(seed);
  const lines = [...Array(random.int(1, 3)).keys()];
  const shares = () => lines.map(() => random.pick([0, 0.3, 0.4, 0.5, 0.5, 0.6, 1, 1]));
  return {
    grid: lines.map(() => lines.map(() => random.pick(['.', '.', '.', '.', '/', 'C'])).join('')),
    lists: lines.map(() => lines.filter(() => seed % 3 > 0 && random.int(0, 2) === 0)),
    rowShares: seed % 4 ? shares() : lines.map(() => 1),
    columnShares: seed % 4 ? shares() : lines.map(() => 1),
    emptyList: seed % 7 ? 'none' : 'zero',
  };
}

/** What the lines that are named can gain at a total, and the open slots outside them, from the grid itself. */
function roomTold({ grid, lists, rowShares, columnShares }: Instance, reason: string, total: number) {
  const inRow = (row: number, slot: string) => grid[row].split(slot).length - 1;
  const inColumn = (column: number, slot: string) => grid.filter((row) => row[column] === slot).length;
  const cap = (share: number) => Math.floor((Math.round(1000 * share) * total) / 1000);
  const named = (words: RegExp) => listAfter(reason, words).map((name) => name - 1);
  const [capped, listed, columns] = [/caps? lets? rows?/, /lists? lets? rows?/, /caps? lets? columns?/].map(named);
  const most = (column: number) => Math.min(cap(columnShares[column]), inColumn(column, 'C') + inColumn(column, '.'));
  const others = grid.filter((_, row) => !capped.includes(row) && !listed.includes(row));
  return sum([
    ...capped.map((row) => cap(rowShares[row]) - inRow(row, 'C')),
    ...listed.map((row) => sum(lists[row].map(most)) - inRow(row, 'C')),
    ...columns.map((column) => cap(columnShares[column]) - inColumn(column, 'C')),
    ...others.map((row) => Array.from(row).filter((slot, column) => slot === '.' && !columns.includes(column)).length),
  ]);
}

test('the bottleneck that is told can be counted on the grid, and agrees with brute force', async () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 1200; seed++) {
    const instance = randomChip(seed);
    const best = mostAdded(instance);
    const reason = reasonOf(explain(instance, await solve(instance), { full: true }));
    expect(reason).toMatch(best === undefined ? /^Why no plan exists: \w/ : /^Why no plan is better: \w/);
    expect(reason).not.toMatch(/NaN|undefined|row 0/);
    const [added, total, room] = figures(reason, /Adding (\d+) would make a total of (\d+).* room for (\d+), not/);
    if (added !== undefined) {
      expect(roomTold(instance, reason, total), reason).toBe(room);
      expect(room).toBeLessThan(added);
      expect(added).toBe(best === undefined ? figures(reason, /must add at least (\d+)/)[0] : best + 1);
    }
    const [ceiling] = figures(reason, /room to add at most (\d+)/);
    if (ceiling !== undefined) {
      expect(ceiling).toBeGreaterThan(best ?? -1);
      expect(ceiling).toBeLessThanOrEqual(
        mostAdded({ ...instance, lists: instance.lists.map(() => []), emptyList: 'none' })!,
      );
    }
    saw(
      `${best === undefined ? 'none' : 'best'} by ${added !== undefined ? 'cut' : ceiling !== undefined ? 'search' : 'count'}`,
    );
    if (best === undefined) continue;
    expect(explain(instance, { status: 'infeasible', reason: '' })).toContain(`but one adds ${best} component`);
    const idle = { status: 'optimal', value: 0, plan: { added: [] } } as Solution;
    if (best === 0 || !verify(instance, idle).ok) continue;
    expect(reasonOf(explain(instance, idle))).toContain(`not the best: another adds ${best} component`);
    saw('beaten');
  }
  const ways = ['cut', 'search', 'count'];
  expect(rare('beaten', ...ways.flatMap((way) => [`none by ${way}`, `best by ${way}`]))).toEqual([]);
});
