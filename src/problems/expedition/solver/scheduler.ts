/** A method at work. It yields often, and keeps its results in the `Incumbent` that it was given. */
export type Task = Generator<void, void> | AsyncGenerator<void, void>;

export interface Job {
  readonly task: Task;
  /** Its part of the time, against the other jobs' shares. It is read at each turn. */
  readonly share: number;
}

const TURN_MS = 4;
/** A timer costs a millisecond or more, so the event loop is not let in after every turn. */
const BUSY_MS = 40;

/** Shares one thread between tasks and the event loop, until a deadline. */
export class Scheduler {
  private restedAt = performance.now();

  /** `deadline` is a `performance.now()` time. */
  constructor(
    private readonly deadline: number,
    private readonly signal?: AbortSignal,
  ) {}

  get secondsLeft(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.deadline - performance.now()) / 1000;
  }

  /** The result of one computation, or nothing if time runs out first. */
  async complete<Result>(steps: Generator<void, Result>): Promise<Result | undefined> {
    while (this.secondsLeft > 0) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.needsRest) await this.rest();
    }
    return undefined;
  }

  /** Gives the jobs turns until all have ended, time runs out, or `isDone`, which is asked after each turn, says so. */
  async interleave(jobs: readonly Job[], isDone: () => boolean): Promise<void> {
    const running = new Set(jobs.map((job) => ({ job, spent: 0 })));
    while (running.size > 0 && !isDone() && this.secondsLeft > 0) {
      const next = [...running].reduce((neediest, other) => (other.spent < neediest.spent ? other : neediest));
      const began = performance.now();
      if (await takeTurn(next.job.task, began + TURN_MS)) running.delete(next);
      next.spent += (performance.now() - began) / next.job.share;
      if (this.needsRest) await this.rest();
    }
  }

  private get needsRest(): boolean {
    return performance.now() - this.restedAt > BUSY_MS;
  }

  private async rest(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.restedAt = performance.now();
  }
}

/** Returns whether the task has ended. */
async function takeTurn(task: Task, until: number): Promise<boolean> {
  do {
    const step = task.next();
    if ((step instanceof Promise ? await step : step).done) return true;
  } while (performance.now() < until);
  return false;
}
