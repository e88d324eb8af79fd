// Whatever a caller hands in, every function of every problem gives a result or an `InputError`.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { problems } from '../../../src/problems/registry.js';
import { InputError } from '../../../src/text/input-error.js';

const JUNK = [undefined, null, -1, 0.5, 2 ** 40, Number.NaN, 1n, '', '1/0', true, [], [null], {}, Symbol('junk')];
const PLANLESS = [
  { status: 'infeasible' },
  { status: 'infeasible', reason: 'why' },
  { status: 'unknown' },
  { status: 'unknown', bound: 3 },
];

/** Copies with one part replaced by junk. Of a list, only the first item is tried. */
function* spoiled(data: unknown): Generator {
  yield* JUNK;
  if (Array.isArray(data) && data.length > 0) for (const item of spoiled(data[0])) yield data.with(0, item);
  else if (typeof data === 'object' && data !== null) {
    for (const [key, value] of Object.entries(data)) for (const part of spoiled(value)) yield { ...data, [key]: part };
  }
}

async function expectNoCrash(call: () => unknown) {
  try {
    const result = await call();
    if (typeof result === 'string') expect(result).not.toMatch(/undefined|NaN|\[object/);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

describe.each(problems)('$id', async ({ id }) => {
  const library = await import(`../../../src/problems/${id}/index.ts`);
  const [instance] = library.parse(readFileSync(`examples/${id}.txt`));
  const solution = await library.solve(instance, { proof: true });
  const others = Object.keys(library).filter((name) => !['parse', 'solve', 'format'].includes(name));

  test('takes any solution', async () => {
    for (const given of [...PLANLESS, ...spoiled(solution)]) {
      await expectNoCrash(() => library.format([given]));
      for (const name of others) await expectNoCrash(() => library[name](instance, given, 0));
      expect(library.verify(instance, given)).toHaveProperty('ok');
    }
  });

  test('takes any other argument', async () => {
    const options = ['timeLimit', 'seed', 'signal', 'onProgress', 'query', 'firstCase', 'proof', 'full'];
    for (const junk of JUNK) {
      for (const name of Object.keys(library)) await expectNoCrash(() => library[name](junk, solution));
      for (const given of [junk, ...options.map((option) => ({ [option]: junk }))]) {
        await expectNoCrash(() => library.solve(instance, given));
        await expectNoCrash(() => library.format([solution], given));
        for (const name of others) await expectNoCrash(() => library[name](instance, solution, given));
      }
    }
  });
});
