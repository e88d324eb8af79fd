import { problem as badgeRelay } from './badge-relay/problem.js';
import { problem as brewery } from './brewery/problem.js';
import { problem as catAndMouse } from './cat-and-mouse/problem.js';
import { problem as circuits } from './circuits/problem.js';
import type { Problem } from './common/problem.js';
import { problem as expedition } from './expedition/problem.js';
import { problem as giantStep } from './giant-step/problem.js';
import { problem as parenting } from './parenting/problem.js';
import { problem as reactor } from './reactor/problem.js';
import { problem as soccer } from './soccer/problem.js';
import { problem as storm } from './storm/problem.js';

export const problems: readonly Problem[] = [
  parenting,
  soccer,
  badgeRelay,
  expedition,
  giantStep,
  brewery,
  storm,
  reactor,
  catAndMouse,
  circuits,
];

export function problemWithId(id: string): Problem {
  const problem = problems.find((candidate) => candidate.id === id);
  if (!problem) throw new Error(`there is no problem ${id}`);
  return problem;
}
