// A playground link from the first release opens on the same input, options and case.
import { expect, test } from 'vitest';
import { readLink } from '../../playground/page/link.js';
import { recordsOf } from './first-release.js';

test.each(recordsOf('links.jsonl'))('link %# to $problem', ({ fragment, problem, source, options, index }) => {
  const link = readLink(fragment);
  expect([link.problem.id, link.source, link.index]).toEqual([problem, source, index]);
  const { settings, seconds, proof } = link.options;
  expect({ settings, seconds, proof }).toEqual(options);
});
