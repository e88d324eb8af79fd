/** What a task yields when it can go on only after the event loop has run. */
export const WAITING = 'waiting';
export type Pause = typeof WAITING | void;

/** A method at work. It yields often, and keeps its results in what it was given. */
export type Task = Generator<Pause, void>;

export interface Job {
  readonly task: Task;
  /** Its part of the time, against the other jobs' shares. It is read at each turn. */
  readonly share: number;
  /** Until this `performance.now()` time, it gets a turn only if no other job is left. */
  readonly begins?: number;
}

const TURN_MS = 4;
/** A timer costs a millisecond or more, so the event loop is not let in after every turn. */
const BUSY_MS = 40;

/** Shares one thread between a task and the event loop, until it ends or a `performance.now()` time has come. */
export async function runUntil(deadline: number, signal: AbortSignal | undefined, task: Task): Promise<void> {
  let restedAt = performance.now();
  try {
    while (!signal?.aborted && performance.now() < deadline) {
      const step = task.next();
      if (step.done) return;
      if (step.value !== WAITING && performance.now() - restedAt < BUSY_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      restedAt = performance.now();
    }
  } finally {
    task.return();
  }
}

/** Gives the jobs turns until all have ended, and yields after each turn. It closes them if it is closed. */
export function* interleave(jobs: readonly Job[]): Task {
  const running = new Set(jobs.map((job) => ({ job, spent: 0 })));
  try {
    while (running.size > 0) {
      const began = performance.now();
      const placeOf = ({ job, spent }: { job: Job; spent: number }): number =>
        began < (job.begins ?? 0) ? Infinity : spent;
      const next = [...running].reduce((neediest, other) => (placeOf(other) < placeOf(neediest) ? other : neediest));
      const step = takeTurn(next.job.task, began + TURN_MS);
      if (step.done) running.delete(next);
      // Waiting is charged too, or a download that hangs would keep every turn for itself.
      next.spent += (performance.now() - began) / next.job.share + (step.value === WAITING ? TURN_MS : 0);
      yield step.value;
    }
  } finally {
    for (const { task } of jobs) task.return();
  }
}

function takeTurn(task: Task, until: number): IteratorResult<Pause, void> {
  for (;;) {
    const step = task.next();
    if (step.done || step.value === WAITING || performance.now() >= until) return step;
  }
}

/** Runs some steps until a `performance.now()` time. Their result, if they got to it; otherwise they can go on later. */
export function* until<Yield, Result>(
  time: number,
  steps: Generator<Yield, Result>,
): Generator<Yield, Result | undefined> {
  while (performance.now() < time) {
    const step = steps.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}

const LEAST_PAUSE_MS = 20;
const PAUSE_FACTOR = 8;

/** Spaces out a chore whose cost grows with the plan, so that it cannot starve the search. */
export class Pacer {
  private quietUntil = 0;

  constructor(private readonly deadline: number) {}

  /** `chore` says whether it had anything to do. It is due once more while there is just time to finish it. */
  ifDue(chore: () => boolean): void {
    const began = performance.now();
    if (began < this.quietUntil || !chore()) return;
    const now = performance.now();
    const lastChance = this.deadline - 3 * (now - began);
    this.quietUntil = now + Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (now - began));
    if (now < lastChance) this.quietUntil = Math.min(this.quietUntil, lastChance);
  }
}
