import type { Instance } from '../../../src/problems/soccer/index.js';

const HEADINGS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

type Arrival = 'row' | 'column' | 'carried';

interface State {
  players: number[][];
  ball: number[];
  /** -1 for nobody. */
  holder: number;
  /** How the ball last moved. */
  arrival?: Arrival;
}

/** Tries every action of every player, with everybody's true position, up to a metre off the field. Costs must be small. */
export function leastFatigue(instance: Instance): number {
  return leastFatigueWhere(instance, () => true);
}

/** The same, for plans that end by bringing the ball into the goal in a wanted way. */
export function leastFatigueWhere(
  { height, width, rollCost, kickCost, stepCost, players }: Instance,
  wanted: (arrival?: Arrival) => boolean,
): number {
  const starts = players.map(({ south, east }) => [south, east]);
  const goal = starts[starts.length - 1];
  const allowed = ([south, east]: number[]) => south >= -1 && south <= height + 1 && east >= -1 && east <= width + 1;
  const same = (one: number[], other: number[]) => one[0] === other[0] && one[1] === other[1];
  const byFatigue: State[][] = [[{ players: starts, ball: starts[0], holder: 0 }]];
  const seen = new Set<string>();
  for (let fatigue = 0; ; fatigue++) {
    const add = (cost: number, state: State) => (byFatigue[fatigue + cost] ??= []).push(state);
    for (const state of byFatigue[fatigue] ?? []) {
      if (same(state.ball, goal) && wanted(state.arrival)) return fatigue;
      const key = `${state.players.join()} ${state.ball.join()} ${state.holder}`;
      if (seen.has(key)) continue;
      seen.add(key);
      state.players.forEach((at, player) => {
        const holds = state.holder === player;
        if (holds) add(0, { ...state, holder: -1 });
        if (state.holder === -1 && same(at, state.ball)) add(0, { ...state, holder: player });
        for (const [south, east] of HEADINGS) {
          const ahead = (metres: number) => [at[0] + south * metres, at[1] + east * metres];
          if (!allowed(ahead(1))) continue;
          add(stepCost, {
            ...state,
            players: state.players.with(player, ahead(1)),
            ball: holds ? ahead(1) : state.ball,
            arrival: holds ? 'carried' : state.arrival,
          });
          for (let metres = 1; holds && allowed(ahead(metres)); metres++) {
            add(rollCost * metres + kickCost, {
              ...state,
              ball: ahead(metres),
              holder: -1,
              arrival: south === 0 ? 'row' : 'column',
            });
          }
        }
      });
    }
  }
}
