import type { Input } from '../../text/decode.js';
import { counted, listed } from '../../text/wording.js';
import { parseInstances } from '../common/parse.js';
import type { ProofOptions } from '../common/solution.js';
import { argumentsToModel, fromJson, toInstance, toModel } from './formats/json.js';
import { listLevels, listUnavoidable, listWalls } from './solver/solve.js';
import { buildWalls } from './solver/walls.js';
import { formatCosts, NO_WIN, readChases } from './formats/text.js';
import type { Instance, Solution } from './types.js';

export type { ProofOptions, Verification } from '../common/solution.js';
export { explain } from './report/explain.js';
export type { Cat, InfeasibleProof, Instance, OptimalProof, Plan, Solution } from './types.js';
export { verify } from './verifier/verify.js';

/** The instances in a file, in the statement's format or JSON. Throws `InputError`. */
export function parse(input: Input): Instance[] {
  return parseInstances(input, { fromText: (scanner) => readChases(scanner, toInstance), fromJson });
}

/** The cheapest cats that catch Jerry however he moves. Throws `InputError` for a malformed instance. */
export function solve(instance: Instance, options: ProofOptions = {}): Solution {
  const chase = toModel(instance);
  const walls = buildWalls(chase);
  if (walls.cost === undefined) {
    const reason = whyJerryEscapes(listUnavoidable(chase, walls), chase.health);
    return { status: 'infeasible', reason, ...(options.proof && { proof: { levels: listLevels(walls) } }) };
  }
  return {
    status: 'optimal',
    value: walls.cost,
    plan: { walls: listWalls(chase, walls) },
    ...(options.proof && { proof: { wallPrice: walls.lastPrice, levels: listLevels(walls) } }),
  };
}

function whyJerryEscapes(unavoidable: readonly number[], health: number): string {
  if (unavoidable.length === 0) return 'the cats make no wall, so Jerry can dodge them all';
  const names = `${unavoidable.length === 1 ? 'cat' : 'cats'} ${listed(
    unavoidable.map((cat) => cat + 1),
    5,
  )}`;
  return `the cats make only ${counted(unavoidable.length, 'wall')} of ${health}, and Jerry can dodge all but ${names}`;
}

/**
 * The function that the statement asks for: the least total cost, or -1 if no choice of cats wins.
 * Jerry has `k` health and moves between 0 and `m`. Of the `n` cats, cat `i` costs `w[i]`, appears at place `a[i]` at
 * time `t[i]`, and runs to place `b[i]`. Throws `InputError` for malformed arguments.
 */
export function game(
  n: number,
  m: number,
  k: number,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  t: ArrayLike<number>,
  w: ArrayLike<number>,
): number {
  return buildWalls(argumentsToModel({ n, m, k, a, b, t, w })).cost ?? NO_WIN;
}

/** The statement's output. */
export function format(solutions: readonly Solution[]): string {
  return formatCosts(solutions.map((solution) => (solution.status === 'infeasible' ? undefined : solution.value)));
}

/** The cats and the walls as an SVG diagram of place against time. */
export async function draw(instance: Instance, solution: Solution): Promise<string> {
  return (await import('./report/draw.js')).drawChase(instance, solution);
}
