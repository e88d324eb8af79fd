import { expect } from 'vitest';

type Bounded = { from: number; to: number; capacity?: number; lower?: number };

/** What leaves each node less what enters it. BigInt, so that the check itself cannot round. */
export function netOutflow(nodes: number, arcs: readonly Bounded[], flow: readonly number[]): bigint[] {
  const net = Array.from({ length: nodes }, () => 0n);
  for (const [index, { from, to }] of arcs.entries()) {
    net[from] += BigInt(flow[index]);
    net[to] -= BigInt(flow[index]);
  }
  return net;
}

function expectWithinBounds(arcs: readonly Bounded[], flow: readonly number[]): void {
  expect(flow).toHaveLength(arcs.length);
  expect(
    arcs.filter(({ lower = 0, capacity = Infinity }, arc) => !(flow[arc] >= lower && flow[arc] <= capacity)),
  ).toEqual([]);
}

/** The most that can leave a set of nodes, net. */
export function cutCapacity(arcs: readonly Bounded[], cut: readonly number[]): bigint {
  const inside = new Set(cut);
  let total = 0n;
  for (const { from, to, capacity = Infinity, lower = 0 } of arcs) {
    if (inside.has(from) && !inside.has(to)) total += BigInt(capacity);
    if (!inside.has(from) && inside.has(to)) total -= BigInt(lower);
  }
  return total;
}

/** Whether some closed walk along the steps, each `[from, to, cost]`, costs 0 or more. */
export function hasFreeCycle(nodes: number, steps: [number, number, bigint][]): boolean {
  // Bellman and Ford, where each step also earns a trifle that no simple cycle can make into a whole unit.
  const most = Array.from({ length: nodes }, () => 0n);
  for (let round = 0; round <= nodes; round++) {
    let changed = false;
    for (const [from, to, cost] of steps) {
      const reached = most[from] + cost * BigInt(nodes + 1) + 1n;
      if (reached > most[to]) [most[to], changed] = [reached, true];
    }
    if (!changed) return false;
  }
  return true;
}

export function expectProvedMaximum({ nodes, arcs, source, sink }, { value, exact, rounding, flow, cut }): void {
  expectWithinBounds(arcs, flow);
  expect([Number(exact.numerator), exact.denominator, rounding]).toEqual([value, 1n, 0]);
  const due = (node: number) => (node === source ? exact.numerator : node === sink ? -exact.numerator : 0n);
  expect(netOutflow(nodes, arcs, flow).findIndex((net, node) => net !== due(node))).toBe(-1);
  expect([cut.includes(source), cut.includes(sink)]).toEqual([true, false]);
  expect(cutCapacity(arcs, cut)).toBe(exact.numerator);
  const used = arcs.filter((_, arc) => flow[arc] > 0);
  expect(used.filter(({ from, to }) => to === source || from === sink)).toEqual([]);
  expect(
    hasFreeCycle(
      nodes,
      used.map(({ from, to }) => [from, to, 0n]),
    ),
  ).toBe(false);
}

export function expectProvedCheapest(network, result): void {
  const { nodes, arcs, source, sink, amount } = network;
  const sent = amount ?? result.value ?? 0;
  const supply =
    network.supply ?? Array.from({ length: nodes }, (_, at) => (at === source ? sent : at === sink ? -sent : 0));
  const isLargest = !network.supply && amount === undefined;
  if (result.status === 'infeasible') {
    const inside = result.cut.reduce((sum, node) => sum + BigInt(supply[node]), 0n);
    if (isLargest) expect(result.cut.includes(source)).toBe(result.cut.includes(sink));
    if (result.cut.length === nodes) expect(inside).not.toBe(0n);
    else expect(inside).toBeGreaterThan(cutCapacity(arcs, result.cut));
    return;
  }
  const { flow, potentials, exact } = result;
  expectWithinBounds(arcs, flow);
  expect(netOutflow(nodes, arcs, flow).findIndex((net, node) => net !== BigInt(supply[node]))).toBe(-1);
  const total = arcs.reduce((sum, { cost }, arc) => sum + BigInt(cost) * BigInt(flow[arc]), 0n);
  expect([exact.toString(), result.cost, result.rounding]).toEqual([`${total}/1`, Number(total), 0]);
  const improvable = arcs.filter(({ from, to, capacity = Infinity, cost, lower = 0 }, arc) => {
    const reduced = BigInt(cost) + BigInt(potentials[from]) - BigInt(potentials[to]);
    return (reduced < 0n && flow[arc] < capacity) || (reduced > 0n && flow[arc] > lower);
  });
  expect(improvable).toEqual([]);
  const needless = arcs.flatMap(({ from, to, capacity = Infinity, cost, lower = 0 }, arc) => {
    if (flow[arc] > Math.max(0, lower)) return [[from, to, BigInt(cost)]];
    return flow[arc] < Math.min(0, capacity) ? [[to, from, -BigInt(cost)]] : [];
  });
  expect(hasFreeCycle(nodes, needless)).toBe(false);
  expect(result.value).toBe(network.supply ? undefined : sent);
  if (!isLargest) return;
  expect([result.cut.includes(source), result.cut.includes(sink)]).toEqual([true, false]);
  expect(cutCapacity(arcs, result.cut)).toBe(BigInt(result.value));
}

/** The field that a call's `InputError` names, and its reason. */
export function refusal(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    if (error instanceof Error && error.name === 'InputError') return error.message;
    throw error;
  }
  return 'accepted';
}

export const arcsNamedIn = (message: string) => [...message.matchAll(/arcs\[(\d+)\]/g)].map(([, arc]) => Number(arc));
