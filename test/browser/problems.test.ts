// Every problem of the registry, from its examples to a checked answer.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateInput } from '../../src/problems/common/testing.js';
import { problems } from '../../src/problems/registry.js';
import { downloaded, judged, solved, textOf, usePlayground } from './playground.js';

const open = usePlayground();

test.each(problems)('$id is solved, drawn, explained, stepped through and checked', async (problem) => {
  const { id } = problem;
  const [library, testing] = await Promise.all([import(`../../src/problems/${id}/index.ts`), problem.testing()]);
  const example = (extension: string) => readFileSync(`examples/${id}.${extension}`, 'utf8');
  const { page } = await open({ problem: id });
  expect(await textOf(page, 'task')).toBe(problem.task);

  await solved(page);
  const [instance] = library.parse(example('json'));
  const json = await downloaded(page, 'json');
  const [solution] = JSON.parse(json);
  expect(solution.value).toEqual(Reflect.get(await library.solve(instance), 'value'));
  expect(await textOf(page, 'standing')).toBe('optimal');
  expect(await textOf(page, 'verdict')).toContain(problem.proves ? 'legal and optimal' : 'legal');
  expect(await textOf(page, 'explanation')).toBe(library.explain(instance, solution, problem.queries && { query: 0 }));
  expect(await downloaded(page, 'svg')).toMatch(/^<svg .*<\/svg>\n$/s);

  const steps = Number(await page.getAttribute('#step', 'max'));
  for (const step of [1, steps]) {
    await page.fill('#step', String(step));
    await page.locator('#step-place', { hasText: `Step ${step} of ${steps}` }).waitFor();
    const lit = `#picture [data-step~="${step - 1}"]`;
    expect(await page.locator(lit).count()).toBeGreaterThan(0);
    expect(await page.locator('[data-when="now"]').count()).toBe(await page.locator(`${lit}[data-when="now"]`).count());
    expect(await page.locator(`${lit}:not([data-when="now"])`).count()).toBe(0);
    expect((await page.locator('[data-when="later"]').count()) > 0).toBe(step < steps);
  }
  expect(await judged(page, json)).toMatch(/^Accepted/);

  await page.click('#example-txt');
  expect(await solved(page)).toBe(await downloaded(page, 'output'));
  expect(await judged(page, example('ans'))).toMatch(/^Accepted/);
  expect(await judged(page, 'nonsense')).toMatch(/^Wrong answer/);

  const [kind] = testing.kinds.filter(({ tier }) => tier === 'tiny');
  await page.selectOption('#kind', kind.name);
  await page.fill('#seed', '7');
  await page.click('#generate');
  await expect.poll(() => page.inputValue('#input textarea')).toBe(generateInput(testing, kind, 7));
  await solved(page);
});
