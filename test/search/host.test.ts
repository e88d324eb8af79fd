import { expect, onTestFinished, test, vi } from 'vitest';
import { searchAll } from '../../src/search/host.js';

const feasible = (value: number, bound: number) => ({ status: 'feasible' as const, value, bound, plan: value });

/** A search on two lanes that the test drives by hand. */
function hosted(deadline?: number) {
  const lanes: { report: Function; shared: unknown[]; ended: boolean }[] = [];
  const stop = new AbortController();
  const start = (_, report) => {
    const lane = { report, shared: [] as unknown[], ended: false };
    lanes.push(lane);
    return { share: (best) => lane.shared.push(best), terminate: () => (lane.ended = true) };
  };
  const search = {
    lanes: 2,
    start: () => feasible(0, 100),
    run: () => Promise.reject(new Error('not on this thread')),
  };
  const job = { id: '', search, threads: { available: 4, start }, deadline, signal: stop.signal, onProgress() {} };
  return { lanes, stop, results: searchAll(job, [{}]) };
}

test("one lane's plan and another's bound make a proof", async () => {
  const { lanes, results } = hosted();
  lanes[0].report({ result: feasible(7, 100), last: false });
  lanes[1].report({ result: feasible(3, 7), last: false });
  expect(await results).toEqual([{ status: 'optimal', value: 7, plan: 7 }]);
  expect(lanes).toMatchObject([
    { shared: [], ended: true },
    { shared: [feasible(7, 100)], ended: true },
  ]);
});

test('stopping keeps the best plan reported', async () => {
  const { lanes, stop, results } = hosted();
  lanes[0].report({ result: feasible(7, 50), last: false });
  stop.abort();
  expect(await results).toEqual([feasible(7, 50)]);
});

test('the deadline ends lanes that never answer', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { lanes, results } = hosted(Date.now() + 5000);
  expect(lanes).toMatchObject([{ ended: false }, { ended: false }]);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await results).toEqual([feasible(0, 100)]);
  expect(lanes.filter(({ ended }) => !ended)).toEqual([]);
});
