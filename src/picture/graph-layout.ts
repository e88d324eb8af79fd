// Lays a small graph out in two stages. Stress majorisation (Gansner, Koren and North) finds its overall shape. Then
// each node in turn tries nearby places, and keeps those where less is in the way, as in Davidson and Harel's method.
import { Random } from '../structures/random.js';
import {
  boxAround,
  cross,
  gapBetween,
  gapToSegment,
  lengthOf,
  pointAlong,
  type Segment,
  type Size,
} from './geometry.js';
import type { Box, Point } from './shapes.js';

export interface LayoutGraph {
  readonly nodes: number;
  /** Pairs of different nodes, counted from 0. */
  readonly links: readonly (readonly [number, number])[];
  /** Of the largest node, and of the largest label of a link. */
  readonly nodeSize: Size;
  readonly labelSize: Size;
}

interface Spot {
  x: number;
  y: number;
}

const SHAPING_ROUNDS = 25;
const MOST_ROUNDS = 15;
/** A round of nudges looks at pairs of nodes and links. Large graphs get fewer rounds, to stay within so many pairs. */
const MOST_PAIRS = 24_000;
const TRIALS = 4;
const [LONGEST_STEP, SHORTEST_STEP] = [180, 18];
/** Things closer than this many pixels are in each other's way. */
const CLEARANCE = 14;
const COST = { nodeOnNode: 12, linkOnNode: 8, labelOnNode: 3, linkOnLabel: 0.7, crossing: 2.5, stretch: 1 };

/**
 * A centre for each node, with the node inside the box. The same graph always gets the same places. It is a best
 * effort, for a few dozen nodes: the caller must still look at what is in the way.
 */
export function layOutGraph(graph: LayoutGraph, box: Box): Point[] {
  const { width, height } = graph.nodeSize;
  const area = { x: box.x + width / 2, y: box.y + height / 2, width: box.width - width, height: box.height - height };
  const spots = shape(hopsBetween(graph));
  layFlat(spots);
  fit(spots, area);
  nudge(graph, spots, area);
  return spots;
}

function hopsBetween({ nodes, links }: LayoutGraph): number[][] {
  const neighbours = Array.from({ length: nodes }, (): number[] => []);
  for (const [from, to] of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  // Nodes that nothing connects count as about a drawing's width apart.
  const apart = 0.8 * Math.sqrt(nodes);
  return neighbours.map((_, start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, distance] of hops) {
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, distance + 1);
    }
    return neighbours.map((__, node) => hops.get(node) ?? apart);
  });
}

/** Places whose distances are close to the hops. Starting from four far-flung nodes leaves few folds to get stuck in. */
function shape(hops: readonly number[][]): Spot[] {
  const pivots = hops.slice(0, 1);
  while (pivots.length < 5) {
    const remoteness = hops.map((_, node) => Math.min(...pivots.map((pivot) => pivot[node])));
    pivots.push(hops[remoteness.indexOf(Math.max(...remoteness))]);
  }
  const [, left, right, top, bottom] = pivots;
  const spots = hops.map((_, node) => ({
    x: left[node] - right[node] + Math.cos(node) / 2,
    y: top[node] - bottom[node] + Math.sin(node) / 2,
  }));
  for (let round = 0; round < SHAPING_ROUNDS && spots.length > 1; round++) {
    for (let node = 0; node < spots.length; node++) settle(spots[node], spots, hops[node]);
  }
  return spots;
}

/** Moves a spot to the weighted mean of where each other one would have it. */
function settle(spot: Spot, spots: readonly Spot[], hops: readonly number[]): void {
  const sum = { x: 0, y: 0, weight: 0 };
  for (let node = 0; node < spots.length; node++) {
    const other = spots[node];
    if (other === spot) continue;
    const weight = 1 / (hops[node] * hops[node]);
    const scale = hops[node] / (lengthOf({ from: other, to: spot }) || 1);
    sum.x += weight * (other.x + scale * (spot.x - other.x));
    sum.y += weight * (other.y + scale * (spot.y - other.y));
    sum.weight += weight;
  }
  spot.x = sum.x / sum.weight;
  spot.y = sum.y / sum.weight;
}

/** Turns the drawing so that its longest axis runs across the page. */
function layFlat(spots: readonly Spot[]): void {
  const mean = (of: (spot: Spot) => number): number => spots.reduce((sum, spot) => sum + of(spot), 0) / spots.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - meanX) * (y - meanY));
  const flatness = mean(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2);
  const angle = Math.atan2(2 * covariance, flatness) / 2;
  for (const spot of spots) {
    const { x, y } = spot;
    spot.x = x * Math.cos(angle) + y * Math.sin(angle);
    spot.y = y * Math.cos(angle) - x * Math.sin(angle);
  }
}

