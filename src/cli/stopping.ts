// Stopping a search on the command line.
import type { Feasible, Unknown } from '../problems/common/solution.js';
import { printError } from './streams.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Until `release`, Ctrl-C and SIGTERM abort the signal instead of ending the process. */
export function catchStopSignals(): { readonly signal: AbortSignal; release(): void } {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  for (const name of SIGNALS) process.on(name, abort);
  return {
    signal: stop.signal,
    release() {
      for (const name of SIGNALS) process.off(name, abort);
    },
  };
}

/** The statement's output has no place to say that a search was cut short. */
export function warnOfStop(best: Feasible<unknown> | Unknown, which = ''): void {
  const reached = best.status === 'feasible' ? `${best.value} is not proved optimal` : 'it found no plan';
  printError(`bestplan: ${which}the search was stopped, and ${reached}; the bound is ${best.bound}\n`);
}
