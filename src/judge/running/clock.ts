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

/** `setTimeout` by this clock. Gives the function that cancels it. */
export function after(milliseconds: number, action: () => void): () => void {
  const due = now() + milliseconds;
  const check = (): void => {
    if (now() >= due) action();
    else timer = setTimeout(check, due - now());
  };
  let timer = setTimeout(check, milliseconds);
  return () => clearTimeout(timer);
}
