// The races between the user and the worker, in every order, which a browser meets only by chance.
import { expect, test } from 'vitest';
import { JobRunner } from '../../playground/page/solving/job-runner.js';

const WORK = { problem: 'circuits', input: new Blob([]), settings: {}, proof: false };
const SEARCHING = { doing: 'Searching', search: { score: 'best 1', startedAt: 0 } };

/** A runner on a worker that does only what the test makes it do. */
function started() {
  const open = [];
  const worker = {
    ask: (_name, _order, report) => new Promise((settle) => open.push({ settle, report })),
    cancel: () => open.splice(0).map(({ settle }) => settle(undefined)),
    stopSearch() {},
  };
  const runner = new JobRunner(worker, () => {});
  const done = runner.solve(WORK, 0);
  return {
    runner,
    done,
    report: (progress) => open[0]?.report(progress),
    reply: (reply) => open.shift()?.settle(reply),
  };
}

test('once a search has begun, no Stop at any moment loses its plan', async () => {
  const reports = [SEARCHING, SEARCHING, { doing: 'Verifying' }, { doing: 'Drawing' }];
  for (let moments = 0; moments < 2 ** reports.length; moments++) {
    const { runner, done, report, reply } = started();
    for (const [index, progress] of reports.entries()) {
      report(progress);
      if (moments & (1 << index)) for (const _ of [1, 2]) runner.stop();
    }
    reply({ result: 'the plan' });
    await done;
    runner.stop();
    expect(runner.state).toEqual({ phase: 'solved', view: 'the plan' });
  }
});

test('before that, Stop abandons the job', async () => {
  const { runner, done, report } = started();
  report({ doing: 'Solving' });
  runner.stop();
  await done;
  expect(runner.state).toEqual({ phase: 'stopped' });
  expect(await runner.check(new Blob([]))).toBeUndefined();
});

test('of cases picked in a row only the last is shown, and Stop leaves them alone', async () => {
  const { runner, done, reply } = started();
  reply({ result: 'first' });
  await done;
  const [second, third] = [runner.turnTo(1), runner.turnTo(2)];
  runner.stop();
  reply({ result: 'second' });
  await second;
  expect(runner.state).toEqual({ phase: 'turning' });
  reply({ result: 'third' });
  await third;
  expect(runner.state).toEqual({ phase: 'solved', view: 'third' });
});
