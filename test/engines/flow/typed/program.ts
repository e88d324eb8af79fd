// What a user's editor shows. This file is only compiled.
import { type CostArc, maxFlow, minCostFlow, type NamedNetwork, type Rational, type Supplies } from 'bestplan/engines';

type Is<One, Other> = 0 extends 1 & One ? false : [One, Other] extends [Other, One] ? true : false;
type AllTrue<Checks extends true[]> = Checks;
type Optimal<Result> = Extract<Result, { status: 'optimal' }>;

const numbered = { nodes: 2, arcs: [{ from: 0, to: 1, cost: 1, id: 7 }] };
const named = { arcs: [{ from: 'a', to: 'b', cost: 1, label: 'mine' }] };

const largest = maxFlow({ ...numbered, source: 0, sink: 1 });
const largestNamed = maxFlow({ ...named, nodes: ['a', 'b'] as const, source: 'a', sink: 'b' });
const supplied = minCostFlow({ ...numbered, supply: [1, -1] });
const suppliedNamed = minCostFlow({ ...named, supply: { a: 1, b: -1 } });
const shipped = minCostFlow({ ...numbered, source: 0, sink: 1, amount: 2 });
const shippedNamed = minCostFlow({ ...named, source: 'a', sink: 'b' });

export type Results = AllTrue<
  [
    Is<typeof largest.cut, number[]>,
    Is<typeof largest.exact, Rational>,
    Is<typeof largestNamed.cut, string[]>,
    Is<typeof supplied.status, 'optimal' | 'infeasible'>,
    Is<Optimal<typeof supplied>['potentials'], number[]>,
    Is<Optimal<typeof supplied>['rounding'], number>,
    Is<Extract<keyof Optimal<typeof supplied>, 'value'>, never>,
    Is<Optimal<typeof suppliedNamed>['potentials'], Record<string, number>>,
    Is<Extract<typeof suppliedNamed, { status: 'infeasible' }>['cut'], string[]>,
    Is<Optimal<typeof shipped>['value'], number>,
    Is<Optimal<typeof shippedNamed>['cut'], string[] | undefined>,
  ]
>;

type Takes<Call, Input> = Call extends (input: Input) => unknown ? true : false;

export type Inputs = AllTrue<
  [
    Takes<typeof minCostFlow, NamedNetwork<CostArc<string>> & Supplies<string>>,
    Is<Takes<typeof minCostFlow, typeof named & { supply: number[] }>, false>,
    Is<Takes<typeof minCostFlow, typeof numbered & { source: number }>, false>,
    Is<Takes<typeof maxFlow, typeof named & { source: number; sink: number }>, false>,
    Is<Takes<typeof maxFlow, Omit<typeof numbered, 'nodes'> & { source: number; sink: number }>, false>,
  ]
>;
