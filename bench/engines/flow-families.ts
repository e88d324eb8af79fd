// Networks that are known to be hard for one method or another, most after the generators of the first DIMACS challenge.
import type { MaxFlowArc, MaxFlowInput, MinCostFlowArc, MinCostFlowInput } from '../../src/engines/index.js';
import { times } from '../../src/problems/common/testing.js';
import type { Random } from '../../src/structures/random.js';

const WIDE = 1e9;

/** A path whose first half has a shortcut to the mirror image of each node. All shortcuts are needed. */
export function mirror(half: number): MaxFlowInput {
  const last = 2 * half + 1;
  const [source, sink] = [last + 1, last + 2];
  const arcs = [
    ...times(last, (from) => ({ from, to: from + 1, capacity: half })),
    ...times(half, (from) => ({ from, to: last - from, capacity: 1 })),
    { from: source, to: 0, capacity: WIDE },
    { from: last, to: sink, capacity: WIDE },
  ];
  return { nodes: last + 3, arcs, source, sink };
}

/** Cherkassky and Goldberg's AK: a mirror, beside a narrowing path whose every node leaks one unit into a long drain. */
export function ak(length: number): MaxFlowInput {
  const { nodes: path, arcs: mirrored, source, sink } = mirror(length);
  const drain = path + length + 1;
  const arcs = [
    ...times(length, (step) => ({ from: path + step, to: path + step + 1, capacity: length - step + 1 })),
    ...times(length + 1, (step) => ({ from: path + step, to: drain, capacity: 1 })),
    { from: path + length, to: drain + length, capacity: 1 },
    ...times(length, (step) => ({ from: drain + step, to: drain + step + 1, capacity: length + 1 })),
    { from: source, to: path, capacity: WIDE },
    { from: drain + length, to: sink, capacity: WIDE },
    ...mirrored,
  ];
  return { nodes: drain + length + 1, arcs, source, sink };
}

/** Goldfarb and Grigoriadis's RMF: square grids of wide arcs, each joined to the next by a random pairing of thin ones. */
export function rmf(random: Random, side: number, frames: number): MaxFlowInput {
  const area = side * side;
  const arcs: MaxFlowArc[] = [];
  for (let frame = 0; frame < frames; frame++) {
    for (const [cell, partner] of random.permutation(area).entries()) {
      const from = frame * area + cell;
      const steps = [
        cell % side > 0 && -1,
        cell % side < side - 1 && 1,
        cell >= side && -side,
        cell < area - side && side,
      ];
      for (const step of steps) if (step) arcs.push({ from, to: from + step, capacity: 10_000 * area });
      if (frame + 1 < frames) arcs.push({ from, to: (frame + 1) * area + partner, capacity: random.int(1, 10_000) });
    }
  }
  return { nodes: frames * area, arcs, source: 0, sink: frames * area - 1 };
}

/** After GOTO: a long grid on a torus, cut open between source and sink. Longer hops are thinner. */
export function torus(random: Random, columns: number, rows: number): MinCostFlowInput {
  const [source, sink] = [columns * rows, columns * rows + 1];
  const arcs: MinCostFlowArc[] = [];
  let amount = 0;
  for (let from = 0; from < source; from++) {
    for (let hop = 1; hop <= 4; hop++) {
      const to = from + hop * rows;
      const arc = { capacity: 1 + Math.floor(random.int(0, 9999) / 4 ** (hop - 1)), cost: random.int(0, 1000) };
      if (to < source) arcs.push({ from, to, ...arc });
      else {
        arcs.push({ from, to: sink, ...arc }, { from: source, to: to - source, ...arc });
        amount += arc.capacity;
      }
    }
    for (let hop = 1; hop <= 2; hop++) {
      const to = from - (from % rows) + ((from + hop) % rows);
      arcs.push({ from, to, capacity: random.int(1, 10_000), cost: random.int(0, 8) });
    }
  }
  // One wide path through every node makes it feasible.
  const path = [source, ...times(source, (node) => node), sink];
  for (let step = 1; step < path.length; step++) {
    arcs.push({ from: path[step - 1], to: path[step], capacity: amount, cost: 62 });
  }
  const supply = times(sink + 1, (node) => (node === source ? amount : node === sink ? -amount : 0));
  return { nodes: sink + 1, arcs, supply };
}

/** After NETGEN: from each source a dear chain that can carry its supply to a few sinks, and then random arcs. */
export function netgen(
  random: Random,
  nodes: number,
  size: number,
  ends = Math.round(Math.sqrt(nodes)),
): MinCostFlowInput {
  const supply = times(nodes, () => 0);
  const arcs: MinCostFlowArc[] = [];
  const chainEnd = times(ends, (source) => source);
  const amounts = times(ends, () => times(3, () => random.int(1, 666)));
  const extend = (source: number, to: number): void => {
    const capacity = amounts[source].reduce((sum, amount) => sum + amount);
    arcs.push({ from: chainEnd[source], to, capacity, cost: 10_000 });
  };
  for (const inner of random.permutation(nodes - 2 * ends)) {
    const source = random.int(0, ends - 1);
    extend(source, ends + inner);
    chainEnd[source] = ends + inner;
  }
  for (const [source, shares] of amounts.entries()) {
    for (const amount of shares) {
      const sink = nodes - random.int(1, ends);
      extend(source, sink);
      supply[source] += amount;
      supply[sink] -= amount;
    }
  }
  while (arcs.length < size) {
    const [from, to] = [random.int(0, nodes - ends - 1), random.int(ends, nodes - 1)];
    if (from !== to) arcs.push({ from, to, capacity: random.int(1, 1000), cost: random.int(1, 10_000) });
  }
  return { nodes, arcs: arcs.sort((one, other) => one.from - other.from), supply };
}

/** Every depot may send to every shop, at the distance between them. */
export function transport(random: Random, depots: number, shops: number): MinCostFlowInput {
  const places = times(depots + shops, () => [random.int(0, 10_000), random.int(0, 10_000)]);
  const arcs = times(depots * shops, (arc) => {
    const [from, to] = [Math.floor(arc / shops), depots + (arc % shops)];
    const cost = Math.round(Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
    return { from, to, capacity: WIDE, cost };
  });
  const total = 100 * (depots + shops);
  const supply = [...random.split(total, depots), ...random.split(total, shops).map((demand) => -demand)];
  return { nodes: depots + shops, arcs, supply };
}
