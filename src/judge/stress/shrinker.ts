import { createHash } from 'node:crypto';
import type { Jury } from '../jury.js';
import { JuryError } from '../jury-programs.js';
import { countItems, sizeOf } from '../size.js';
import { type Contestant, runTrial, type Trial } from '../trial.js';
import type { Candidate } from './candidates.js';
import { firstFind } from './first-find.js';

/** An input on which the program fails. */
export interface Failure {
  readonly input: string;
  readonly trial: Trial;
}

export interface ShrinkSetting {
  readonly contestant: Contestant;
  /** One for each copy of the program that may run at once. */
  readonly lanes: readonly Jury[];
  /** Every input must belong to these. */
  readonly subtasks: readonly string[];
  /** How long the values of a handy input may be lowered, which only makes them easier to read. */
  readonly tidyingSeconds: number;
  readonly signal: AbortSignal;
  onStep(failure: Failure): void;
  /** A smaller input is passed over if the reference or the checker fails on it: it may break a promise of the statement. */
  onJuryError(error: JuryError): void;
}

/** An input of this size shrinks soon, and can be shown whole. */
export const SMALL_ITEMS = 200;

/** Whether an input is so small that a smaller one would be no easier to follow. */
export function isHandy(input: string): boolean {
  const { words, items } = sizeOf(input);
  return words <= 12 && items <= 30;
}

/** Lowering values is given up after this many runs in which no item could be dropped. */
function patienceFor(input: string): number {
  return Math.min(60 + 15 * countItems(input), 400);
}

/** How one pass goes through the smaller forms. */
interface Pass {
  readonly fewerItems: boolean;
  /** After this many misses in a row, all of one boldness, it moves on to the next boldness. */
  readonly mostAlike: number;
}

/** Where a fault needs a certain size, this comes to it as a binary search would. */
const HASTY: Pass = { fewerItems: true, mostAlike: 2 };

/** Makes a failure smaller, through valid inputs that keep its verdict. Once the signal aborts, it gives what it has. */
export class Shrinker {
  /** Digests of the inputs that gave another verdict. */
  private readonly useless = new Set<string>();
  private runsWithoutGain = 0;
  private gainedAt = performance.now();

  constructor(private readonly setting: ShrinkSetting) {}

  /** Only the steps that gain most for each run. */
  async cut(failure: Failure): Promise<Failure> {
    return this.sweep(await this.cutToCase(failure), HASTY);
  }

  /** Ends where no step helps. */
  async shrink(failure: Failure): Promise<Failure> {
    let current = await this.cut(failure);
    for (;;) {
      const mostAlike = countItems(current.input) > SMALL_ITEMS ? 16 : Infinity;
      // Each item dropped saves the many runs that would lower it, so dropping goes first.
      const dropped = await this.sweep(current, { fewerItems: true, mostAlike });
      current = await this.sweep(dropped, { fewerItems: false, mostAlike });
      if (current === dropped) return current;
    }
  }

  private async cutToCase(failure: Failure): Promise<Failure> {
    const { wrongCase } = failure.trial;
    if (wrongCase === undefined) return failure;
    let inputs: string[] | undefined;
    const step = await this.firstStep(failure, Infinity, async (lane) => {
      inputs ??= await lane.examiner.ask('aroundCase', failure.input, wrongCase);
      const input = inputs.shift();
      return input === undefined ? undefined : { input, position: 0, boldness: 0 };
    });
    return step ?? failure;
  }

  /**
   * One pass through the smaller forms. After a success it goes on from the same place, since what came before has
   * just failed. Successes in a row mean that its steps are too timid, so it backs up ever further to bolder ones.
   */
  private async sweep(failure: Failure, pass: Pass): Promise<Failure> {
    let current = failure;
    for (let position = 0, streak = 0; ; ) {
      const step = await this.nextStep(current, position, pass);
      if (step === undefined) return current;
      if (countItems(step.input) < countItems(current.input)) {
        this.runsWithoutGain = 0;
        this.gainedAt = performance.now();
      }
      current = step;
      streak = step.misses === 0 ? streak + 1 : 0;
      position = Math.max(step.position - (2 ** streak - 1), 0);
    }
  }

  private async nextStep(current: Failure, start: number, { fewerItems, mostAlike }: Pass): Promise<Step | undefined> {
    const patience = fewerItems ? Infinity : patienceFor(current.input) - this.runsWithoutGain;
    const isTidying = !fewerItems && isHandy(current.input);
    const missedBefore = this.useless.size;
    let position = start;
    const step = await this.firstStep(current, patience, async (lane, offers) => {
      if (isTidying && performance.now() - this.gainedAt > 1000 * this.setting.tidyingSeconds) return undefined;
      const last = offers.slice(-mostAlike);
      const boldness = last.at(0)?.boldness;
      const isStale = last.length === mostAlike && boldness !== 0 && last.every((one) => one.boldness === boldness);
      const pastBoldness = isStale ? boldness : undefined;
      const candidate = await lane.examiner.ask('smaller', current.input, { position, fewerItems, pastBoldness });
      if (candidate) position = candidate.position + 1;
      return candidate;
    });
    if (!fewerItems) this.runsWithoutGain += this.useless.size - missedBefore + 1;
    return step;
  }

  /** The first of at most `patience` new and valid candidates that fails as `current` does. */
  private async firstStep(current: Failure, patience: number, propose: Propose): Promise<Step | undefined> {
    const { lanes, signal, subtasks } = this.setting;
    const offers: Offered[] = [];
    const step = await firstFind({
      lanes,
      signal,
      next: async (lane): Promise<Offer | undefined> => {
        while (offers.length < patience && !signal.aborted) {
          const candidate = await propose(lane, offers);
          if (candidate === undefined) break;
          const digest = digestOf(candidate.input);
          const isKnown = this.useless.has(digest) || offers.some((offer) => offer.digest === digest);
          if (isKnown || candidate.input === current.input) continue;
          if (!(await lane.examiner.ask('fits', candidate.input, subtasks))) continue;
          return { ...candidate, misses: offers.push({ digest, boldness: candidate.boldness }) - 1 };
        }
        return undefined;
      },
      attempt: (offer, lane, until) => this.attempt(offer, current.trial, lane, until),
    });
    // Runs that other lanes began after the winning one leave no trace, or the result would depend on timing.
    for (const { digest } of offers.slice(0, step?.misses)) this.useless.add(digest);
    if (step) this.setting.onStep(step);
    return step;
  }

  private async attempt(offer: Offer, { verdict }: Trial, lane: Jury, signal: AbortSignal): Promise<Step | undefined> {
    try {
      const test = { input: offer.input, insist: verdict === 'wrong-answer' };
      const trial = await runTrial(this.setting.contestant, lane, test, signal);
      return trial.verdict === verdict ? { ...offer, trial } : undefined;
    } catch (error) {
      if (!(error instanceof JuryError)) throw error;
      this.setting.onJuryError(error);
      return undefined;
    }
  }
}

/** `misses`: how many candidates were tried before it since the last success. */
type Offer = Candidate & { readonly misses: number };
type Step = Offer & Failure;
type Offered = Pick<Candidate, 'boldness'> & { readonly digest: string };
type Propose = (lane: Jury, offers: readonly Offered[]) => Promise<Candidate | undefined>;

function digestOf(input: string): string {
  return createHash('sha256').update(input).digest('base64');
}
