import type { ScoredSubtask } from '../testable.js';

export interface ScoredTest {
  readonly score: number;
  readonly subtasks: readonly string[];
}

export interface SubtaskScore {
  readonly name: string;
  readonly points: number;
  readonly outOf: number;
  /** How many tests belong to it. With none, it earns nothing. */
  readonly tests: number;
}

export interface Score {
  readonly points: number;
  readonly outOf: number;
  readonly subtasks: readonly SubtaskScore[];
}

/** A subtask earns its points times the lowest score of its tests. Null where the statement gives no points. */
export function scoreOf(subtasks: readonly ScoredSubtask[], tests: readonly ScoredTest[]): Score | null {
  const scores = subtasks.flatMap(({ name, points: outOf }) => {
    if (outOf === undefined) return [];
    const own = tests.filter((test) => test.subtasks.includes(name));
    const lowest = own.reduce((least, { score }) => Math.min(least, score), own.length > 0 ? 1 : 0);
    return [{ name, points: Math.round(100 * outOf * lowest) / 100, outOf, tests: own.length }];
  });
  if (scores.length === 0) return null;
  const total = (field: 'points' | 'outOf'): number => scores.reduce((sum, score) => sum + score[field], 0);
  return { points: total('points'), outOf: total('outOf'), subtasks: scores };
}

/** Where each test has points of its own, they add up. A test with no result earns none. Null if no test has any. */
export function sumOfTests(tests: readonly { points?: number }[], results: readonly ScoredTest[]): Score | null {
  const outOf = tests.reduce((sum, { points = 0 }) => sum + points, 0);
  const points = results.reduce((sum, { score }, index) => sum + Math.round(score * (tests[index].points ?? 0)), 0);
  return outOf === 0 ? null : { points, outOf, subtasks: [] };
}
