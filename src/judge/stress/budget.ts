import { after, now } from '../running/clock.js';

/** The time of one run of `stress`, as signals. */
export class Budget {
  /** Aborts when the time is up, or on an interruption. */
  readonly signal: AbortSignal;

  private readonly startedAt = now();
  private readonly ended = new AbortController();
  private readonly cancel: () => void;

  constructor(
    readonly total: number,
    interruption: AbortSignal,
  ) {
    const end = (): void => this.ended.abort();
    this.signal = this.ended.signal;
    this.cancel = after(1000 * total, end);
    interruption.addEventListener('abort', end);
    if (interruption.aborted) end();
  }

  seconds(): number {
    return (now() - this.startedAt) / 1000;
  }

  secondsLeft(): number {
    return Math.max(this.total - this.seconds(), 0);
  }

  shareUsed(): number {
    return this.seconds() / this.total;
  }

  /** Gives `work` a signal that aborts after `seconds`, or with the whole run. */
  async within<Result>(seconds: number, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const lapsed = new AbortController();
    const cancel = after(1000 * seconds, () => lapsed.abort());
    try {
      return await work(AbortSignal.any([this.signal, lapsed.signal]));
    } finally {
      cancel();
    }
  }

  close(): void {
    this.cancel();
  }
}
