import { forceCollide, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import type { Box, Point } from './shapes.js';

export interface LayoutGraph {
  readonly nodes: number;
  /** Pairs of nodes, counted from 0. Direction, loops and repeats are ignored. */
  readonly links: readonly (readonly [number, number])[];
}

interface Spot {
  x: number;
  y: number;
}

/** The length of a link, and the gap between two components, before the drawing is scaled to its box. */
const UNIT = 30;

/**
 * A place in the box for each node, with centres `spacing` apart where there is room. The same graph always gets the
 * same places. Meant for up to a few hundred nodes.
 */
export function layOutGraph(graph: LayoutGraph, box: Box, spacing: number): Point[] {
  const neighbours = Array.from({ length: graph.nodes }, () => new Set<number>());
  for (const [from, to] of graph.links) {
    if (from === to) continue;
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  const spots = neighbours.map(() => ({ x: 0, y: 0 }));
  const unplaced = new Set(spots.keys());
  const components: Spot[][] = [];
  for (const node of unplaced) {
    const members = [...hopsFrom(node, neighbours).keys()];
    for (const member of members) unplaced.delete(member);
    untangle(members, neighbours, spots);
    components.push(layFlat(members.map((member) => spots[member])));
  }
  shelve(components, box.width / box.height);
  fit(spots, box);
  separate(spots, box, spacing);
  return spots.map(({ x, y }) => ({ x, y }));
}

/** In order of distance. */
function hopsFrom(start: number, neighbours: readonly Set<number>[]): Map<number, number> {
  const hops = new Map([[start, 0]]);
  for (const [node, distance] of hops) {
    for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, distance + 1);
  }
  return hops;
}

/** Starts from the distances to four far-flung nodes, which leaves the forces few folds to get stuck in. */
function untangle(members: readonly number[], neighbours: readonly Set<number>[], spots: Spot[]): void {
  const pivots = [hopsFrom(members[members.length - 1], neighbours)];
  const remoteness = (node: number): number => Math.min(...pivots.map((hops) => hops.get(node) ?? 0));
  while (pivots.length < 4) {
    const farthest = members.reduce((best, node) => (remoteness(node) > remoteness(best) ? node : best));
    pivots.push(hopsFrom(farthest, neighbours));
  }
  for (const node of members) {
    const [left, right, top, bottom] = pivots.map((hops) => hops.get(node) ?? 0);
    spots[node].x = (UNIT * (left - right)) / 2;
    spots[node].y = (UNIT * (top - bottom)) / 2;
  }
  const links = members.flatMap((node) =>
    [...neighbours[node]].filter((next) => next > node).map((next) => ({ source: spots[node], target: spots[next] })),
  );
  forceSimulation(members.map((node) => spots[node]))
    .force('links', forceLink(links).distance(UNIT).iterations(2))
    .force('repulsion', forceManyBody().strength(-2 * UNIT))
    .stop()
    .tick(300);
}

/** Turns a component so that its longest axis runs across the page. */
function layFlat(component: Spot[]): Spot[] {
  const mean = (of: (spot: Spot) => number): number =>
    component.reduce((sum, spot) => sum + of(spot), 0) / component.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - meanX) * (y - meanY));
  const flatness = mean(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2);
  const angle = Math.atan2(2 * covariance, flatness) / 2;
  for (const spot of component) {
    const { x, y } = spot;
    spot.x = x * Math.cos(angle) + y * Math.sin(angle);
    spot.y = y * Math.cos(angle) - x * Math.sin(angle);
  }
  return component;
}

/** Packs the components in rows, tallest first, into about the given ratio of width to height. */
function shelve(components: readonly Spot[][], aspect: number): void {
  const parcels = components.map((spots) => ({ spots, ...boundsOf(spots) })).sort((a, b) => b.height - a.height);
  const area = parcels.reduce((sum, { width, height }) => sum + (width + UNIT) * (height + UNIT), 0);
  const rowWidth = Math.sqrt(area * aspect);
  const row = { left: 0, top: 0, height: 0 };
  for (const { spots, x, y, width, height } of parcels) {
    if (row.left > 0 && row.left + width / 2 > rowWidth) {
      row.top += row.height + UNIT;
      row.left = 0;
    }
    if (row.left === 0) row.height = height;
    for (const spot of spots) {
      spot.x += row.left - x;
      spot.y += row.top + (row.height - height) / 2 - y;
    }
    row.left += width + UNIT;
  }
}

/** Fills the box, but stretches neither axis half as much again as the other. */
function fit(spots: readonly Spot[], box: Box): void {
  const { x, y, width, height } = boundsOf(spots);
  const [across, down] = [box.width / Math.max(width, UNIT), box.height / Math.max(height, UNIT)];
  for (const spot of spots) {
    spot.x = box.x + box.width / 2 + (spot.x - x - width / 2) * Math.min(across, 1.5 * down);
    spot.y = box.y + box.height / 2 + (spot.y - y - height / 2) * Math.min(down, 1.5 * across);
  }
}

function separate(spots: Spot[], box: Box, spacing: number): void {
  const simulation = forceSimulation(spots)
    .force('collisions', forceCollide(spacing / 2))
    .velocityDecay(0.7)
    .stop();
  for (let step = 0; step < 100; step++) {
    simulation.tick();
    for (const spot of spots) {
      spot.x = Math.min(Math.max(spot.x, box.x), box.x + box.width);
      spot.y = Math.min(Math.max(spot.y, box.y), box.y + box.height);
    }
  }
}

function boundsOf(spots: readonly Spot[]): Box {
  const least = (of: (spot: Spot) => number): number => spots.reduce((low, spot) => Math.min(low, of(spot)), Infinity);
  const [x, y] = [least((spot) => spot.x), least((spot) => spot.y)];
  return { x, y, width: -least((spot) => -spot.x) - x, height: -least((spot) => -spot.y) - y };
}
