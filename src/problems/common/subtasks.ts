// A subtask states its limits once. `validate` sorts files by them, and the generators fill files up to them.
import type { ScoredSubtask } from '../../testable.js';

/** A size or value of a file that the statement limits, for all subtasks or for some. */
export interface Measure<Model> {
  /** The limit where a subtask has none of its own. `Infinity` for a trait that some subtasks rule out. */
  readonly most: number;
  of(models: readonly Model[]): number;
}

export interface Subtask<Model, Name extends string = string> extends ScoredSubtask {
  readonly measures: Readonly<Record<Name, Measure<Model>>>;
  /** The measure that a program's time follows most: the first, unless the subtask names another. */
  readonly size: Name;
  /** The most that a measure can be in this subtask. */
  limit(name: Name): number;
  /** Whether a valid file belongs to it. */
  fits(models: readonly Model[]): boolean;
}

type Limits<Name extends string> = Readonly<Partial<Record<Name, number>>>;

interface Terms<Name extends string> extends ScoredSubtask {
  readonly size?: Name;
  /** What the statement asks of this subtask alone. */
  readonly stated?: Limits<Name>;
  /** Limits that follow from those, and so need no check. */
  readonly implied?: Limits<Name>;
}

export function subtasksOver<Model, Name extends string>(
  measures: Readonly<Record<Name, Measure<Model>>>,
  terms: readonly Terms<NoInfer<Name>>[],
): Subtask<Model, Name>[] {
  const names = Object.keys(measures).filter((name): name is Name => name in measures);
  return terms.map(({ size = names[0], stated, implied, ...scored }) => ({
    ...scored,
    measures,
    size,
    limit: (name) => stated?.[name] ?? implied?.[name] ?? measures[name].most,
    fits: (models) =>
      names.every((name) => {
        const most = stated?.[name];
        return most === undefined || measures[name].of(models) <= most;
      }),
  }));
}

/** The greatest of a number, or of a list of numbers, over a file's cases. */
export function greatest<Model>(most: number, inCase: (model: Model) => number | Iterable<number>): Measure<Model> {
  const of = (models: readonly Model[]): number => {
    let found = 0;
    for (const values of models.map(inCase)) {
      for (const value of typeof values === 'number' ? [values] : values) found = Math.max(found, value);
    }
    return found;
  };
  return { most, of };
}

/** The sum of a number over a file's cases. */
export function total<Model>(most: number, inCase: (model: Model) => number): Measure<Model> {
  return { most, of: (models) => models.reduce((sum, model) => sum + inCase(model), 0) };
}

/** The number of cases that have something which a subtask may rule out, with a limit of 0. */
export function trait<Model>(has: (model: Model) => boolean): Measure<Model> {
  return total(Infinity, (model) => Number(has(model)));
}
