import type { Action, Instance, Motion } from './types.js';
import { type Play, replay } from './verifier.js';

/** An action that covers ground. The explanation and the picture number these alike. */
export interface Step extends Play {
  readonly action: Motion;
  readonly manner: 'kick' | 'carry' | 'run';
  /** Who takes the ball straight afterwards, if anybody does. */
  readonly taker?: number;
}

/** The steps of a legal plan. */
export function stepsOf(instance: Instance, actions: readonly Action[]): Step[] {
  return replay(instance, actions).flatMap(({ action, ...play }, index): Step[] => {
    if (action.type !== 'kick' && action.type !== 'move') return [];
    const next = actions.at(index + 1);
    const moving = play.withBall ? 'carry' : 'run';
    const taker = next?.type === 'take' ? next.player : undefined;
    return [{ ...play, action, manner: action.type === 'kick' ? 'kick' : moving, taker }];
  });
}
