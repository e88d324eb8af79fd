// The kinds of input that a description has, and the plan behind each.
import type { InputKind } from '../../testable.js';
import { Foresight } from './foresight.js';
import type { Shape } from './graphs.js';
import type { Lean, Order } from './habits.js';
import { MOST_NUMBERS } from './size.js';
import type { Study } from './study.js';

export interface Plan {
  /** How far above its least a size may go, and about how many numbers there may be in all. */
  readonly scale: number;
  readonly room: number;
  /** Sizes are anywhere up to what fits, or at the top of that, or some at the top and some at the bottom. */
  readonly sizes: 'any' | 'largest' | 'lopsided';
  /** As few test cases as leaves each its full size, or as many as each is large, or all that fit. */
  readonly tests: 'few' | 'balanced' | 'many';
  readonly leans: readonly Lean[];
  readonly orders: readonly Order[];
  readonly shapes: readonly Shape[];
}

export type PlannedKind = InputKind & { readonly plan: Plan };

export const MIXED: Plan = {
  scale: 6,
  room: 40,
  sizes: 'any',
  tests: 'few',
  leans: ['small', 'small', 'small', 'uniform', 'uniform', 'bounds', 'few', 'skewed', 'magnitudes', 'negative', 'wide'],
  orders: ['none', 'none', 'none', 'none', 'none', 'none', 'rising', 'falling', 'periodic', 'mirrored', 'runs'],
  shapes: ['random', 'random', 'deep', 'path', 'star', 'caterpillar', 'binary', 'broom'],
};

const LARGEST: Plan = {
  scale: Infinity,
  room: MOST_NUMBERS,
  sizes: 'largest',
  tests: 'few',
  leans: ['uniform'],
  orders: ['none'],
  shapes: ['random'],
};

/** From the smallest. A kind is left out where the description has nothing for it to work on. */
export function kindsOf({ description, briefs, repeats, sizes }: Study): PlannedKind[] {
  const { variables } = description;
  const foresight = new Foresight(description);
  const hasLists = repeats.length > 0 || variables.some(({ kind }) => kind !== 'number');
  const hasTests = briefs.some(({ part }) => part === 'tests');
  const hasGraphs = repeats.some(({ graph }) => graph);
  const hasNegatives = variables.some(({ low, role }) => role === 'field' && foresight.span(low).low < 0);
  const hasRanges = briefs.some(({ opensRange, part }) => opensRange && part === 'value');
  const kinds: PlannedKind[] = [];
  const offering = (tier: InputKind['tier'], usual: Plan) => {
    return (name: string, purpose: string, plan: Partial<Plan>, applies = true): void => {
      if (applies) kinds.push({ name, purpose, tier, plan: { ...usual, ...plan } });
    };
  };

  const tiny = offering('tiny', MIXED);
  tiny('tiny', 'the smallest sizes, with small values', { scale: 3, room: 20, leans: ['small'] });
  tiny('tiny-plain', 'a few more items, with small values', { leans: ['small'], orders: ['none'] });
  tiny(
    'tiny-several',
    'several tests in one file: state left from the one before',
    { scale: 3, tests: 'many', leans: ['small'] },
    hasTests,
  );
  tiny('tiny-ties', 'equal values, and few distinct ones', { leans: ['equal', 'few', 'few', 'skewed'] });
  tiny('tiny-negative', 'negative values only', { scale: 4, leans: ['negative'] }, hasNegatives);
  tiny(
    'tiny-ordered',
    'sorted and reversed runs',
    { leans: ['small', 'uniform'], orders: ['rising', 'falling'] },
    hasLists,
  );
  tiny('tiny-bounds', 'values at their bounds, and zeros', { leans: ['bounds', 'bounds', 'low', 'wide'] });
  tiny('tiny-huge', 'huge values in short lists: overflow', { leans: ['high', 'high', 'huge', 'huge', 'uniform'] });
  tiny('tiny-mixed', 'every leaning and shape, mixed', { scale: 8, room: 50 });

  const middle = offering('middle', MIXED);
  middle('dozens', 'sizes up to about 20, mixed', { scale: 20, room: 200 });
  middle('hundreds', 'sizes up to about 200, mixed', { scale: 200, room: 2000 });
  middle('many-tests', 'dozens of small tests in one file', { scale: 50, room: 600, tests: 'many' }, hasTests);
  middle('thousands', 'sizes of about 2,000: fixed buffers, recursion', {
    scale: 2000,
    room: 20_000,
    sizes: 'largest',
  });

  const worst = offering('worst', LARGEST);
  worst('max-random', 'the largest sizes, with random values', {});
  worst('max-high', 'every value at its upper bound: overflow', { leans: ['high'], shapes: ['deep'] });
  worst('max-low', 'every value at its lower bound', { leans: ['low'], shapes: ['binary'] });
  worst('max-few', 'few distinct values: ties', { leans: ['few'], shapes: ['broom'] }, hasLists);
  worst('max-sorted', 'rising values', { orders: ['rising'] }, hasLists);
  worst('max-reversed', 'falling values', { orders: ['falling'] }, hasLists);
  worst('max-wide', 'ranges that cover nearly everything', { leans: ['wide'] }, hasRanges);
  worst('max-path', 'a path: deep recursion', { shapes: ['path'] }, hasGraphs);
  worst('max-star', 'a star: one vertex with every edge', { shapes: ['star'] }, hasGraphs);
  worst('max-caterpillar', 'a long path with leaves', { shapes: ['caterpillar'] }, hasGraphs);
  worst('max-tests', 'the most tests: work that each repeats', { tests: 'many' }, hasTests);
  worst(
    'max-balanced',
    'many tests, each of them large',
    { tests: 'balanced' },
    hasTests || briefs.some(({ part }) => part === 'rows'),
  );
  worst(
    'max-lopsided',
    'some sizes at their largest, others at their least',
    { sizes: 'lopsided', leans: ['uniform', 'high'] },
    sizes.size > 1 || briefs.some(({ budgets }) => budgets.length > 0),
  );
  worst('max-mixed', 'every leaning and shape, mixed', {
    leans: MIXED.leans,
    orders: MIXED.orders,
    shapes: MIXED.shapes,
  });
  return kinds;
}
