// Splitting at the clearing price, in exact fractions. supply-curves.ts finds the price at which offers fill the stores,
// transport.ts ships those offers, and tiers.ts splits the stores where wine is left over, until each part has one price.
// This file turns the parts into shipments and a proof.

import { Rational } from '../../../engines/rational.js';
import type { ProofOptions } from '../../common/solution.js';
import type { Region, Result } from '../model.js';
import type { Shipment } from '../types.js';
import { findTiers, type Tier, totalValue } from './tiers.js';
import type { Link } from './transport.js';

export function solve(region: Region, options: ProofOptions = {}): Result {
  const tiers = findTiers(region);
  const plan = { shipments: buildShipments(tiers) };
  const result: Result = { status: 'optimal', value: totalValue(region, tiers), plan };
  return options.proof ? { ...result, proof: { prices: buildPrices(tiers) } } : result;
}

/** The shipments, by brewery and then by store. They form no cycle, so there are fewer than breweries and stores. */
function buildShipments(tiers: readonly Tier[]): Shipment[] {
  const shipments = tiers.flatMap(({ piece, price }) =>
    withoutCycles(piece.stores.flatMap(({ inflow }) => inflow)).map(({ supplier, receiver, amount }) => ({
      brewery: supplier.index,
      store: receiver.index,
      litres: new Rational(amount, price.parts).toString(),
    })),
  );
  return shipments.sort((one, other) => one.brewery - other.brewery || one.store - other.store);
}

/** A price for each store. Where offers are flat, a tier's lowest price may be below an earlier tier's, and is raised. */
function buildPrices(tiers: readonly Tier[]): string[] {
  const prices: string[] = [];
  let highest = new Rational(0n);
  for (const { piece, price } of tiers) {
    const lowest = new Rational(price.numerator, price.denominator);
    if (lowest.compare(highest) > 0) highest = lowest;
    const text = highest.toString();
    for (const { index } of piece.stores) prices[index] = text;
  }
  return prices;
}

type Member = Link['supplier'] | Link['receiver'];

/**
 * The same totals for every brewery and store, on paths that form a forest. A path that would close a cycle hands its
 * wine to the rest of that cycle, until it or another path is empty.
 */
function withoutCycles(used: readonly Link[]): Link[] {
  const paths = used.map((path) => ({ ...path }));
  const pathUp = new Map<Member, Link>();
  for (const path of paths) {
    makeRoot(path.supplier, pathUp);
    const climb = climbFrom(path.receiver, pathUp);
    if (climb.at(-1)?.supplier === path.supplier) {
      // From the store up to the brewery, paths gain and lose in turn.
      const losing = climb.filter((_, step) => step % 2 === 1);
      const thinnest = losing.reduce((least, other) => (other.amount < least.amount ? other : least), path);
      const moved = thinnest.amount;
      for (const [step, other] of climb.entries()) other.amount += step % 2 === 1 ? -moved : moved;
      path.amount -= moved;
      if (thinnest === path) continue;
      pathUp.delete(thinnest.supplier);
    }
    pathUp.set(path.supplier, path);
  }
  return paths.filter(({ amount }) => amount > 0n);
}

/** The paths from a member up to the root of its tree. */
function climbFrom(start: Member, pathUp: ReadonlyMap<Member, Link>): Link[] {
  const climb: Link[] = [];
  let member = start;
  for (let path = pathUp.get(member); path; path = pathUp.get(member)) {
    climb.push(path);
    member = otherEnd(path, member);
  }
  return climb;
}

function makeRoot(start: Member, pathUp: Map<Member, Link>): void {
  let member = start;
  for (const path of climbFrom(start, pathUp)) {
    member = otherEnd(path, member);
    pathUp.set(member, path);
  }
  pathUp.delete(start);
}

function otherEnd({ supplier, receiver }: Link, member: Member): Member {
  return member === supplier ? receiver : supplier;
}
