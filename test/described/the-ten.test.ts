// Descriptions of the built-in problems, held against those problems' own validators and generators.
// Parenting's activities may not overlap, and expedition's squads must reach the goal, which the language cannot say.
import { describe, expect, test } from 'vitest';
import { testableOf } from '../../src/problems/common/testable.js';
import { problemWithId } from '../../src/problems/registry.js';
import { described } from './corpus.js';

const DESCRIPTIONS = {
  soccer: `
    h: 1..500, w: 1..500
    roll: 0..1e9, kick: 0..1e9, step: 0..1e9
    n: 2..1e5
    repeat n:
      s: 0..h, t: 0..w
    require s[1] != s[n] or t[1] != t[n]`,
  'badge-relay': `
    n: 1..1e5, q: 1..1e5
    time[n]: 1..1e9
    repeat q:
      x: 1..n, y: x..n, a: 1..1e9, b: a..1e9, cap: 1..n`,
  reactor: `
    n: 1..1e5
    threshold[n]: 1..1e9
    output[n]: 0..5
    tree 1..n
    require sum(threshold) <= 1e9 and (n <= 2000 or count(output > 1) == 0)`,
  'giant-step': `
    n: 0..3e5-1, m: 2..3e5, school: max(n+1, m)..3e5
    require m * (school - n) <= 3e5
    pothole[n]: 1..school-1 distinct
    step[m]: 1..school distinct`,
  'cat-and-mouse': `
    t: 1..20
    repeat t:
      n: 1..5e4, m: 1..1e9, k: 1..10
      repeat n:
        a: 0..m, b: 0..m, time: 0..1e9, cost: 0..1e9
    require sum(n) <= 3e5 and sum(n*k) <= 1e6`,
  // The bound on the answer is not said, and no small input comes near it.
  storm: `
    t: 1..5
    repeat t:
      n: 1..1e6, m: 1..1e6, k: 1..20
      reading[n]: 0..1e8
      repeat m:
        u: 1..n, v: 1..n, effect: 0..1e8
        require u != v
    require sum(2^k * (n + m)) <= 1e6`,
  brewery: `
    n: 1..100, m: 1..100
    repeat n:
      a: 0..300, b: 0..300, c: 0..300
      require a + b > 0
    room[m]: 0..300
    repeat n:
      path[m]: 0..1
    require sum(path) <= 500`,
  circuits: `
    n: 1..40
    repeat n:
      row[n]: "./C"
    repeat n:
      k: 0..n, column[k]: 1..n distinct
    rows[n]: 0.000..1.000
    columns[n]: 0.000..1.000`,
};

describe.each(Object.entries(DESCRIPTIONS))('%s', (id, source) => {
  test('takes what its description generates', async () => {
    const [own, ours] = [await testableOf(problemWithId(id)), described(source)];
    for (const { name, tier } of ours.kinds) {
      if (tier === 'worst' || (tier === 'middle' && id === 'storm')) continue;
      for (let seed = 0; seed < (tier === 'tiny' ? 4 : 1); seed++) {
        expect(own.validate(ours.generate(name, seed), { strict: true }).breaches, `${name} ${seed}`).toEqual([]);
      }
    }
  });

  test('generates what its description takes', async () => {
    const [own, ours] = [await testableOf(problemWithId(id)), described(source)];
    const inputs = own.kinds.filter(({ tier }) => tier === 'tiny').map(({ name }) => own.generate(name, 1));
    expect(inputs.length).toBeGreaterThan(0);
    for (const input of [...own.samples, ...inputs]) expect(ours.validate(input).breaches).toEqual([]);
  });
});
