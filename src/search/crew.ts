// The lanes of a search. They are started once for all instances, and the search goes on with those that do not fail.
import type { Search } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import { bestOfBoth, isOpen } from './best-so-far.js';
import { failureOf, type LaneMessage, type LaneOrder, type LaneReport, LaneServer } from './lane.js';

/** A platform's workers. Each one hands its messages to a `LaneServer`. */
export interface Threads {
  readonly available: number;
  start(onReport: (report: LaneReport) => void): Thread;
}

export interface Thread {
  post(message: LaneMessage): void;
  terminate(): void;
}

type Work = Omit<LaneOrder, 'turn' | 'index' | 'count'>;

interface Turn {
  work: Work;
  readonly busy: Set<Thread>;
  onProgress(best: AnySolution): void;
  end(): void;
}

export class Crew {
  private readonly lanes = new Set<Thread>();
  private turn: Turn | undefined;
  private turns = 0;
  private hasBegun = false;
  private isOnThisThread = false;

  constructor(
    private readonly search: Search<unknown, AnySolution>,
    private readonly threads: Threads,
    private readonly onFailure?: (message: string) => void,
  ) {}

  /** Ends with a proof, when every lane has used its time or failed, or when the crew is dismissed. */
  takeTurn(work: Work, onProgress: (best: AnySolution) => void): Promise<void> {
    return new Promise((end) => {
      this.turn = { work, busy: new Set(), onProgress, end };
      if (this.lanes.size === 0) this.hire();
      this.giveOrders(this.turn);
    });
  }

  dismiss(): void {
    for (const lane of this.lanes) lane.terminate();
    this.lanes.clear();
    this.turn?.end();
  }

  private hire(): void {
    const count = this.isOnThisThread ? 1 : Math.min(this.search.lanes, this.threads.available);
    for (let hired = 0; hired < count; hired++) {
      const onReport = (report: LaneReport): void => this.receive(report, lane);
      const lane = this.isOnThisThread ? new LaneServer(onReport, this.search) : this.startWorker(onReport);
      this.lanes.add(lane);
    }
  }

  /** A worker that cannot be made fails like one that cannot load. */
  private startWorker(onReport: (report: LaneReport) => void): Thread {
    try {
      return this.threads.start(onReport);
    } catch (error) {
      queueMicrotask(() => onReport(failureOf(error)));
      return { post() {}, terminate() {} };
    }
  }

  private giveOrders({ work, busy }: Turn): void {
    this.turns++;
    for (const [index, lane] of [...this.lanes].entries()) {
      busy.add(lane);
      lane.post({ ...work, turn: this.turns, index, count: this.lanes.size });
    }
  }

  private receive(report: LaneReport, from: Thread): void {
    const { turn } = this;
    if (!turn || !this.lanes.has(from)) return;
    if ('failure' in report) return this.goOnWithout(from, report.failure, turn);
    this.hasBegun = true;
    if (report.turn !== this.turns || !report.result) return;
    const best = bestOfBoth(turn.work.best, report.result);
    if (best !== turn.work.best) {
      turn.work = { ...turn.work, best };
      turn.onProgress(best);
      for (const lane of turn.busy) if (lane !== from && isOpen(best)) lane.post({ shared: best });
    }
    if (report.last) turn.busy.delete(from);
    if (!isOpen(best) || turn.busy.size === 0) turn.end();
  }

  /**
   * The other lanes divide the work anew. If no worker could even begin, this thread takes it on; but what killed a
   * worker, such as a lack of memory, could kill this thread too, and the best plan with it.
   */
  private goOnWithout(lane: Thread, failure: string, turn: Turn): void {
    lane.terminate();
    this.lanes.delete(lane);
    turn.busy.delete(lane);
    if (this.hasBegun) this.onFailure?.(failure);
    else if (this.lanes.size === 0 && !this.isOnThisThread) {
      this.isOnThisThread = true;
      this.hire();
    }
    if (this.lanes.size === 0) turn.end();
    else this.giveOrders(turn);
  }
}
