// Whatever is generated or shrunk must validate, for every description in the two collections.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/structures/random.js';
import { AWKWARD, described, WELL_KNOWN, wordsOf } from './corpus.js';

test('the well-known formats are at least 25', () => {
  expect(WELL_KNOWN.length).toBeGreaterThanOrEqual(25);
});

test.each(WELL_KNOWN)('$name fits its sample, and not the sample with a word more', ({ source, sample }) => {
  const problem = described(source);
  expect(problem.validate(sample, { strict: true }).breaches).toEqual([]);
  expect(problem.validate(`${sample}7\n`).breaches).toHaveLength(1);
});

describe.each([...WELL_KNOWN, ...AWKWARD])('$name', ({ source }) => {
  test('gives valid inputs, the tiny ones tiny', () => {
    const problem = described(source);
    for (const { name, tier } of problem.kinds) {
      if (tier === 'worst' || name === 'thousands') continue;
      for (let seed = 0; seed < (tier === 'tiny' ? 3 : 1); seed++) {
        const input = problem.generate(name, seed);
        expect(problem.validate(input, { strict: true }).breaches, `${name} ${seed}`).toEqual([]);
        if (tier === 'tiny' && !source.includes('>= 500')) expect(wordsOf(input).length).toBeLessThan(250);
      }
    }
  });

  test('shrinks through valid inputs, to an end', () => {
    const problem = described(source);
    const random = new Random(1, source);
    const seen = new Set<string>();
    let input: string | undefined = problem.generate('tiny-mixed', 1);
    while (input !== undefined) {
      expect(seen.has(input)).toBe(false);
      seen.add(input);
      const forms: string[] = [...problem.smaller(input)].filter(() => random.chance(0.3)).map((write) => write());
      const smaller = forms.filter((form) => form !== input);
      expect(smaller.flatMap((form) => problem.validate(form, { strict: true }).breaches)).toEqual([]);
      input = random.pick(smaller);
    }
  });
});
