// The page's state lives in the fragment of its address, which a browser sends to no server.
import type { Problem } from '../../src/problems/common/problem.js';
import { problems } from '../../src/problems/registry.js';
import type { Options, Recipe } from '../protocol.js';

/** Chat programs and mail readers cut longer links. */
const MOST_CHARACTERS = 8000;
export const FORMAT_TAB = '#tab=format';

export interface Link {
  readonly problem: Problem;
  /** Absent for the JSON example. */
  readonly source?: string | Recipe;
  readonly options: Options;
  /** The case or query, from 0. */
  readonly index: number;
}

/**
 * Anything that makes no sense takes its default, so a damaged link still opens. A time limit out of range is kept for
 * the form to refuse, since its default may be no limit.
 */
export function readLink(fragment: string): Link {
  const fields = new URLSearchParams(fragment.slice(1));
  const problem = problems.find(({ id }) => id === fields.get('problem')) ?? problems[0];
  const whole = (name: string, fallback: number): number =>
    /^\d{1,9}$/.test(fields.get(name) ?? '') ? Number(fields.get(name)) : fallback;
  const kind = fields.get('kind');
  const seconds = Number.parseFloat(fields.get('time-limit') ?? '');
  const settings = (problem.settings ?? []).flatMap(({ flag, choices }) =>
    choices.filter((choice) => choice === fields.get(flag)).map((choice) => [flag, choice] as const),
  );
  return {
    problem,
    source: fields.get('input') ?? (kind ? { kind, seed: whole('seed', 1) } : undefined),
    options: {
      settings: Object.fromEntries(settings),
      seconds: Number.isFinite(seconds) ? seconds : undefined,
      proof: fields.get('proof') !== 'no',
    },
    index: Math.max(0, whole('case', 1) - 1),
  };
}

/** `undefined` if the input is too long for a link. */
export function writeLink({ problem, source, options, index }: Link): string | undefined {
  const fields = new URLSearchParams({ problem: problem.id, ...options.settings });
  if (options.seconds !== undefined) fields.set('time-limit', String(options.seconds));
  if (problem.proves && !options.proof) fields.set('proof', 'no');
  if (index > 0) fields.set('case', String(index + 1));
  if (typeof source === 'string') fields.set('input', source);
  else if (source) {
    fields.set('kind', source.kind);
    fields.set('seed', String(source.seed));
  } else fields.set('example', 'json'); // Without it, the link could be taken for a tab's.
  return ifShort(`#${fields}`);
}

/** What a link to the tab for `.format` files holds; `undefined` for any other link. */
export function readFormatLink(fragment: string): { description?: string } | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  return fields.get('tab') === 'format' ? { description: fields.get('description') ?? undefined } : undefined;
}

export function writeFormatLink(description: string): string | undefined {
  return ifShort(`${FORMAT_TAB}&${new URLSearchParams({ description })}`);
}

/** Whether a link names a tab and nothing to put in it. */
export function namesOnlyTab(fragment: string): boolean {
  return [...new URLSearchParams(fragment.slice(1)).keys()].every((name) => name === 'problem' || name === 'tab');
}

function ifShort(fragment: string): string | undefined {
  return fragment.length <= MOST_CHARACTERS ? fragment : undefined;
}

export function linkTo(problem: Problem): string {
  return `#problem=${problem.id}`;
}
