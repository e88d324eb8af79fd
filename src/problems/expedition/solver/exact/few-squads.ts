import type { Incumbent } from '../incumbent.js';
import { NONE } from '../network/graph.js';
import type { Network, Walks } from '../network/network.js';
import type { Task } from '../scheduler.js';

const MOST_WALKERS = 8;
const MOST_STATES = 6_000_000;
const MOST_MOVES = 100_000_000;
const MOST_MOVES_FROM_A_STATE = 100_000;

/**
 * No cycles and few walkers: dynamic programming over where they all stand. Those at the earliest point move together,
 * so everyone who ever takes an arc takes it in the same move, and it counts once.
 * There are about points times width^(walkers - 1) states.
 */
export function fewSquads(network: Network, incumbent: Incumbent): Task | undefined {
  const { acyclic, points, walkers } = network;
  const applies = acyclic && walkers.length <= MOST_WALKERS && points ** walkers.length <= 2 ** 53 && isNarrow(network);
  return applies ? new Formations(network).solve(incumbent) : undefined;
}

/** Bounds the work: while some walkers are at a point, the others are at the ends of arcs that pass it. */
function isNarrow({ points, to, leaving, walkers }: Network): boolean {
  const opened = new Uint8Array(points);
  let ahead = 0;
  let states = 0;
  let moves = 0;
  for (let point = 0; point < points; point++) {
    const degree = leaving.first[point + 1] - leaving.first[point];
    if (degree ** walkers.length > MOST_MOVES_FROM_A_STATE) return false;
    ahead -= opened[point];
    states += (ahead + 1) ** walkers.length - ahead ** walkers.length;
    moves += (ahead + degree) ** walkers.length - ahead ** walkers.length;
    for (let arc = leaving.first[point]; arc < leaving.first[point + 1]; arc++) {
      ahead += 1 - opened[to[arc]];
      opened[to[arc]] = 1;
    }
  }
  return states <= MOST_STATES && moves <= MOST_MOVES;
}

/** A formation is the point of each walker, packed as the digits of one number. */
class Formations {
  /** For each point, the states whose earliest walker stands there, by their formations. */
  private readonly waiting = new Map<number, Map<number, number>>();
  private readonly profit: number[] = [];
  private readonly previous: number[] = [];
  /** For each state, the arcs of the move that led to it: each mover's place among the point's arcs, as digits. */
  private readonly lastMove: number[] = [];
  /** While a state is expanded: where each walker stands, and the arc that it tries. */
  private readonly positions: Int32Array;
  private readonly taken: Int32Array;
  private state = NONE;
  private point = 0;

  constructor(private readonly network: Network) {
    this.positions = new Int32Array(network.walkers.length);
    this.taken = new Int32Array(network.walkers.length);
  }

  *solve(incumbent: Incumbent): Task {
    const { points, start, goal } = this.network;
    // The start is point 0, so its formation is 0.
    this.arrive(start, 0, 0, 0);
    for (this.point = start; this.point < goal; this.point++) {
      for (const [formation, state] of this.waiting.get(this.point) ?? []) {
        for (let walker = this.positions.length - 1, rest = formation; walker >= 0; walker--) {
          this.positions[walker] = rest % points;
          rest = (rest - this.positions[walker]) / points;
        }
        this.state = state;
        this.tryMoves(0, goal, 0, 0, this.profit[state]);
        if (state % 64 === 0) yield;
      }
      this.waiting.delete(this.point);
    }
    const [last] = this.waiting.get(goal)?.values() ?? [];
    incumbent.offer(this.walksTo(last));
    incumbent.tighten(this.profit[last]);
  }

  /** Chooses for one walker after another, so it is at most `MOST_WALKERS` deep. */
  private tryMoves(walker: number, earliest: number, formation: number, move: number, profit: number): void {
    const { points, to, gain, leaving, walkers } = this.network;
    const { positions, taken, point } = this;
    if (walker === walkers.length) {
      this.arrive(earliest, formation, move, profit);
    } else if (positions[walker] !== point) {
      taken[walker] = NONE;
      const place = positions[walker];
      this.tryMoves(walker + 1, Math.min(earliest, place), formation * points + place, move, profit);
    } else {
      const first = leaving.first[point];
      const degree = leaving.first[point + 1] - first;
      for (let arc = first; arc < first + degree; arc++) {
        if (!walkers[walker].usable[arc]) continue;
        taken[walker] = arc;
        let earned = gain[arc];
        for (let other = 0; other < walker; other++) if (taken[other] === arc) earned = 0;
        const moved = formation * points + to[arc];
        this.tryMoves(walker + 1, Math.min(earliest, to[arc]), moved, move * degree + arc - first, profit + earned);
      }
    }
  }

  private arrive(earliest: number, formation: number, move: number, profit: number): void {
    let states = this.waiting.get(earliest);
    if (!states) {
      states = new Map<number, number>();
      this.waiting.set(earliest, states);
    }
    const state = states.get(formation) ?? this.profit.length;
    if (state === this.profit.length) states.set(formation, state);
    else if (profit <= this.profit[state]) return;
    this.profit[state] = profit;
    this.previous[state] = this.state;
    this.lastMove[state] = move;
  }

  private walksTo(last: number): Walks {
    const { start, to, leaving, walkers } = this.network;
    const moves: number[] = [];
    for (let state = last; this.previous[state] !== NONE; state = this.previous[state])
      moves.push(this.lastMove[state]);
    const walks = walkers.map((): number[] => []);
    const positions = walkers.map(() => start);
    for (let move of moves.reverse()) {
      const point = Math.min(...positions);
      const degree = leaving.first[point + 1] - leaving.first[point];
      for (let walker = walkers.length - 1; walker >= 0; walker--) {
        if (positions[walker] !== point) continue;
        const arc = leaving.first[point] + (move % degree);
        move = Math.floor(move / degree);
        walks[walker].push(arc);
        positions[walker] = to[arc];
      }
    }
    return walks;
  }
}