/** Fills the area, but gives a link no more than a third of its width. */
function fit(spots: readonly Spot[], area: Box): void {
  for (const [axis, room] of [
    ['x', area.width],
    ['y', area.height],
  ] as const) {
    const values = spots.map((spot) => spot[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const scale = Math.min(room / (most - least || 1), area.width / 3);
    for (const spot of spots) spot[axis] = area[axis] + room / 2 + (spot[axis] - (least + most) / 2) * scale;
  }
}

/** Moves only the nodes that are in the way, by ever shorter steps. */
function nudge(graph: LayoutGraph, spots: readonly Spot[], area: Box): void {
  const clutter = new Clutter(graph, spots);
  const random = new Random(1);
  const step = (from: number, reach: number, start: number, room: number): number =>
    Math.min(Math.max(from + random.int(-reach, reach), start), start + room);
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(MOST_PAIRS / (graph.nodes + graph.links.length) ** 2));
  for (let round = 0; round < rounds; round++) {
    const reach = Math.round(LONGEST_STEP * (SHORTEST_STEP / LONGEST_STEP) ** (round / rounds));
    for (let node = 0; node < spots.length; node++) {
      let best = { x: spots[node].x, y: spots[node].y };
      let least = clutter.moved(node, best);
      for (let trial = 0; trial < TRIALS && least > 0; trial++) {
        const place = { x: step(best.x, reach, area.x, area.width), y: step(best.y, reach, area.y, area.height) };
        const cost = clutter.moved(node, place, least);
        if (cost < least) [best, least] = [place, cost];
      }
      clutter.move(node, best);
    }
  }
}

/** 0 for things that are clear of each other, 1 where they touch, and slowly more as they overlap. */
function crowding(gap: number): number {
  if (gap >= CLEARANCE) return 0;
  return gap > 0 ? (1 - gap / CLEARANCE) ** 2 : 1 - gap / (3 * CLEARANCE);
}

/** What is in the way of what, as the nodes move. */
class Clutter {
  private readonly boxes: Box[];
  private readonly lines: Segment[];
  private readonly labels: Box[];
  private readonly linksAt: number[][];
  private readonly longLink: number;

  constructor(
    private readonly graph: LayoutGraph,
    private readonly spots: readonly Spot[],
  ) {
    this.boxes = spots.map((spot) => boxAround(spot, graph.nodeSize));
    this.lines = graph.links.map(([from, to]) => ({ from: spots[from], to: spots[to] }));
    this.labels = this.lines.map((line) => boxAround(pointAlong(line, 0.5), graph.labelSize));
    this.linksAt = spots.map((_, node) => graph.links.flatMap((ends, link) => (ends.includes(node) ? link : [])));
    this.longLink = 200 + graph.nodeSize.width;
  }

  move(node: number, place: Point): void {
    this.spots[node].x = place.x;
    this.spots[node].y = place.y;
    this.boxes[node] = boxAround(place, this.graph.nodeSize);
    for (const link of this.linksAt[node]) {
      this.labels[link] = boxAround(pointAlong(this.lines[link], 0.5), this.graph.labelSize);
    }
  }

  /** Moves a node, and returns the cost of all that it has a part in. Stops counting at `enough`. */
  moved(node: number, place: Point, enough = Number.POSITIVE_INFINITY): number {
    this.move(node, place);
    let cost = this.costOfNode(node);
    for (const link of this.linksAt[node]) if (cost < enough) cost += this.costOfLink(link);
    return cost;
  }

  private costOfNode(node: number): number {
    const { boxes, lines, labels } = this;
    const spot = this.spots[node];
    let cost = 0;
    for (let other = 0; other < boxes.length; other++) {
      if (other !== node) cost += COST.nodeOnNode * crowding(gapBetween(boxes[node], boxes[other]) - CLEARANCE);
    }
    for (let link = 0; link < lines.length; link++) {
      if (lines[link].from === spot || lines[link].to === spot) continue;
      cost += COST.linkOnNode * crowding(gapToSegment(boxes[node], lines[link]) - CLEARANCE / 2);
      cost += COST.labelOnNode * crowding(gapBetween(boxes[node], labels[link]));
    }
    return cost;
  }

  private costOfLink(link: number): number {
    const { boxes, lines, labels, spots } = this;
    const line = lines[link];
    let cost = COST.stretch * Math.max(0, lengthOf(line) / this.longLink - 1);
    for (let node = 0; node < boxes.length; node++) {
      cost += COST.labelOnNode * crowding(gapBetween(boxes[node], labels[link]));
      if (line.from === spots[node] || line.to === spots[node]) continue;
      cost += COST.linkOnNode * crowding(gapToSegment(boxes[node], line) - CLEARANCE / 2);
    }
    for (let other = 0; other < lines.length; other++) {
      if (other === link) continue;
      if (cross(line, lines[other])) cost += COST.crossing;
      cost += COST.linkOnLabel * crowding(gapToSegment(labels[link], lines[other]));
      cost += COST.linkOnLabel * crowding(gapToSegment(labels[other], line));
    }
    return cost;
  }
}
