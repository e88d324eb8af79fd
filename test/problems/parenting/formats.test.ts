import { expect, test } from 'vitest';
import { toInstance, toModel } from '../../../src/problems/parenting/formats/json.js';
import { draw, explain, parse, solve } from '../../../src/problems/parenting/index.js';
import { validate } from '../../../src/problems/parenting/testing/validate.js';

const json = (first: object, rest: object = {}) =>
  JSON.stringify({ carers: [{ activities: [], ...first }, { activities: [] }], ...rest });

test.each([
  ['1\n1 1\n0 60\n59 70\n', 'line 4, column 1: expected activities that do not overlap, found 59 to 70 and 0 to 60'],
  ['1\n1 0\n60 60\n', 'line 3, column 4: expected an end after the start 60, found 60'],
  ['1\n1 0\n0 1441\n', 'line 3, column 3: expected the end of an activity (a whole number from 1 to 1440)'],
  [json({ activities: [{ start: '25:00', end: 5 }] }), 'carers[0].activities[0].start: expected a time from "00:00"'],
  [json({ activities: [{ start: '09:00', end: 5 }] }, { period: 'week' }), 'expected a time from "Mon 00:00"'],
  [json({ activities: [{ start: 5, end: 5 }] }), 'carers[0].activities[0].end: expected an end that differs'],
  [json({ activities: [{ start: 0.5, end: 5 }] }), 'carers[0].activities[0].start: expected whole minutes or a time'],
  [json({ activities: [{ start: 0, end: 5, label: 7 }] }), 'carers[0].activities[0].label: expected text, found 7'],
  [json({ activities: [{ start: 0, end: 5, stop: 7 }] }), 'carers[0].activities[0].stop: no such field is known'],
  [json({ share: 1441 }), 'carers[0].share: expected 0 to 1440 minutes'],
  [json({}, { period: 7 }), 'period: 7 minutes cannot be halved'],
  [json({ activities: [[0, 5]] }), 'activities[0]: expected an object with start, end and label, found a list'],
  [json({}, { period: '1440' }), 'found "1440", which its quotes make text'],
  [json({ shares: 3 }), 'carers[0].shares: no such field is known'],
  [
    json(
      {},
      {
        carers: [
          { activities: [{ start: '00:30', end: '02:00' }] },
          { activities: [{ start: '23:00', end: '01:00' }] },
        ],
      },
    ),
    'carers[1].activities[0]: 23:00 to 01:00 overlaps carers[0].activities[0], 00:30 to 02:00',
  ],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('validate lists each breach with its line', () => {
  expect(validate('2\n0 0\n1 0\n0 721\n').breaches).toEqual([
    { line: 2, message: 'a case needs at least one activity' },
    { line: 3, message: "Cameron's activities take 721 minutes, more than 720" },
  ]);
  expect(validate('1\n1 0\n0 720\n').subtasks).toEqual(['small', 'large']);
});

test('the model keeps the period, shares, names and labels', () => {
  const activities = [
    { start: 90, end: 10 },
    { start: 20, end: 30, label: 'choir' },
  ];
  const instance = {
    period: 100,
    carers: [
      { name: 'Nurse', share: 40, activities },
      { share: 60, activities: [] },
    ],
  };
  expect(toInstance(structuredClone(toModel(instance)))).toStrictEqual(instance);
});

test('names stay text', async () => {
  const [instance] = parse(json({ name: '<b>&\u001b', activities: [{ start: 0, end: 600, label: '</svg>' }] }));
  const svg = await draw(instance, solve(instance));
  expect(svg).toContain('&#60;b&#62;&#38;');
  expect(svg.split('</svg>')).toHaveLength(2);
  expect(svg + explain(instance, solve(instance))).not.toContain('\u001b');
});
