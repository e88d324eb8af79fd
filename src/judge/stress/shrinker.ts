import { createHash } from 'node:crypto';
import type { Examiner } from '../examiner.js';
import { type Contestant, runTrial, type Trial } from '../trial.js';
import { type Candidate, countNumbers } from './candidates.js';
import { firstFind } from './first-find.js';

/** An input on which the program fails. */
export interface Failure {
  readonly input: string;
  readonly trial: Trial;
}

/** Lowering values is given up after this many runs in which no number could be dropped. */
const PATIENCE = 400;

/** Makes a failure smaller, through valid inputs that keep its verdict. */
export class Shrinker {
  /** Digests of the inputs that gave another verdict. */
  private readonly useless = new Set<string>();
  private runsWithoutGain = 0;

  constructor(
    private readonly contestant: Contestant,
    private readonly examiners: readonly Examiner[],
    private readonly signal: AbortSignal,
    private readonly onStep: (failure: Failure) => void,
  ) {}

  /** Ends where no step helps, or with the smallest so far when the signal aborts. */
  async shrink(failure: Failure): Promise<Failure> {
    let current = failure;
    for (;;) {
      // Each number dropped saves the many runs that would lower it, so dropping goes first.
      const dropped = await this.sweep(current, true);
      current = await this.sweep(dropped, false);
      if (current === dropped) return current;
    }
  }

  /**
   * One pass through the smaller forms. After a success it goes on from the same place, since what came before has
   * just failed. Successes in a row mean that its steps are too timid, so it backs up ever further to bolder ones.
   */
  private async sweep(failure: Failure, fewerNumbers: boolean): Promise<Failure> {
    let current = failure;
    for (let position = 0, streak = 0; ; ) {
      const step = await this.nextStep(current, position, fewerNumbers);
      if (step === undefined) return current;
      if (countNumbers(step.input) < countNumbers(current.input)) this.runsWithoutGain = 0;
      current = step;
      this.onStep(current);
      streak = step.misses === 0 ? streak + 1 : 0;
      position = Math.max(step.position - (2 ** streak - 1), 0);
    }
  }

  private async nextStep(current: Failure, start: number, fewerNumbers: boolean): Promise<Step | undefined> {
    const patience = fewerNumbers ? Infinity : PATIENCE - this.runsWithoutGain;
    const offered: string[] = [];
    let position = start;
    const step = await firstFind({
      lanes: this.examiners,
      signal: this.signal,
      next: async (lane): Promise<Offer | undefined> => {
        while (offered.length < patience && !this.signal.aborted) {
          const candidate = await lane.ask('smaller', current.input, position, fewerNumbers);
          if (candidate === undefined) break;
          position = candidate.position + 1;
          const digest = digestOf(candidate.input);
          if (candidate.input === current.input || this.useless.has(digest) || offered.includes(digest)) continue;
          if (await lane.ask('isValid', candidate.input)) return { ...candidate, misses: offered.push(digest) - 1 };
        }
        return undefined;
      },
      attempt: async (offer, lane, signal) => {
        const trial = await runTrial(this.contestant, lane, { input: offer.input }, signal);
        return trial.verdict === current.trial.verdict ? { ...offer, trial } : undefined;
      },
    });
    // Runs that other lanes began after the winning one leave no trace, or the result would depend on timing.
    const missed = offered.slice(0, step?.misses);
    for (const digest of missed) this.useless.add(digest);
    if (!fewerNumbers) this.runsWithoutGain += missed.length + 1;
    return step;
  }
}

/** `misses`: how many candidates were tried before it since the last success. */
type Offer = Candidate & { readonly misses: number };
type Step = Offer & Failure;

function digestOf(input: string): string {
  return createHash('sha256').update(input).digest('base64');
}

export function isSmaller(a: Failure, b: Failure): boolean {
  return (countNumbers(a.input) - countNumbers(b.input) || a.input.length - b.input.length) < 0;
}
