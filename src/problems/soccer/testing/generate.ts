import type { Random } from '../../../structures/random.js';
import type { Tier } from '../../../testable.js';
import type { Kind } from '../../common/testing.js';
import { times } from '../../common/testing.js';
import { HEIGHT, PLAYERS, STEP_COST } from '../limits.js';
import type { Costs } from '../model.js';
import type { Instance, Position } from '../types.js';
import { subtasks } from './subtasks.js';

const SIDE = HEIGHT.contestMax;
const TEAM = PLAYERS.contestMax;
const DEAREST = STEP_COST.contestMax;
const [PAIR, SMALL_TEAM] = subtasks.map((subtask) => subtask.limit('players'));

function costsOf(rollCost: number, kickCost: number, stepCost: number): Costs {
  return { rollCost, kickCost, stepCost };
}

/** Mirrors the field at random, so that no direction is favoured. */
function instanceOf(random: Random, height: number, width: number, costs: Costs, players: Position[]): Instance {
  const [flipSouth, flipEast] = [random.chance(0.5), random.chance(0.5)];
  const mirrored = players.map(({ south, east }) => ({
    south: flipSouth ? height - south : south,
    east: flipEast ? width - east : east,
  }));
  return { height, width, ...costs, players: mirrored };
}

/** Players anywhere; the ball and the goal are often in opposite corners. */
function scattered(random: Random, sides: readonly [number, number], count: number, costs: Costs): Instance {
  const [height, width] = [random.int(...sides), random.int(...sides)];
  const players = times(count, () => ({ south: random.int(0, height), east: random.int(0, width) }));
  const [first, last] = [players[0], players[count - 1]];
  if (random.chance(0.5) || (first.south === last.south && first.east === last.east)) {
    players[0] = { south: 0, east: 0 };
    players[count - 1] = { south: height, east: width };
  }
  return instanceOf(random, height, width, costs, players);
}

/** Costs at which kicking, carrying and fetching compete. */
function closeCosts(random: Random, stepCost: number): Costs {
  const rollCost = random.int(0, Math.floor(stepCost / random.pick([1, 2, 10, 10, 100])));
  return costsOf(rollCost, Math.min(DEAREST, random.int(0, stepCost * random.pick([0, 1, 1, 5]))), stepCost);
}

/** Corner to corner, with everybody else on some of the `spots`. */
function crowded(random: Random, costs: Costs, spots: readonly Position[], side = SIDE, team = TEAM): Instance {
  const others = times(team - 2, () => random.pick(spots));
  return instanceOf(random, side, side, costs, [{ south: 0, east: 0 }, ...others, { south: side, east: side }]);
}

function inner(random: Random, count: number, margin: number, side = SIDE): Position[] {
  return times(count, () => ({ south: random.int(margin, side - margin), east: random.int(margin, side - margin) }));
}

function dense(random: Random, side: number, team: number): Instance {
  const costs = costsOf(random.int(1e7, 1e8), random.int(1e8, DEAREST), DEAREST - random.int(0, 999));
  return crowded(random, costs, inner(random, 3 * team, 5, side), side, team);
}

function staircase(): Position[] {
  return times(2 * SIDE, (index) => ({ south: index >> 1, east: (index + 1) >> 1 }));
}

function stairs(random: Random): Instance {
  const costs = costsOf(random.int(1, 1000), random.int(1, 1e5), DEAREST - random.int(0, 999));
  return crowded(
    random,
    costs,
    staircase().filter(() => random.chance(0.93)),
  );
}

/** A chain of passes that winds inwards. No other two players share a line, and walking is dear. */
function spiral(random: Random): Instance {
  const laps = random.int(28, 32);
  const side = 2 * laps + 1;
  const players = times(laps, (lap) => [
    { south: lap, east: lap },
    { south: lap, east: side - lap },
    { south: side - lap, east: side - lap },
    { south: side - lap, east: lap + 1 },
  ]).flat();
  return instanceOf(random, side, side, costsOf(random.int(0, 2), random.int(0, 9), DEAREST), players);
}

/** One pass round a corner, to a player who starts near it on any side. */
function cornerPass(random: Random): Instance {
  const [south, east] = [random.int(8, 14), random.int(8, 14)];
  const receiver = { south: 2 + random.int(-2, 2), east: east + random.int(-2, 2) };
  const players = [{ south: 2, east: 0 }, receiver, { south, east }];
  return instanceOf(random, south, east + 2, costsOf(random.int(1, 2), random.int(0, 6), random.int(9, 20)), players);
}

