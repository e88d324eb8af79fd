import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pause } from '../../../src/judge/running/clock.js';
import { Meter } from '../../../src/judge/running/meter.js';
import type { Usage } from '../../../src/judge/running/process-tree.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** A meter that saw these samples, one second apart. */
function metered(samples: Partial<Usage>[]) {
  const meter = new Meter();
  for (const sample of samples) {
    vi.advanceTimersByTime(1000);
    meter.sample({ cpuSeconds: 0, busy: true, peakKilobytes: 0, heldKilobytes: 0, ...sample });
  }
  return meter;
}

test('waiting for a core does not count', () => {
  expect(metered([{ cpuSeconds: 0.25 }, { cpuSeconds: 0.5 }]).seconds()).toBe(0.5);
});

test('sleeping counts', () => {
  expect(metered([{ busy: false }, { busy: false }, { busy: false }]).seconds()).toBe(2);
});

test('a pause does not count as sleep', () => {
  const meter = metered([{ busy: false }, { busy: false }]);
  vi.spyOn(process, 'kill').mockImplementationOnce(() => Boolean(vi.advanceTimersByTime(60_000)) as true);
  pause();
  meter.sample({ cpuSeconds: 0, busy: false, peakKilobytes: 0, heldKilobytes: 0 });
  expect([meter.seconds(), meter.clockSeconds()]).toEqual([1, 2]);
});

test('threads side by side count once', () => {
  expect(metered([{ cpuSeconds: 2 }, { cpuSeconds: 4 }]).seconds()).toBe(2);
});

test('the memory of several processes adds up only if it lasts', () => {
  const samples = [1024, 4096, 1024, 2048, 2048].map((heldKilobytes) => ({ heldKilobytes, peakKilobytes: 1024 }));
  expect(metered(samples).megabytes()).toBe(2);
});
