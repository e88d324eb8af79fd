/** Reading the processor's time is a system call, so it is read no more often than this. */
const GRAIN_MS = 0.25;

export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** While `work` runs, `performance.now()` counts this process's CPU time, so a busy machine gives it the same budget. */
export async function onCpuClock<Result>(work: () => Promise<Result>): Promise<Result> {
  const wallClock = performance.now.bind(performance);
  let [readAt, reading] = [-Infinity, 0];
  performance.now = (): number => {
    const now = wallClock();
    if (now - readAt > GRAIN_MS) [readAt, reading] = [now, cpuMs()];
    return reading;
  };
  try {
    return await work();
  } finally {
    performance.now = wallClock;
  }
}
