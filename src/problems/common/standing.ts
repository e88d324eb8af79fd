// Whether a new result is worth more than an answer that someone has stored.
import type { Answers, Claim } from './answers.js';
import type { AnySolution } from './solution.js';

/**
 * `foreign`: the stored answer is none that a run on this instance could have left, so it may belong to another.
 * `searches` says that a bare value may come from a search that was stopped.
 */
export function standing<Value>(
  answers: Answers<never, Value>,
  result: AnySolution<Value>,
  stored: Claim<Value>,
  searches: boolean,
): 'better' | 'equal' | 'worse' | 'foreign' {
  if (stored.says === 'illegal') return 'foreign';
  if (stored.says === 'unknown') return result.status === 'unknown' ? 'equal' : 'better';
  if (stored.says === 'infeasible') {
    if (result.status === 'unknown') return 'worse';
    return result.status === 'infeasible' ? 'equal' : 'foreign';
  }
  if (result.status === 'infeasible') return 'foreign';
  const order = result.status === 'unknown' ? -1 : answers.compare(result.value, stored.value);
  if (order === 0) return 'equal';
  if (order > 0) return stored.replayed || searches ? 'better' : 'foreign';
  return 'bound' in result && Number(stored.value) <= result.bound ? 'worse' : 'foreign';
}
