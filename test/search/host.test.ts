import { expect, onTestFinished, test, vi } from 'vitest';
import { searchAll } from '../../src/search/host.js';
import { LaneServer } from '../../src/search/lane.js';

const feasible = (value: number, bound: number) => ({ status: 'feasible' as const, value, bound, plan: value });
const optimal = (value: number) => ({ status: 'optimal' as const, value, plan: value });

function host(start, run, models: unknown[], deadline?: number) {
  const stop = new AbortController();
  const failures: string[] = [];
  const search = { lanes: 2, isSmall: (model) => model.isSmall, start: () => feasible(0, 100), run };
  const job = { id: '', search, threads: { available: 4, start }, deadline, signal: stop.signal, onProgress() {} };
  return { stop, failures, results: searchAll({ ...job, onFailure: (message) => failures.push(message) }, models) };
}

/** A search on two lanes that the test drives by hand. */
function hosted(deadline?: number, models = [{}]) {
  const lanes = [];
  const start = (send) => {
    const report = (news) => send({ turn: lane.orders.at(-1).turn, ...news });
    const lane = { report, orders: [], shared: [], ended: false };
    lanes.push(lane);
    const post = (message) => ('shared' in message ? lane.shared.push(message.shared) : lane.orders.push(message));
    return { post, terminate: () => (lane.ended = true) };
  };
  return { lanes, ...host(start, () => Promise.resolve(optimal(42)), models, deadline) };
}

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

test("one lane's plan and another's bound make a proof", async () => {
  const { lanes, results } = hosted();
  lanes[0].report({ result: feasible(7, 100) });
  lanes[1].report({ result: feasible(3, 7) });
  expect(await results).toEqual([optimal(7)]);
  expect(lanes).toMatchObject([
    { shared: [], ended: true },
    { shared: [feasible(7, 100)], ended: true },
  ]);
});

test('stopping keeps the best plan reported', async () => {
  const { lanes, stop, results } = hosted();
  lanes[0].report({ result: feasible(7, 50) });
  stop.abort();
  expect(await results).toEqual([feasible(7, 50)]);
});

test('the deadline ends lanes that never answer', async () => {
  useFakeTimers();
  const { lanes, results } = hosted(Date.now() + 5000);
  expect(lanes).toMatchObject([{ ended: false }, { ended: false }]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await results).toEqual([feasible(0, 100)]);
  expect(lanes.filter(({ ended }) => !ended)).toEqual([]);
});

test('a limit of years does not end the search at once', async () => {
  useFakeTimers();
  const { lanes, results } = hosted(Date.now() + 1e12);
  await vi.advanceTimersByTimeAsync(5000);
  lanes[0].report({ result: optimal(7) });
  expect(await results).toEqual([optimal(7)]);
});

test('a late report is not taken for the next instance', async () => {
  const { lanes, results } = hosted(undefined, [{}, {}]);
  lanes[0].report({ result: optimal(7) });
  await vi.waitUntil(() => lanes[1].orders.length === 2);
  lanes[1].report({ turn: lanes[1].orders[0].turn, result: optimal(7) });
  lanes[1].report({ result: optimal(9) });
  expect(await results).toEqual([optimal(7), optimal(9)]);
});

test('when a lane dies, the other takes over its work from the best plan', async () => {
  const { lanes, results, failures } = hosted();
  lanes[1].report({ result: feasible(7, 50) });
  lanes[1].report({ failure: 'out of memory' });
  expect(lanes[0].orders.at(-1)).toMatchObject({ index: 0, count: 1, best: feasible(7, 50) });
  lanes[0].report({ result: optimal(9) });
  expect(await results).toEqual([optimal(9)]);
  expect(failures).toEqual(['out of memory']);
});

test('when all lanes die, the best plan stays, and the next instance gets new ones', async () => {
  const { lanes, stop, results } = hosted(undefined, [{}, {}]);
  lanes[0].report({ result: feasible(7, 50) });
  for (const lane of lanes) lane.report({ failure: 'out of memory' });
  await vi.waitUntil(() => lanes.length === 4);
  lanes[2].report({ result: optimal(9) });
  stop.abort();
  expect(await results).toEqual([feasible(7, 50), optimal(9)]);
});

test('when no worker can load, or be made, the search runs on this thread', async () => {
  const { lanes, results } = hosted();
  for (const lane of lanes) lane.report({ failure: 'not found' });
  expect(await results).toEqual([optimal(42)]);
  const refuse = () => {
    throw new Error('not allowed');
  };
  expect(await host(refuse, () => Promise.resolve(optimal(42)), [{}]).results).toEqual([optimal(42)]);
});

test.each([
  ['first', [7, ...Array(100).fill(0.01)]],
  ['last', [...Array(100).fill(0.01), 7]],
  ['behind an endless one', [Infinity, 4, 0.01]],
])('an instance gets the time that the others do not need: %s', async (_, secondsNeeded) => {
  useFakeTimers();
  const run = (needed, { timeLimit }) =>
    new Promise((resolve) => {
      setTimeout(resolve, 1000 * Math.min(needed, timeLimit), needed <= timeLimit ? optimal(1) : feasible(0, 100));
    });
  const start = vi.fn((report) => new LaneServer(report, { run }));
  const { results } = host(start, run, secondsNeeded, Date.now() + 10_000);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await results).toEqual(secondsNeeded.map((needed) => (needed < 10 ? optimal(1) : feasible(0, 100))));
  expect(start).toHaveBeenCalledTimes(2);
});

test('small instances start no worker, unless a look is not enough', async () => {
  useFakeTimers();
  const run = ({ needed }, { timeLimit }) => Promise.resolve(needed <= timeLimit ? optimal(1) : feasible(0, 100));
  const start = vi.fn((report) => new LaneServer(report, { run }));
  const easy = Array(100).fill({ isSmall: true, needed: 0.001 });
  expect(await host(start, run, easy, Date.now() + 10_000).results).toEqual(easy.map(() => optimal(1)));
  expect(start).not.toHaveBeenCalled();
  expect(await host(start, run, [{ isSmall: true, needed: 5 }], Date.now() + 10_000).results).toEqual([optimal(1)]);
  expect(start).toHaveBeenCalled();
});
