import { counted } from '../../text/wording.js';
import type { Verification } from '../common/solution.js';
import { broken, requireValue, verifySolution } from '../common/verification.js';
import { fromJson, solutionShape } from './formats/json.js';
import type { Instance, Plan, Solution } from './types.js';

/** Replays the walks under the rules `squads`, `path`, `joined`, `banned`, `goal` and `value`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const checked = fromJson(instance);
  return verifySolution(solution, solutionShape, {
    replay(plan, value) {
      requireLegal(checked, plan);
      const profit = profitOf(checked, plan);
      requireValue(value, profit);
      return `profit ${profit}`;
    },
  });
}

/** The sum over the distinct paths of a plan. A path that does not exist adds nothing. */
export function profitOf({ paths }: Instance, { walks }: Plan): number {
  const travelled = new Uint8Array(paths.length);
  for (const walk of walks) for (const path of walk) travelled[path] = 1;
  return paths.reduce((sum, { value }, path) => (travelled[path] ? sum + value : sum), 0);
}

function requireLegal({ squads, start, goal, paths }: Instance, { walks }: Plan): void {
  if (walks.length !== squads) {
    broken('squads', `the plan has ${counted(walks.length, 'walk')} for ${counted(squads, 'squad')}`);
  }
  const bansByPath = new Map<number, Set<number>>();
  for (const [squad, walk] of walks.entries()) {
    let point = start;
    for (let step = 0; step < walk.length; step++) {
      const path = walk[step];
      const refuse = (rule: string, why: string): never =>
        broken(rule, `step ${step + 1} of squad ${squad + 1} takes path ${path + 1}, ${why}`);
      if (path < 0 || path >= paths.length) refuse('path', `but the map has ${counted(paths.length, 'path')}`);
      const { from, to, banned } = paths[path];
      if (from !== point) refuse('joined', `which leaves point ${from + 1}, but the squad is at point ${point + 1}`);
      if (banned && !bansByPath.has(path)) bansByPath.set(path, new Set(banned));
      if (bansByPath.get(path)?.has(squad)) refuse('banned', 'from which it is banned');
      point = to;
    }
    if (point !== goal) broken('goal', `squad ${squad + 1} ends at point ${point + 1}, not at the goal ${goal + 1}`);
  }
}
