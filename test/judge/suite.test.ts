import { expect, test } from 'vitest';
import { Jury } from '../../src/judge/jury.js';
import { builtInSuite } from '../../src/judge/suite.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { problemWithId } from '../../src/problems/registry.js';
import { toText } from '../../src/text/decode.js';
import { fixtures, loadProgram } from '../support/fixtures.js';
import { examinerOf, referenceOf, wordsOf } from './stress/bench.js';

test("the suite has the reference's answers, and the solver's where that is too slow", async () => {
  const problem = await testableOf(problemWithId('parenting'));
  const right = loadProgram(fixtures('parenting').right);
  const reference = referenceOf((input) => ({ output: right(input), seconds: input.length > 50_000 ? 9 : 0 }));
  const { signal } = new AbortController();
  const jury = new Jury(examinerOf(problem, signal), { reference });
  const sources = new Set<string>();
  for (const { tier, input: make } of builtInSuite(problem)) {
    const input = make();
    const answer = await jury.answerTo({ input }, signal);
    expect(wordsOf(toText(answer?.output ?? ''))).toEqual(wordsOf(right(input)));
    sources.add(`${tier} ${answer?.source}`);
  }
  jury.examiner.close();
  expect([...sources]).toEqual(['sample reference', 'tiny reference', 'middle reference', 'worst solver']);
});
