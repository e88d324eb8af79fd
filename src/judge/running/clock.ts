let pausedMilliseconds = 0;

/** Milliseconds on a clock that stands still during Ctrl-Z. */
export function now(): number {
  return performance.now() - pausedMilliseconds;
}

/** Stops this process, and returns when a shell lets it go on. */
export function pause(): void {
  const from = performance.now();
  process.kill(process.pid, 'SIGSTOP');
  pausedMilliseconds += performance.now() - from;
}
