// What all ten pictures owe to a reader, on every kind of input that is quick to solve.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readModels } from '../../src/problems/common/models.js';
import { generateInput } from '../../src/problems/common/testing.js';
import { problems } from '../../src/problems/registry.js';
import { faultsOfText, readPicture } from '../support/svg.js';

/** Numbers that name something stay as the input has them. A cat's number is followed by its cost. */
const NAMES = /(no\.|block|player|point|path|#|columns?) ?\d+|\d+ \(|\d+ (→|to) \d+( → \d+)*|\.\d+/g;

test.each(problems)('the text of $id is legible, and its amounts have separators', async (problem) => {
  const [testing, solver, painter, search] = await Promise.all([
    problem.testing(),
    problem.solver(),
    problem.painter(),
    problem.search?.(),
  ]);
  for (const kind of testing.kinds.filter(({ tier }) => tier === 'tiny' || tier === 'middle')) {
    for (let seed = 0; seed < (kind.tier === 'tiny' ? 4 : 1); seed++) {
      const [model] = await readModels(problem, generateInput(testing, kind, seed));
      const result = search && kind.tier === 'middle' ? search.start(model) : await solver.solve(model, {});
      const svg = painter.draw(model, result, {});
      expect(faultsOfText(svg), `${kind.name} ${seed}`).toEqual([]);
      expect(
        readPicture(svg)
          .prose.replace(NAMES, '')
          .match(/\S*\d{4}\S*/g),
        `${kind.name} ${seed}`,
      ).toBeNull();
    }
  }
});

test.each(problems)('the text of the example of $id is legible', async (problem) => {
  const [model] = await readModels(problem, readFileSync(`examples/${problem.id}.json`, 'utf8'));
  const [solver, painter] = await Promise.all([problem.solver(), problem.painter()]);
  expect(faultsOfText(painter.draw(model, await solver.solve(model, {}), {}))).toEqual([]);
});

test('the check finds text that is small, cut off or covered', () => {
  const text = (x: number, size: number, content: string) =>
    `<text x="${x}" y="20" font-size="${size}">${content}</text>`;
  const texts = [text(5, 12, 'one'), text(15, 12, 'two'), text(50, 7, 'tiny'), text(90, 12, 'edge')];
  expect(faultsOfText(`<svg><rect width="100" height="40"/>${texts.join('')}</svg>`)).toEqual([
    '"two" is on "one"',
    '"tiny" is 7 px',
    '"edge" is cut off',
  ]);
});
