import { counted, grouped } from '../../../text/wording.js';
import { paragraphs, planTable, prose } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import type { Field, Result } from '../model.js';
import type { Action, Motion } from '../types.js';
import { type Play, playAll, shown, startOf } from '../verifier.js';
import { explainWhyBest } from './why-best.js';

/** An action that covers ground. The explanation and the picture number these alike. */
export interface Step extends Play {
  readonly action: Motion;
  readonly manner: 'kick' | 'carry' | 'run';
  /** Who takes the ball straight afterwards, if anybody does. */
  readonly taker?: number;
}

const VERBS = { kick: 'kicks', carry: 'carries the ball', run: 'runs' };

export function explain(field: Field, result: Result, options: ReportOptions): string {
  const { rollCost, kickCost, stepCost } = field;
  const players = field.souths.length;
  const [start, goal] = [shown(startOf(field, 0)), shown(startOf(field, players - 1))];
  const task = prose(
    `Player 1 has the ball at ${start}, and it must reach ${goal} with the least fatigue for the team.`,
    `A kick costs ${grouped(kickCost)} plus ${grouped(rollCost)} a metre. Moving costs ${grouped(stepCost)} a metre, with the ball or without.`,
    `There are ${grouped(players)} players. A point is (metres south, metres east).`,
  );
  const steps = stepsOf(field, result.plan.actions);
  const table = planTable(options, {
    headings: ['Step', 'Player', 'Action', 'From', 'To', 'Fatigue', 'So far'],
    names: ['Step', 'Player'],
    noun: 'steps',
    count: steps.length,
    row(index) {
      const { action, from, to, fatigue, total } = steps[index];
      return [index + 1, action.player + 1, told(steps[index]), shown(from), shown(to), Number(fatigue), Number(total)];
    },
  });
  const kicks = counted(steps.filter(({ manner }) => manner === 'kick').length, 'kick');
  return paragraphs(
    task,
    table,
    `In all: a fatigue of ${grouped(result.value)}, with ${kicks}.`,
    explainWhyBest(field, result.value),
  );
}

/** The steps of a legal plan. */
export function stepsOf(field: Field, actions: readonly Action[]): Step[] {
  return playAll(field, actions).flatMap(({ action, ...play }, index): Step[] => {
    if (action.type !== 'kick' && action.type !== 'move') return [];
    const next = actions.at(index + 1);
    const moving = play.withBall ? 'carry' : 'run';
    const taker = next?.type === 'take' ? next.player : undefined;
    return [{ ...play, action, manner: action.type === 'kick' ? 'kick' : moving, taker }];
  });
}

function told({ action, manner, taker }: Step): string {
  const motion = `${VERBS[manner]} ${grouped(action.metres)} m ${action.direction}`;
  if (taker === undefined) return motion;
  return taker === action.player ? `${motion} to the ball` : `${motion} to player ${taker + 1}`;
}