function kind(name: string, tier: Tier, purpose: string, make: (random: Random) => Instance): Kind<Instance> {
  return { name, tier, purpose, make: (random) => [make(random)] };
}

export const kinds: readonly Kind<Instance>[] = [
  kind('tiny', 'tiny', 'a few players, and costs that tie or are zero', (random) => {
    const costs = costsOf(
      random.pick([0, 1, 1, 2, 3]),
      random.pick([0, 0, 1, 2, 3, 7]),
      random.pick([0, 1, 2, 3, 5, 8, 20]),
    );
    return scattered(random, [1, 6], random.int(2, 6), costs);
  }),
  kind('tiny-passes', 'tiny', 'cheap kicks, so that players run to the ball and carry it on', (random) =>
    scattered(random, [5, 14], random.int(3, 8), costsOf(random.int(0, 2), random.int(0, 6), random.int(5, 20))),
  ),
  kind('corner-pass', 'tiny', 'a receiver who must run to the ball, from any side', cornerPass),
  kind('free-kicks', 'tiny', 'kicks that cost nothing, where a shortest path may use one player twice', (random) =>
    scattered(random, [2, 9], random.int(3, 6), costsOf(0, 0, random.int(1, 9))),
  ),
  kind('past-32-bits', 'tiny', 'a few players, and a fatigue past 32 bits', (random) =>
    scattered(random, [20, 40], random.int(2, 6), costsOf(random.int(2e8, 6e8), random.int(0, DEAREST), DEAREST)),
  ),
  kind('middle', 'middle', 'many routes of nearly equal cost', (random) =>
    scattered(random, [10, 80], random.pick([4, 7, 17, 52, 202]), closeCosts(random, random.pick([10, 1000, DEAREST]))),
  ),
  kind('two-players', 'middle', 'the first subtask: two players', (random) =>
    scattered(random, [20, 150], 2, closeCosts(random, random.pick([1000, DEAREST]))),
  ),
  kind('free-rolling', 'middle', "the second subtask: a kick's length costs nothing", (random) => {
    const costs = { ...closeCosts(random, random.pick([1000, DEAREST])), rollCost: 0 };
    return scattered(random, [60, 150], random.pick([10, 40, SMALL_TEAM]), costs);
  }),
  kind('spiral', 'middle', 'a best route that turns away from the goal again and again', spiral),
  kind('max-dense', 'worst', 'players nearly everywhere: every state is reached, by many routes', (random) =>
    dense(random, SIDE, TEAM),
  ),
  kind('max-sparse', 'worst', 'a team on 150 points: long runs, and costs that improve many times', (random) => {
    const costs = costsOf(random.int(1e5, 1e6), random.int(1e7, 1e8), DEAREST - random.int(0, 999));
    return crowded(random, costs, inner(random, 150, 20));
  }),
  kind('max-ties', 'worst', 'free kicks: whole rows and columns tie', (random) =>
    crowded(random, costsOf(0, 0, random.int(DEAREST / 2, DEAREST)), inner(random, 300, 30)),
  ),
  kind('max-stairs', 'worst', 'a staircase of players with gaps: hundreds of kicks', stairs),
  kind('max-costly', 'worst', 'kicking barely beats carrying: the largest answers, and nothing to prune', (random) =>
    crowded(random, costsOf(DEAREST - random.int(5e7, 1e8), DEAREST, DEAREST), inner(random, 2000, 3)),
  ),
  kind('max-pair', 'worst', 'two players on the largest field, where one long kick pays', (random) =>
    crowded(random, costsOf(random.int(DEAREST / 10, DEAREST / 2), DEAREST, DEAREST), [], SIDE, PAIR),
  ),
  kind('max-pair-costly', 'worst', 'two players and every cost at its limit: the largest answer', (random) =>
    crowded(random, costsOf(DEAREST, DEAREST, DEAREST), [], SIDE, PAIR),
  ),
  kind(
    'max-free-rolling',
    'worst',
    '1,000 players all over the largest field, and dear kicks of any length',
    (random) => crowded(random, costsOf(0, DEAREST, DEAREST), inner(random, TEAM, 5), SIDE, SMALL_TEAM),
  ),
  kind('max-free-stairs', 'worst', '1,000 players on a staircase with gaps, and cheap kicks of any length', (random) =>
    crowded(random, costsOf(0, random.int(1, 1e5), DEAREST - random.int(0, 999)), staircase(), SIDE, SMALL_TEAM),
  ),
  kind('tenfold', 'tenfold', 'ten times the players, on ten times the area', (random) =>
    dense(random, 1584, 10 * TEAM),
  ),
];
