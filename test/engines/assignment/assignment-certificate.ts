import { type AssignmentResult, type CostMatrix, Rational } from '../../../src/engines/index.js';

const isAllowed = (cost: number | null): cost is number => cost !== null && Number.isFinite(cost);

/**
 * The first way in which a result fails to prove itself. Costs and duals are multiplied by `tens` and rounded, if it is
 * given: decimals are then checked as the whole numbers that they stand for.
 */
export function certificateFault(costs: CostMatrix, maximize: boolean, result: AssignmentResult, tens?: number) {
  const [height, width] = [costs.length, costs[0]?.length ?? 0];
  if (result.status === 'infeasible') {
    const { rows, columns } = result.shortage;
    const needy = new Set<number>(height > width ? columns : rows);
    const wanted = new Set<number>(height > width ? rows : columns);
    if (needy.size <= wanted.size) return 'no shortage';
    for (const one of needy) {
      for (let other = 0; other < Math.max(height, width); other++) {
        const cost = height > width ? costs[other][one] : costs[one][other];
        if (isAllowed(cost) && !wanted.has(other)) return `${one} could take ${other}`;
      }
    }
    return undefined;
  }
  const taken = result.columns.filter((column) => column !== null);
  if (result.columns.length !== height) return 'not one entry for each row';
  if (taken.length !== Math.min(height, width) || new Set(taken).size !== taken.length) return 'no assignment';
  const scaled = (value: number) => (maximize ? -1 : 1) * (tens ? Math.round(value * tens) : value);
  const [ofRows, ofColumns] = [result.duals.rows.map(scaled), result.duals.columns.map(scaled)];
  if (ofRows.length !== height || ofColumns.length !== width) return 'not one dual for each row and column';
  const spare = height > width ? ofRows : height < width ? ofColumns : [];
  if (spare.some((dual) => dual > 0)) return 'a dual of the longer side has the wrong sign';
  let gap = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const cost = costs[row][column];
      const slack = isAllowed(cost) ? scaled(cost) - (ofRows[row] + ofColumns[column]) : Infinity;
      if (!(slack >= 0)) return `the duals pass the cost at ${row}, ${column}`;
      if (result.columns[row] === column) gap += slack;
    }
  }
  const isUsed = new Set(
    height > width ? result.columns.flatMap((column, row) => (column === null ? [] : row)) : taken,
  );
  if (spare.some((dual, index) => dual !== 0 && !isUsed.has(index))) return 'an unused line has a dual';
  if (!(result.exact instanceof Rational) || result.cost !== result.exact.toNumber()) return 'two totals';
  return gap <= result.rounding * (tens ?? 1) ? undefined : `the duals miss the total by ${gap}`;
}
