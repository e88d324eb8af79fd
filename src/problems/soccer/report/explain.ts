import { counted } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import { type Step, stepsOf } from '../steps.js';
import type { Instance, Solution } from '../types.js';
import { shown, verify } from '../verifier.js';

const VERBS = { kick: 'kicks', carry: 'carries the ball', run: 'runs' };

/** The plan step by step, with the fatigue so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const { players, rollCost, kickCost, stepCost } = instance;
  const [start, goal] = [shown(players[0]), shown(players[players.length - 1])];
  const task = [
    `Player 1 has the ball at ${start}, and it must reach ${goal} with the least fatigue for the team.`,
    `A kick costs ${kickCost} plus ${rollCost} a metre. Moving costs ${stepCost} a metre, with the ball or without.`,
    `There are ${players.length} players. A point is (metres south, metres east).`,
  ];
  const steps = stepsOf(instance, solution.plan.actions);
  const table = stepTable({
    headings: ['Step', 'Player', 'Action', 'From', 'To', 'Fatigue', 'So far'],
    noun: 'steps',
    count: steps.length,
    row(index) {
      const { action, from, to, fatigue, total } = steps[index];
      return [index + 1, action.player + 1, told(steps[index]), shown(from), shown(to), Number(fatigue), Number(total)];
    },
  });
  const kicks = counted(steps.filter(({ manner }) => manner === 'kick').length, 'kick');
  return paragraphs(task, table, `In all: a fatigue of ${solution.value}, with ${kicks}. ${howFarProved(solution)}`);
}

function told({ action, manner, taker }: Step): string {
  const motion = `${VERBS[manner]} ${action.metres} m ${action.direction}`;
  if (taker === undefined) return motion;
  return taker === action.player ? `${motion} to the ball` : `${motion} to player ${taker + 1}`;
}
