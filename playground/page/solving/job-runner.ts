// The work on one input, as one explicit state. All that the page shows of a job follows from that state.
import type { Verdict } from '../../../src/testable.js';
import type { Content } from '../../content.js';
import type { Fault, Job, Order, Progress, Reply, SearchProgress, View } from '../../protocol.js';
import type { WorkerClient } from '../worker-client.js';

export type JobState =
  | Resting
  /** Nothing has been found yet, so Stop abandons it. */
  | { readonly phase: 'working'; readonly doing: string }
  /** Stop keeps the best plan. */
  | { readonly phase: 'searching'; readonly doing: string; readonly search: SearchProgress }
  /** A search is over, and its plan is on the way. Stop does nothing, or that plan would be lost. */
  | { readonly phase: 'finishing' }
  | { readonly phase: 'solved'; readonly view: View }
  /** Solved, and drawing another of its cases. */
  | { readonly phase: 'turning' };

/** The states with no job behind them. In `typing`, one starts as soon as the user pauses. */
type Resting = { readonly phase: 'empty' | 'typing' | 'stopped' } | { readonly phase: 'failed'; readonly fault: Fault };

export class JobRunner {
  state: JobState = { phase: 'empty' };
  private job: Job | undefined;
  private jobsMade = 0;
  private viewsAsked = 0;

  constructor(
    private readonly worker: Pick<WorkerClient, 'ask' | 'cancel' | 'stopSearch'>,
    private readonly onState: (state: JobState) => void,
  ) {}

  get isRunning(): boolean {
    return ['working', 'searching', 'finishing'].includes(this.state.phase);
  }

  /** Drops the job, and whatever was asked about it. */
  rest(state: Resting): void {
    this.dropJob();
    this.enter(state);
  }

  /** Gives nothing if it fails or is stopped. */
  async generate(order: Order<'generate'>): Promise<Content | undefined> {
    this.dropJob();
    this.enter({ phase: 'working', doing: 'Generating' });
    return this.resultOf(await this.worker.ask('generate', order));
  }

  /** Solves, and shows a case or query (from 0). */
  async solve(work: Omit<Job, 'key'>, index: number): Promise<void> {
    this.dropJob();
    this.job = { ...work, key: ++this.jobsMade };
    this.enter({ phase: 'working', doing: 'Starting' });
    await this.show(this.job, index);
  }

  async turnTo(index: number): Promise<void> {
    if (!this.job || this.isRunning) return;
    this.enter({ phase: 'turning' });
    await this.show(this.job, index);
  }

  stop(): void {
    if (this.state.phase === 'working') this.rest({ phase: 'stopped' });
    if (this.state.phase !== 'searching') return;
    this.worker.stopSearch();
    this.enter({ phase: 'finishing' });
  }

  /** Gives nothing if there is no job, or it is dropped meanwhile. */
  async check(answer: Blob): Promise<Reply<Verdict> | undefined> {
    return this.job && this.worker.ask('check', { job: this.job, answer });
  }

  /** The cells of a step of the plan on show. */
  async tell(step: number): Promise<string[] | undefined> {
    const reply = await this.worker.ask('tell', { step });
    return reply && 'result' in reply ? reply.result : undefined;
  }

  private async show(job: Job, index: number): Promise<void> {
    const asked = ++this.viewsAsked;
    const view = this.resultOf(await this.worker.ask('show', { job, index }, (progress) => this.advance(progress)));
    if (view && asked === this.viewsAsked) this.enter({ phase: 'solved', view });
  }

  /** A job only moves forwards, whatever reports were under way when it was told to stop. */
  private advance({ doing, search }: Progress): void {
    const { phase } = this.state;
    if (phase !== 'working' && phase !== 'searching') return;
    if (search) this.enter({ phase: 'searching', doing, search });
    else this.enter(phase === 'working' ? { phase, doing } : { phase: 'finishing' });
  }

  private resultOf<Value>(reply: Reply<Value> | undefined): Value | undefined {
    if (!reply || 'result' in reply) return reply?.result;
    this.rest({ phase: 'failed', fault: reply.fault });
    return undefined;
  }

  private dropJob(): void {
    this.worker.cancel();
    this.job = undefined;
  }

  private enter(state: JobState): void {
    this.state = state;
    this.onState(state);
  }
}
