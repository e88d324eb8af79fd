// The built-in tests keep every limit, and reach every limit of every subtask. All is measured from their text.
import { describe, expect, test } from 'vitest';
import { builtInSuite } from '../../src/judge/suite.js';
import { readModels, solveEach } from '../../src/problems/common/models.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { problems } from '../../src/problems/registry.js';

/** Each suite is made and read once, since the largest run to many megabytes. */
const surveys = new Map();

async function survey(problem) {
  const testable = await testableOf(problem);
  const found = [];
  for (const { name, input } of builtInSuite(testable)) {
    const text = input();
    found.push({ name, ...testable.validate(text, { strict: true }), models: await readModels(problem, text) });
  }
  return found;
}

function suiteOf(id: string) {
  if (!surveys.has(id)) surveys.set(id, survey(problemOf(id)));
  return surveys.get(id);
}

const problemOf = (id: string) => problems.find((problem) => problem.id === id);
const subtasksOf = async (id: string) => (await problemOf(id).testing()).subtasks;

async function testsOf(id: string, subtask) {
  return (await suiteOf(id)).filter(({ subtasks }) => subtasks.includes(subtask.name));
}

/** Nine tenths, since a size that is a product cannot be met exactly for every factor. */
async function largeTestsOf(id: string, subtask) {
  const { size } = subtask;
  return (await testsOf(id, subtask)).filter(
    ({ models }) => subtask.measures[size].of(models) >= 0.9 * subtask.limit(size),
  );
}

const highest = (measure, tests) => Math.max(...tests.map(({ models }) => measure.of(models)));

for (const problem of problems) {
  const { id } = problem;
  const subtasks = await subtasksOf(id);

  describe(id, () => {
    test('the built-in tests keep the limits', async () => {
      for (const { name, breaches } of await suiteOf(id)) expect(breaches, name).toEqual([]);
    });

    for (const subtask of subtasks) {
      test(`subtask ${subtask.name} meets each of its limits, and comes within 1% of it at full size`, async () => {
        const [all, large] = [await testsOf(id, subtask), await largeTestsOf(id, subtask)];
        for (const [name, measure] of Object.entries(subtask.measures)) {
          const limit = subtask.limit(name);
          if (limit === Infinity) {
            // It must then hold what the other subtasks rule out.
            const others = subtasks.map((other) => other.limit(name)).filter(Number.isFinite);
            const past = subtask.points === undefined ? 0 : Math.max(...others);
            expect.soft(highest(measure, large), name).toBeGreaterThan(past);
          } else {
            expect.soft(highest(measure, all), name).toBe(limit);
            expect.soft(highest(measure, large), `${name} at full size`).toBeGreaterThanOrEqual(0.99 * limit);
          }
        }
      });
    }
  });
}

/** The values of the cases, in order, until `isEnough`. */
async function valuesOf(id: string, tests, isEnough) {
  const values = [];
  for (const { models } of tests) {
    for (const model of models) {
      const [{ value }] = await solveEach(problemOf(id), [model]);
      values.push(value);
      if (isEnough(values)) return values;
    }
  }
  return values;
}

test.each(['soccer', 'cat-and-mouse'])('%s passes 32 bits at full size, in each subtask with costs', async (id) => {
  const overflows = (values) => values.some((value) => value > 2 ** 32);
  for (const subtask of await subtasksOf(id)) {
    if ('cost' in subtask.measures && subtask.limit('cost') === 0) continue;
    expect(await valuesOf(id, await largeTestsOf(id, subtask), overflows), subtask.name).toSatisfy(overflows);
  }
});

test('cat-and-mouse has wins and losses at full size, in each subtask with free cats', async () => {
  const id = 'cat-and-mouse';
  const hasBoth = (values) => values.includes(0) && values.includes(undefined);
  for (const subtask of await subtasksOf(id)) {
    if (subtask.limit('cost') > 0) continue;
    const [{ models }] = (await suiteOf(id)).filter(({ name }) => name === `max-subtask-${subtask.name}-1`);
    const large = models.filter(({ costs }) => costs.length >= 0.9 * subtask.limit('cats'));
    expect(await valuesOf(id, [{ models: large }], hasBoth), subtask.name).toSatisfy(hasBoth);
  }
});

test('reactor has a path, a star, a caterpillar and a bushy tree at the size of each subtask', async () => {
  for (const subtask of await subtasksOf('reactor')) {
    const blocks = subtask.limit('blocks');
    const shapes = (await largeTestsOf('reactor', subtask)).map(({ models: [{ links }] }) => {
      const degrees = new Int32Array(blocks);
      for (const block of [...links.ones, ...links.others]) degrees[block - links.first]++;
      const leaves = degrees.filter((degree) => degree === 1).length;
      const most = degrees.reduce((one, other) => Math.max(one, other));
      if (most === 2) return 'path';
      if (most === blocks - 1) return 'star';
      if (most === 3 && leaves >= blocks / 2) return 'caterpillar';
      return most < 30 ? 'bushy' : 'hubs';
    });
    expect(shapes, subtask.name).toEqual(expect.arrayContaining(['path', 'star', 'caterpillar', 'bushy']));
  }
});

test('badge-relay, which has no subtasks, meets its limits', async () => {
  const facilities = (await suiteOf('badge-relay')).flatMap(({ models }) => models);
  const full = facilities.filter(({ times, caps }) => times.length === 100_000 && caps.length === 100_000);
  expect(full.some(({ caps }) => caps.includes(100_000))).toBe(true);
  expect(full.some(({ times }) => times.every((time) => time >= 0.99e9))).toBe(true);
  expect(facilities.some(({ times }) => times.includes(1e9))).toBe(true);
});
