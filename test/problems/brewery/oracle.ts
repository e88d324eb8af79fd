// Brute force with no flows and no prices. What the breweries make can be stored exactly if no set of them makes more
// than its stores hold (Hall's theorem). The cheapest point of that polytope is the cheapest point of some flat on
// which a few of the inequalities are tight, so all such flats are tried.
import { Rational } from '../../../src/engines/rational.js';
import type { Instance, Value } from '../../../src/problems/brewery/index.js';

/** The sum of `weights[i]` times what brewery i makes is at most `limit`. */
interface Inequality {
  weights: number[];
  limit: number;
}

const ZERO = new Rational(0);

function inequalitiesOf({ breweries, stores, paths }: Instance): Inequality[] {
  const sets = Array.from({ length: 2 ** breweries.length - 1 }, (_, index) => {
    const weights = breweries.map((_, brewery) => ((index + 1) >> brewery) & 1);
    const reached = stores.filter((_, store) => paths.some((path) => path.store === store && weights[path.brewery]));
    const limits = [reached, breweries.filter((_, brewery) => weights[brewery])];
    return { weights, limit: Math.min(...limits.map((all) => all.reduce((sum, { capacity }) => sum + capacity, 0))) };
  });
  const signs = breweries.map((_, one) => ({
    weights: breweries.map((_, other) => (one === other ? -1 : 0)),
    limit: 0,
  }));
  return [...sets, ...signs];
}

function* choices<Item>(items: Item[], most: number): Generator<Item[]> {
  yield [];
  for (let first = 0; most > 0 && first < items.length; first++) {
    for (const rest of choices(items.slice(first + 1), most - 1)) yield [items[first], ...rest];
  }
}

/** The one solution of a square system whose last column is the right-hand side, if there is exactly one. */
function solveSystem(system: number[][]): Rational[] | undefined {
  let rows = system.map((row) => row.map(BigInt));
  for (let column = 0; column < rows.length; column++) {
    const found = rows.findIndex((row, index) => index >= column && row[column] !== 0n);
    if (found < 0) return undefined;
    const pivot = rows[found];
    rows[found] = rows[column];
    rows = rows.map((row, index) => {
      if (index === column) return pivot;
      return row[column] === 0n ? row : row.map((cell, at) => cell * pivot[column] - pivot[at] * row[column]);
    });
  }
  return rows.map((row, index) => new Rational(row[rows.length], row[index]));
}

/** Where the cost is level along a flat, by Lagrange's multipliers. */
function levelPoint({ breweries }: Instance, tight: Inequality[]): Rational[] | undefined {
  const gradients = breweries.map(({ quadraticCost, linearCost }, one) => [
    ...breweries.map((_, other) => (one === other ? 2 * quadraticCost : 0)),
    ...tight.map(({ weights }) => weights[one]),
    -linearCost,
  ]);
  const flats = tight.map(({ weights, limit }) => [...weights, ...tight.map(() => 0), limit]);
  return solveSystem([...gradients, ...flats])?.slice(0, breweries.length);
}

function weighted(point: Rational[], weights: number[]): Rational {
  return point.reduce((sum, litres, brewery) => sum.add(litres.multiply(weights[brewery])), ZERO);
}

export function bestValue(instance: Instance): Value {
  const { breweries } = instance;
  const inequalities = inequalitiesOf(instance);
  const ones = breweries.map(() => 1);
  let best = { litres: ZERO, cost: ZERO };
  for (const tight of choices(inequalities, breweries.length)) {
    const point = levelPoint(instance, tight);
    if (!point || inequalities.some(({ weights, limit }) => weighted(point, weights).compare(limit) > 0)) continue;
    const costs = point.map((x, index) =>
      x.multiply(breweries[index].quadraticCost).add(breweries[index].linearCost).multiply(x),
    );
    const [litres, cost] = [weighted(point, ones), weighted(costs, ones)];
    if ((litres.compare(best.litres) || best.cost.compare(cost)) > 0) best = { litres, cost };
  }
  return { litres: best.litres.toNumber(), cost: best.cost.toString() };
}
