import { expect, onTestFinished, test, vi } from 'vitest';
import { after, pause } from '../../../src/judge/running/clock.js';

test('a timer waits out a pause', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  vi.spyOn(process, 'kill').mockImplementationOnce(() => Boolean(vi.advanceTimersByTime(900)) as true);
  const action = vi.fn();
  after(1000, action);
  pause();
  vi.advanceTimersByTime(999);
  expect(action).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(action).toHaveBeenCalledOnce();
});
