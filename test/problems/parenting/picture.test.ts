import { expect, test } from 'vitest';
import { draw, solve } from '../../../src/problems/parenting/index.js';
import { faultsOfText, readPicture } from '../../support/svg.js';

test.each([2, 12, 40, 100])('a day of %i alternating activities names the time of every handover', async (count) => {
  const pitch = Math.floor(1440 / count);
  const carers = ['<b>Ann & "Bo"</b>', 'W'.repeat(80)].map((name, carer) => ({
    name,
    activities: Array.from({ length: count / 2 }, (_, pair) => {
      const start = (2 * pair + carer) * pitch;
      return { start, end: start + pitch - 1, label: name };
    }),
  }));
  const solution = solve({ carers });
  const svg = await draw({ carers }, solution);
  expect(svg).not.toContain('<b>');
  expect(faultsOfText(svg)).toEqual([]);
  const times = readPicture(svg).texts.filter(
    ({ content, attributes }) => /^\d\d:\d\d$/.test(content) && attributes['font-weight'],
  );
  expect(times).toHaveLength(solution.value);
});
