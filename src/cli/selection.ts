// Finding the kind or the subtask that a flag names.
import type { InputKind, ScoredSubtask, Testable } from '../testable.js';
import { quoted } from '../text/printable.js';
import { suggestion } from './arguments.js';
import { UsageError } from './usage-error.js';

export function findKind({ id, kinds }: Testable, name: string): InputKind {
  return findNamed(id, 'kind', kinds, name);
}

export function findSubtask({ id, subtasks }: Testable, name: string): ScoredSubtask {
  return findNamed(id, 'subtask', subtasks, name);
}

function findNamed<Item extends { name: string }>(
  id: string,
  what: string,
  items: readonly Item[],
  name: string,
): Item {
  const item = items.find((candidate) => candidate.name === name);
  if (item) return item;
  if (items.length === 0) throw new UsageError(`${id} has no ${what}s`);
  const names = items.map((candidate) => candidate.name);
  // Any two short names, such as 1 and 4, are near each other.
  const help = (name.length > 2 && suggestion(name, names)) || `Its ${what}s are ${names.join(', ')}.`;
  throw new UsageError(`${id} has no ${what} ${quoted(name)}. ${help}`);
}
