import type { InputKind, Testable, Tier } from '../testable.js';

export interface SuiteTest {
  readonly name: string;
  readonly tier: Tier | 'sample';
  /** Absent for a sample. */
  readonly kind?: InputKind;
  /** Made on demand, since the largest run to megabytes. */
  readonly input: () => string;
}

/** Small inputs cost little, so each trap is laid several times. */
const SEEDS_BY_TIER: readonly (readonly [Tier, number])[] = [
  ['tiny', 5],
  ['middle', 2],
  ['worst', 1],
];

/** The built-in tests, smallest first. `tiny-3` is `generate --kind tiny --seed 3`. */
export function builtInSuite(problem: Testable): SuiteTest[] {
  const samples = problem.samples.map(
    (text, index): SuiteTest => ({ name: `sample-${index + 1}`, tier: 'sample', input: () => text }),
  );
  const generated = SEEDS_BY_TIER.flatMap(([tier, seeds]) =>
    problem.kinds
      .filter((kind) => kind.tier === tier)
      .flatMap((kind) =>
        Array.from({ length: seeds }, (_, index) => ({
          name: `${kind.name}-${index + 1}`,
          tier,
          kind,
          input: () => problem.generate(kind.name, index + 1),
        })),
      ),
  );
  return [...samples, ...generated];
}
