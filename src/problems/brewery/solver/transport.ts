// A maximum flow in BigInts: from suppliers with a surplus to receivers with room, along links of no limit. Its nodes
// are objects, since no typed array holds such amounts, and so that a caller can ship again in any part of the graph
// without rebuilding it.

interface Searched {
  /** The latest search that came here, or STUCK. */
  visit: number;
  /** The link by which it came. */
  via: Link | undefined;
}

export interface Supplier extends Searched {
  readonly index: number;
  links: readonly Link[];
  /** What it has not shipped. */
  surplus: bigint;
}

export interface Receiver extends Searched {
  readonly index: number;
  /** The links that carry something to it. */
  inflow: Link[];
  /** What it can still take. */
  room: bigint;
}

export interface Link {
  readonly supplier: Supplier;
  readonly receiver: Receiver;
  amount: bigint;
}

/** Later than any search, so that none enters. */
const STUCK = 2 ** 30 - 1;

/**
 * Shortest augmenting paths, one supplier at a time. Invariant: what a failed search reached is full, and has no way
 * out. So it is never searched again, and in the end it is the suppliers' side of the smallest minimum cut.
 */
export class Transport {
  readonly suppliers: readonly Supplier[];
  readonly receivers: readonly Receiver[];
  private searches = 0;

  /** Link `i` leads from supplier `from[i]` to receiver `to[i]`. */
  constructor(supplierCount: number, receiverCount: number, from: Int32Array, to: Int32Array) {
    const links = Array.from({ length: supplierCount }, (): Link[] => []);
    const suppliers = links.map((own, index) => ({ index, links: own, surplus: 0n, visit: 0, via: undefined }));
    const receivers = Array.from({ length: receiverCount }, (_, index) => ({
      index,
      inflow: [],
      room: 0n,
      visit: 0,
      via: undefined,
    }));
    for (let link = 0; link < from.length; link++) {
      links[from[link]].push({ supplier: suppliers[from[link]], receiver: receivers[to[link]], amount: 0n });
    }
    this.suppliers = suppliers;
    this.receivers = receivers;
  }

  /** Empties a receiver, and gives it room. Do so for all that the next suppliers are linked to. */
  open(receiver: Receiver, room: bigint): void {
    for (let index = 0; index < receiver.inflow.length; index++) receiver.inflow[index].amount = 0n;
    receiver.inflow = [];
    receiver.room = room;
    receiver.visit = 0;
  }

  /** Ships as much of an amount as fits. What others have shipped may be moved, but is never reduced. */
  ship(supplier: Supplier, amount: bigint): void {
    supplier.surplus = amount;
    while (supplier.surplus > 0n) {
      const end = this.findRoom(supplier);
      if (!end) return;
      augment(supplier, end);
    }
  }

  /** The nearest receiver with room, by way of full ones whose suppliers could send elsewhere. */
  private findRoom(start: Supplier): Receiver | undefined {
    const search = ++this.searches;
    const full: Receiver[] = [];
    start.visit = search;
    start.via = undefined;
    let found = scanLinks(start, search, full);
    for (let next = 0; !found && next < full.length; next++) {
      const { inflow } = full[next];
      for (let index = 0; !found && index < inflow.length; index++) {
        const { supplier } = inflow[index];
        if (supplier.visit === search) continue;
        supplier.visit = search;
        supplier.via = inflow[index];
        found = scanLinks(supplier, search, full);
      }
    }
    if (!found) for (let index = 0; index < full.length; index++) full[index].visit = STUCK;
    return found;
  }
}

/** Whether a surplus that could not be shipped reaches this receiver. */
export function isGlutted(receiver: Receiver): boolean {
  return receiver.visit === STUCK;
}

/** The first new receiver with room. The new ones before it join `full`. */
function scanLinks({ links }: Supplier, search: number, full: Receiver[]): Receiver | undefined {
  for (let index = 0; index < links.length; index++) {
    const { receiver } = links[index];
    if (receiver.visit >= search) continue;
    receiver.visit = search;
    receiver.via = links[index];
    if (receiver.room > 0n) return receiver;
    full.push(receiver);
  }
  return undefined;
}

/** Along the path, each receiver's link gains and each supplier's link loses. */
function augment(start: Supplier, end: Receiver): void {
  let amount = start.surplus < end.room ? start.surplus : end.room;
  for (let losing = end.via?.supplier.via; losing; losing = losing.receiver.via?.supplier.via) {
    if (losing.amount < amount) amount = losing.amount;
  }
  start.surplus -= amount;
  end.room -= amount;
  for (let gaining = end.via; gaining; gaining = gaining.supplier.via?.receiver.via) {
    if (gaining.amount === 0n) gaining.receiver.inflow.push(gaining);
    gaining.amount += amount;
    const losing = gaining.supplier.via;
    if (!losing) return;
    losing.amount -= amount;
    if (losing.amount === 0n) losing.receiver.inflow.splice(losing.receiver.inflow.indexOf(losing), 1);
  }
}
