import { availableParallelism } from 'node:os';
import type { InputKind } from '../../testable.js';
import type { Examiner } from '../examiner.js';
import { type Contestant, runTrial } from '../trial.js';
import { countNumbers } from './candidates.js';
import { firstFind } from './first-find.js';
import { type Draw, Schedule } from './schedule.js';
import { type Failure, isSmaller, Shrinker } from './shrinker.js';

export interface StressOptions {
  readonly startExaminer: (until: AbortSignal) => Examiner;
  readonly kinds: readonly InputKind[];
  readonly contestant: Contestant;
  readonly budgetSeconds: number;
  readonly seed: number;
  /** Aborting ends the run with what it has. */
  readonly signal: AbortSignal;
}

export interface Counterexample extends Failure {
  /** The generated input that it was shrunk from. */
  readonly origin: { readonly kind: string; readonly seed: number; readonly numbers: number };
  /** Whether shrinking came to its own end. */
  readonly settled: boolean;
}

/** An input of this size can be worked through by hand. */
const FEW_NUMBERS = 30;
/** Each lane runs one copy of the program, with all its memory. */
const MOST_LANES = 4;
/** How many more failures are shrunk in the hope of a few numbers. */
const MOST_RETRIES = 30;
/** An input of this size shrinks soon, and a time-out on it is an endless loop rather than a slow method. */
const SMALL_NUMBERS = 200;

/** Looks for an input on which a program fails, and shrinks it. Its public fields may be read at any time. */
export class Stress {
  /** Generated inputs on which the program got a verdict. */
  tried = 0;
  secondsToFind: number | undefined;
  /** The size of the smallest failing input so far. */
  fewestNumbers = Infinity;

  private readonly startedAt = performance.now();
  private readonly ended = new AbortController();
  private readonly examiners: readonly Examiner[];
  /** The longest that the program took to pass a small input. */
  private slowestPass = 0;

  constructor(private readonly options: StressOptions) {
    const lanes = Math.min(availableParallelism(), MOST_LANES);
    this.examiners = Array.from({ length: lanes }, () => options.startExaminer(this.ended.signal));
  }

  seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  secondsLeft(): number {
    return Math.max(this.options.budgetSeconds - this.seconds(), 0);
  }

  async run(): Promise<Counterexample | undefined> {
    const end = (): void => this.ended.abort();
    const timer = setTimeout(end, 1000 * this.options.budgetSeconds);
    this.options.signal.addEventListener('abort', end);
    try {
      this.options.signal.throwIfAborted();
      return await this.smallestFailure();
    } finally {
      clearTimeout(timer);
      for (const examiner of this.examiners) examiner.close();
    }
  }

  private async smallestFailure(): Promise<Counterexample | undefined> {
    const schedule = new Schedule(this.options.kinds, this.options.seed);
    const first = await this.findFailure(schedule.growing(), this.ended.signal);
    if (first === undefined) return undefined;
    this.secondsToFind = this.seconds();
    // A large input may take all the time there is, when a small one would soon have failed too.
    const share = first.origin.numbers > SMALL_NUMBERS ? 0.5 : 1;
    let best = await this.within(share * this.secondsLeft(), (signal) => this.shrink(first, signal));
    for (let retry = 0; retry < MOST_RETRIES && countNumbers(best.input) > FEW_NUMBERS; retry++) {
      const seconds = (best.settled ? 1 : 0.5) * this.secondsLeft();
      const other = await this.within(seconds, (signal) => this.findFailure(schedule.small(), signal));
      if (other === undefined) break;
      const shrunk = await this.shrink(other, this.ended.signal);
      if (isSmaller(shrunk, best)) best = shrunk;
    }
    return best.settled ? best : this.shrink(best, this.ended.signal);
  }

  /** Gives `work` a signal that aborts after `seconds`, or with the whole run. */
  private async within<Result>(seconds: number, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const lapsed = new AbortController();
    const timer = setTimeout(() => lapsed.abort(), 1000 * seconds);
    try {
      return await work(AbortSignal.any([this.ended.signal, lapsed.signal]));
    } finally {
      clearTimeout(timer);
    }
  }

  private findFailure(draws: Generator<Draw, void>, until: AbortSignal): Promise<Counterexample | undefined> {
    const { contestant } = this.options;
    return firstFind({
      lanes: this.examiners,
      signal: until,
      next: () => draws.next().value ?? undefined,
      attempt: async ({ kind, seed }, lane, signal) => {
        const input = await lane.ask('generate', kind, seed);
        const trial = await runTrial(contestant, lane, { input }, signal);
        this.tried++;
        const numbers = countNumbers(input);
        if (trial.verdict === 'accepted') {
          if (numbers <= SMALL_NUMBERS) this.slowestPass = Math.max(this.slowestPass, trial.run.seconds);
          return undefined;
        }
        const origin = { kind, seed, numbers };
        return { input, trial, origin, settled: false };
      },
    });
  }

  private async shrink(found: Counterexample, signal: AbortSignal): Promise<Counterexample> {
    const endless = found.trial.verdict === 'time-limit' && countNumbers(found.input) <= SMALL_NUMBERS;
    const { input, trial } =
      (endless && (await this.shrinkEndlessLoop(found))) ||
      (await this.shrinkAs(this.options.contestant, found, signal));
    return { ...found, input, trial, settled: !signal.aborted };
  }

  /** Waiting out the whole limit at every step would use up the budget, so only the result is held to it. */
  private async shrinkEndlessLoop(found: Failure): Promise<Failure | undefined> {
    const { contestant } = this.options;
    const seconds = Math.max(0.25, 3 * this.slowestPass);
    const spare = this.secondsLeft() - 2 * contestant.limits.seconds;
    if (seconds >= contestant.limits.seconds || spare <= 0) return undefined;
    const impatient = { ...contestant, limits: { ...contestant.limits, seconds } };
    const { input } = await this.within(spare, (signal) => this.shrinkAs(impatient, found, signal));
    try {
      const trial = await runTrial(contestant, this.examiners[0], { input }, this.ended.signal);
      return trial.verdict === 'time-limit' ? { input, trial } : undefined;
    } catch (error) {
      if (this.ended.signal.aborted) return undefined;
      throw error;
    }
  }

  private shrinkAs(contestant: Contestant, found: Failure, signal: AbortSignal): Promise<Failure> {
    const note = ({ input }: Failure): void => {
      this.fewestNumbers = Math.min(this.fewestNumbers, countNumbers(input));
    };
    note(found);
    return new Shrinker(contestant, this.examiners, signal, note).shrink(found);
  }
}
