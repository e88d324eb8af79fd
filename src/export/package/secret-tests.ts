// A package's secret tests. No input may occur twice in a package, and a zip cannot be trusted with links. So where
// subtasks overlap, each group gets its own seeds of every kind that fits it.
import { createHash } from 'node:crypto';
import type { InputKind } from '../../testable.js';
import type { TestMaker } from '../files.js';

/** A group of the secret data. A problem without points has one, which takes any test. */
export interface Group {
  readonly points?: number;
  /** The subtask that its tests must fit. */
  readonly subtask?: string;
  /** Present if it is a single test, of this kind. */
  readonly kind?: string;
}

export interface SecretTest {
  /** From 0. */
  readonly group: number;
  readonly name: string;
  readonly input: string;
}

/** `taken` are inputs that the package has already. */
export async function* secretTests(
  groups: readonly Group[],
  maker: TestMaker,
  taken: readonly string[],
): AsyncGenerator<SecretTest> {
  const seen = new Set(taken.map(fingerprint));
  const kinds = new Set(maker.suite.flatMap(({ kind }) => kind ?? []));
  for (const kind of kinds) yield* dealKind(kind, groups, maker, seen);
}

/** Each seed goes to the group that it fits and that lacks the most, until none lacks any or the seeds are spent. */
async function* dealKind(
  kind: InputKind,
  groups: readonly Group[],
  maker: TestMaker,
  seen: Set<string>,
): AsyncGenerator<SecretTest> {
  const quota = maker.suite.filter((test) => test.kind === kind).length;
  const done = maker.suite.findIndex((test) => test.kind === kind);
  const lacking = groups.map((group) => (group.kind === undefined ? quota : Number(group.kind === kind.name)));
  const seeds = lacking.reduce((sum, count) => sum + count, 0);
  const everFitted = new Set<number>();
  for (let seed = 1; seed <= seeds; seed++) {
    if (seed > quota && [...everFitted].every((group) => lacking[group] === 0)) return;
    const name = `${kind.name}-${seed}`;
    maker.progress(done, name);
    const input = await maker.generate(kind.name, seed);
    const mark = fingerprint(input);
    if (seen.has(mark)) continue;
    const subtasks = await maker.subtasksOf(input);
    const fitting = groups.flatMap(({ subtask }, group) => (!subtask || subtasks.includes(subtask) ? [group] : []));
    for (const group of fitting) everFitted.add(group);
    const most = Math.max(0, ...fitting.map((group) => lacking[group]));
    const group = fitting.find((one) => lacking[one] === most);
    if (group === undefined || most === 0) continue;
    lacking[group]--;
    seen.add(mark);
    yield { group, name, input };
  }
}

function fingerprint(input: string): string {
  return createHash('sha1').update(input).digest('hex');
}
