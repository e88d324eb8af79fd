// What every problem owes to the two interfaces, and to its library entry.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtInSuite } from '../../src/judge/suite.js';
import { checkAnswer, judgeOutput } from '../../src/problems/common/check.js';
import { writeJson } from '../../src/problems/common/columns.js';
import { readModels, solveEach } from '../../src/problems/common/models.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { generateInput } from '../../src/problems/common/testing.js';
import { referenceOf } from '../../src/problems/common/verdict.js';
import { problems } from '../../src/problems/registry.js';
import { InputError } from '../../src/text/input-error.js';
import { fixtures, loadProgram } from '../support/fixtures.js';
import { reasonOf } from '../support/reports.js';

const STRICT = { strict: true };

const RESAVED: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'one line': (text) => text.trim().replaceAll('\n', ' '),
  'blank lines and tabs': (text) => `\n${text.replaceAll('\n', '\t\n\n')}`,
  'web spaces': (text) => text.replaceAll('\n', '\u00a0\u200b\n\u3000'),
};

for (const problem of problems) {
  const { id } = problem;
  const library = await import(`../../src/problems/${id}/index.ts`);
  const [answers, testing, testable] = await Promise.all([problem.answers(), problem.testing(), testableOf(problem)]);
  const search = await problem.search?.();
  const suite = builtInSuite(testable);
  const small = suite.filter(({ tier }) => tier !== 'worst');
  const example = (extension: string) => readFileSync(`examples/${id}.${extension}`, 'utf8');

  const solveFile = async (input: string) => {
    const instances = library.parse(input);
    const solutions = [];
    for (const instance of instances) solutions.push(await library.solve(instance));
    const models = await readModels(problem, input);
    return { input, instances, solutions, models, results: await solveEach(problem, models) };
  };
  let solving: Promise<Awaited<ReturnType<typeof solveFile>>[]> | undefined;
  const solvedSuite = () => (solving ??= Promise.all(small.map(({ input }) => solveFile(input()))));

  describe(id, () => {
    test('a seed fixes an input, and every tier has a kind', () => {
      for (const { input } of small) expect(input()).toBe(input());
      const tiers = new Set(testing.kinds.map(({ tier }) => tier));
      expect([...tiers]).toEqual(expect.arrayContaining(['tiny', 'middle', 'worst']));
    });

    test('every tiny input is valid', () => {
      for (const kind of testing.kinds.filter(({ tier }) => tier === 'tiny')) {
        for (let seed = 0; seed < 200; seed++) {
          expect(testing.validate(generateInput(testing, kind, seed), STRICT).breaches, `${kind.name} ${seed}`).toEqual(
            [],
          );
        }
      }
    });

    test('instances survive both formats', async () => {
      for (const { instances } of await solvedSuite()) {
        expect(library.parse(testing.write(instances))).toEqual(instances);
        expect(library.parse(JSON.stringify(instances))).toEqual(instances);
      }
    });

    test('its own answers pass check, as JSON and as text', async () => {
      for (const { models, solutions } of await solvedSuite()) {
        for (const answer of [JSON.stringify(solutions), library.format(solutions)]) {
          expect((await checkAnswer(problem, models, answer)).verdict).toMatchObject({ outcome: 'accepted' });
        }
      }
    });

    test('models and results can be sent to a worker, and results are written as the library gives them', async () => {
      for (const { models, results, solutions } of await solvedSuite()) {
        expect(structuredClone([models, results])).toStrictEqual([models, results]);
        const chunks: Uint8Array[] = [];
        writeJson(results, (chunk) => chunks.push(chunk));
        const written = JSON.parse(Buffer.concat(chunks).toString());
        // A search may end at any of several best plans.
        const comparable = (all) =>
          problem.search ? all.map(({ plan, ...rest }) => ({ ...rest, plan: typeof plan })) : all;
        expect(comparable(written)).toStrictEqual(comparable(solutions));
      }
    });

    // A search with a deadline of its own needs workers, and so has no plain path.
    test.skipIf(search?.defaultSeconds !== undefined)('the plain path agrees with the library', async () => {
      const { solvePlain } = await import(`../../src/problems/${id}/plain.ts`);
      for (const { input, solutions } of await solvedSuite()) {
        expect(Buffer.from(await solvePlain(Buffer.from(input))).toString()).toBe(library.format(solutions));
      }
    });

    test('the examples solve, and the stored answer is right', async () => {
      const { instances, solutions } = await solveFile(example('json'));
      expect(library.verify(instances[0], solutions[0])).toMatchObject({ ok: true, established: 'legal' });
      const { verdict } = await checkAnswer(problem, await readModels(problem, example('txt')), example('ans'));
      expect(verdict).toMatchObject({ outcome: 'accepted' });
    });

    test.each(Object.keys(RESAVED))('a file with %s reads the same', (name) => {
      for (const text of [example('txt'), example('json')]) {
        expect(library.parse(RESAVED[name](text))).toEqual(library.parse(text));
      }
    });

    test('damaged text is refused with its place', () => {
      const text = example('txt').trim();
      for (const damaged of ['', `Input\n${text}`, `${text} 7`, `${text}x`, text.replace(/\S+$/, ''), '9'.repeat(30)]) {
        expect(() => library.parse(damaged), damaged).toThrow(/^line \d+, column \d+: expected .*found/);
        expect(testing.validate(damaged).breaches).not.toEqual([]);
      }
    });

    test('a malformed instance throws InputError, and a malformed solution is a verdict', async () => {
      for (const instance of [null, {}, 7]) {
        await expect(async () => library.solve(instance)).rejects.toThrow(InputError);
      }
      const models = await readModels(problem, example('txt'));
      for (const answer of ['', 'what', '{"status":"optimal"}', '[null]', `${example('ans')} 7`]) {
        expect((await checkAnswer(problem, models, answer)).verdict.outcome, answer).toBe('wrong');
      }
    });

    test('explanations are short, and pictures are whole', async () => {
      for (const { instances, solutions } of await solvedSuite()) {
        const explanation = library.explain(instances[0], solutions[0]);
        const svg = await library.draw(instances[0], solutions[0]);
        expect(explanation.split('\n').length).toBeLessThan(100);
        expect(svg).toMatch(/^<svg .*<\/svg>\n$/s);
        expect(explanation + svg).not.toMatch(/NaN|undefined|Infinity|\[object|(width|height)="-/);
      }
    });

    test('an explanation ends with its reason, and names --full wherever that would show more', async () => {
      for (const { instances, solutions } of await solvedSuite()) {
        const [short, full] = [false, true].map((full) => library.explain(instances[0], solutions[0], { full }));
        expect(reasonOf(short)).toMatch(/^(Why no plan (is better|exists)|How far this plan can be from the best): \S/);
        expect(short.includes('--full')).toBe(short !== full);
        expect(full).not.toMatch(/--full|…|≈|and [\d,]+ more/);
      }
    });

    test("a picture marks the steps of the explanation's plan table, and no others", async () => {
      const [json, solver, explainer, painter] = await Promise.all([
        problem.json(),
        problem.solver(),
        problem.explainer(),
        problem.painter(),
      ]);
      const example = library.parse(readFileSync(`examples/${problem.id}.json`, 'utf8'))[0];
      const tiny = suite.filter(({ tier }) => tier === 'tiny').map(({ input }) => library.parse(input())[0]);
      for (const instance of [example, ...tiny]) {
        const model = json.toModel(instance);
        const result = await solver.solve(model, {});
        const counts: number[] = [];
        explainer.explain(model, result, { onSteps: ({ count }) => counts.push(count) });
        const marks = painter.draw(model, result, {}).match(/(?<=data-step=")[^"]*/g) ?? [];
        const marked = new Set(marks.flatMap((steps) => steps.split(' ').map(Number)));
        const steps = new Set(Array(counts[0] ?? 0).keys());
        expect(counts).toHaveLength('plan' in result ? 1 : 0);
        expect([...marked].filter((step) => !steps.has(step))).toEqual([]);
        if (instance === example) expect(marked).toEqual(steps);
      }
    });

    test('shrinking comes to an end at a small input', () => {
      let taken = 0;
      for (const { name, input } of suite.filter(({ tier }) => tier === 'tiny')) {
        let [instance] = library.parse(input());
        for (let steps = 0, shrunk = true; shrunk; steps++) {
          expect(steps, name).toBeLessThan(2000);
          shrunk = false;
          for (const smaller of testing.shrink(instance)) {
            if (testing.validate(testing.write([smaller])).breaches.length > 0) continue;
            [instance, shrunk] = [smaller, true];
            taken++;
            break;
          }
        }
        expect(testing.write([instance]).trim().split(/\s+/).length, name).toBeLessThanOrEqual(30);
      }
      expect(taken).toBeGreaterThan(20);
    });

    test('the suite accepts a right program and rejects each wrong one', async () => {
      const tests = await solvedSuite();
      const passesAll = (source: string) => {
        const program = loadProgram(source);
        return tests.every(
          ({ input, models, results }) =>
            judgeOutput(answers, models, program(input), results.map(referenceOf)).outcome === 'accepted',
        );
      };
      const { right, wrong } = fixtures(id);
      expect(passesAll(right)).toBe(true);
      expect(wrong.length).toBeGreaterThanOrEqual(2);
      expect(wrong.filter(({ source }) => passesAll(source)).map(({ name }) => name)).toEqual([]);
    });
  });
}
