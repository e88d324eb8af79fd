import { expect } from 'vitest';
import type { MaxFlowInput, MaxFlowResult, MinCostFlowInput, MinCostFlowResult } from '../../../src/engines/index.js';

type Bounded = { from: number; to: number; capacity: number; lower?: number };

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
  expect(arcs.filter(({ lower = 0, capacity }, arc) => !(flow[arc] >= lower && flow[arc] <= capacity))).toEqual([]);
}

/** The most that can leave a set of nodes, net. */
export function cutCapacity(arcs: readonly Bounded[], cut: readonly number[]): bigint {
  const inside = new Set(cut);
  let total = 0n;
  for (const { from, to, capacity, lower = 0 } of arcs) {
    if (inside.has(from) && !inside.has(to)) total += BigInt(capacity);
    if (!inside.has(from) && inside.has(to)) total -= BigInt(lower);
  }
  return total;
}

export function expectProvedMaximum({ nodes, arcs, source, sink }: MaxFlowInput, result: MaxFlowResult): void {
  const value = BigInt(result.value);
  expectWithinBounds(arcs, result.flow);
  const due = (node: number) => (node === source ? value : node === sink ? -value : 0n);
  expect(netOutflow(nodes, arcs, result.flow).findIndex((net, node) => net !== due(node))).toBe(-1);
  expect([result.cut.includes(source), result.cut.includes(sink)]).toEqual([true, false]);
  expect(cutCapacity(arcs, result.cut)).toBe(value);
}

export function expectProvedCheapest({ nodes, arcs, supply }: MinCostFlowInput, result: MinCostFlowResult): void {
  if (result.status === 'infeasible') {
    const inside = result.cut.reduce((sum, node) => sum + BigInt(supply[node]), 0n);
    if (result.cut.length === nodes) expect(inside).not.toBe(0n);
    else expect(inside).toBeGreaterThan(cutCapacity(arcs, result.cut));
    return;
  }
  const { flow, potentials } = result;
  expectWithinBounds(arcs, flow);
  expect(netOutflow(nodes, arcs, flow).findIndex((net, node) => net !== BigInt(supply[node]))).toBe(-1);
  expect(arcs.reduce((sum, { cost }, arc) => sum + BigInt(cost) * BigInt(flow[arc]), 0n)).toBe(BigInt(result.cost));
  const improvable = arcs.filter(({ from, to, capacity, cost, lower = 0 }, arc) => {
    const reduced = BigInt(cost) + BigInt(potentials[from]) - BigInt(potentials[to]);
    return (reduced < 0n && flow[arc] < capacity) || (reduced > 0n && flow[arc] > lower);
  });
  expect(improvable).toEqual([]);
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
