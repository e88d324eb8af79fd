import { lowerValues, withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import type { Instance, Position } from '../types.js';

export function* shrink(instance: Instance): Generator<Instance> {
  const { players, rollCost, kickCost, stepCost } = instance;
  const [first, last] = [players[0], players[players.length - 1]];
  for (const others of withoutRuns(players.slice(1, -1))) yield { ...instance, players: [first, ...others, last] };
  // Another player may then start with the ball, or mark the goal.
  if (players.length > 2)
    yield* [players.slice(1), players.slice(0, -1)].map((fewer) => ({ ...instance, players: fewer }));
  yield* withoutStrips(instance, 'height', 'south');
  yield* withoutStrips(instance, 'width', 'east');
  for (const divisor of [1e6, 1000, 10, 2].filter((by) => by <= Math.max(rollCost, kickCost, stepCost))) {
    const [roll, kick, step] = [rollCost, kickCost, stepCost].map((cost) => Math.floor(cost / divisor));
    yield { ...instance, rollCost: roll, kickCost: kick, stepCost: step };
  }
  yield* withLowerField(instance, { rollCost: 0, kickCost: 0, stepCost: 0 });
  for (const moved of withSmallerItem(players, (player) => withLowerField(player, { south: 0, east: 0 }))) {
    yield { ...instance, players: moved };
  }
}

/** The field with a strip cut out, so that all who stand past it move up together. */
function* withoutStrips(instance: Instance, side: 'height' | 'width', axis: keyof Position): Generator<Instance> {
  for (const kept of lowerValues(instance[side], 1)) {
    const strip = instance[side] - kept;
    for (let edge = kept; edge > -strip; edge -= strip) {
      const from = Math.max(edge, 0);
      const closed = (metres: number): number => (metres <= from ? metres : Math.max(from, metres - strip));
      const players = instance.players.map((player) => ({ ...player, [axis]: closed(player[axis]) }));
      yield { ...instance, [side]: kept, players };
    }
  }
}
