import { expect, test } from 'vitest';
import { bestplan } from '../../support/cli.js';

const validate = (input: string) => bestplan(['validate', 'parenting'], { input });

test('a valid input is told its subtasks', () => {
  expect(validate('1\n1 1\n0 5\n5 9\n')).toMatchObject({
    status: 0,
    stdout: 'Valid. It fits subtasks small and large.\n',
  });
  expect(validate('1\n2 1\n0 5\n5 9\n9 11\n').stdout).toBe('Valid. It fits subtask large.\n');
});

test('each breach is listed with its line', () => {
  const { status, stdout } = validate('3\n0 0\n1 0\n0 1\n1 0\n0 800\n');
  expect([status, stdout.match(/^(Invalid: \d|line \d)/gm)]).toEqual([1, ['Invalid: 2', 'line 2', 'line 5']]);
});

test.each(['', '1\n1 0\n0 x\n', '{ "carers": [] }'])('malformed content is a verdict: %j', (input) => {
  expect(validate(input)).toMatchObject({ status: 1, stdout: expect.stringMatching(/^line \d+: /m), stderr: '' });
});

test('a missing file is bad usage', () => {
  expect(bestplan(['validate', 'parenting', 'absent.in'])).toMatchObject({ status: 2, stdout: '' });
});

test('only --strict minds how a number is written', () => {
  const input = '1\n1 0\n0540 +600\n';
  expect(validate(input).status).toBe(0);
  const { status, stdout } = bestplan(['validate', 'parenting', '--strict'], { input });
  expect([status, stdout.match(/^line 3: .*/gm)]).toEqual([
    1,
    [expect.stringContaining('"0540"'), expect.stringContaining('"+600"')],
  ]);
});
