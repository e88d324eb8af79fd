import { availableParallelism } from 'node:os';
import type { Jury } from '../jury.js';
import { JuryError } from '../jury-programs.js';
import { countItems, isSmaller, type Size, sizeOf } from '../size.js';
import { type Contestant, isFault, runTrial } from '../trial.js';
import type { Budget } from './budget.js';
import { firstFind } from './first-find.js';
import type { Draw, Draws } from './schedule.js';
import { type Failure, isHandy, Shrinker, type ShrinkSetting, SMALL_ITEMS } from './shrinker.js';
import { describeDraw, type Supply } from './supply.js';
import { Tally } from './tally.js';
import { shrinkTimeOut, type TimeOut } from './time-outs.js';

export interface StressOptions {
  readonly startJury: (until: AbortSignal) => Jury;
  readonly supply: Supply;
  readonly contestant: Contestant;
  /** When it ends, so does the run, with what it has. */
  readonly budget: Budget;
}

export interface Counterexample extends TimeOut {
  /** The input that it was shrunk from. */
  readonly origin: { readonly draw: Draw; readonly size: Size };
  /** Whether shrinking came to its own end. */
  readonly settled: boolean;
}

type Find = Counterexample | JuryError;

/** Each lane runs one copy of the program, with all its memory. */
const MOST_LANES = 4;
/** After this share of the budget, a slow program moves on to the kinds that it has not met. */
const SHARE_FOR_SMALL_INPUTS = 0.1;
/** The least number of inputs in which a second failure is sought. */
const DRAWS_PER_RETRY = 400;

const SHARE_FOR_TIDYING = 0.1;
/** Until a failure is handy, others are shrunk in the hope of a smaller one. */
const MOST_RETRIES = 30;
/** When this many other failures end at the size of the smallest, the fault seems to need that size. */
const MOST_TIES = 2;

/** Looks for an input on which a program fails, and shrinks it. */
export class Stress {
  /** May be read at any time. */
  readonly tally = new Tally();

  private readonly lanes: readonly Jury[];

  constructor(private readonly options: StressOptions) {
    const length = Math.min(availableParallelism(), MOST_LANES);
    this.lanes = Array.from({ length }, () => options.startJury(options.budget.signal));
  }

  async run(): Promise<Counterexample | undefined> {
    const { supply, budget } = this.options;
    try {
      const draws = supply.growing(() => budget.shareUsed() > SHARE_FOR_SMALL_INPUTS);
      const first = await this.findFailure(draws, budget.signal);
      if (first instanceof JuryError) throw first;
      if (first === undefined) return undefined;
      this.tally.noteFound(first.origin.draw, budget.seconds());
      this.tally.noteFailure(first.input);
      return await (supply.canShrink() ? this.smallestShrunk(first) : this.smallestDrawn(first));
    } finally {
      budget.close();
      for (const { examiner } of this.lanes) examiner.close();
    }
  }

  private async smallestShrunk(first: Counterexample): Promise<Counterexample> {
    const { budget } = this.options;
    // A large input may take all the time there is, when a small one would soon have failed too.
    const share = first.origin.size.items > SMALL_ITEMS ? 0.5 : 1;
    let best = await budget.within(share * budget.secondsLeft(), (signal) => this.shrink(first, signal));
    for (let retry = 0, ties = 0; retry < MOST_RETRIES && ties < MOST_TIES; retry++) {
      // Every other time-out would be waited out too.
      if (isHandy(best.input) || (best.settled && best.trial.verdict === 'time-limit')) break;
      const seconds = (best.settled ? 1 : 0.25) * budget.secondsLeft();
      const other = await budget.within(seconds, (signal) => this.findAnother(signal));
      if (other === undefined) break;
      const shrunk = await this.shrink(other, budget.signal);
      const gain = countItems(best.input) - countItems(shrunk.input);
      if (gain >= 0) ties = gain === 0 ? ties + 1 : 0;
      if (isSmaller(shrunk.input, best.input)) best = shrunk;
    }
    return best.settled ? best : this.shrink(best, budget.signal);
  }

  private async smallestDrawn(first: Counterexample): Promise<Counterexample> {
    const { signal } = this.options.budget;
    for (let best = first; ; ) {
      const other = await this.findAnother(signal, best.input);
      if (other === undefined) return { ...best, settled: !signal.aborted };
      best = other;
      this.tally.noteFailure(best.input);
    }
  }

  /** The failure in hand stands, whatever becomes of a jury program from here on. */
  private async findAnother(until: AbortSignal, below?: string): Promise<Counterexample | undefined> {
    const draws = this.options.supply.small(Math.max(DRAWS_PER_RETRY, 3 * (this.tally.found?.tried ?? 0)));
    const find = await this.findFailure(draws, until, below);
    if (!(find instanceof JuryError)) return find;
    this.tally.juryError ??= find;
    return undefined;
  }

  /** The earliest failure, the program's or a jury program's. With `below`, only smaller inputs than that are run. */
  private findFailure(draws: Draws, until: AbortSignal, below?: string): Promise<Find | undefined> {
    const { contestant, supply } = this.options;
    return firstFind({
      lanes: this.lanes,
      signal: until,
      next: () => draws.next().value ?? undefined,
      attempt: async (draw, lane, signal): Promise<Find | undefined> => {
        try {
          const input = await supply.make(draw, lane.examiner, signal);
          if (input === undefined || (below !== undefined && !isSmaller(input, below))) return undefined;
          const trial = await runTrial(contestant, lane, { input }, signal);
          const size = sizeOf(input);
          supply.noteTried(draw);
          this.tally.noteTrial(size, trial);
          return isFault(trial.verdict) ? { input, trial, origin: { draw, size }, settled: false } : undefined;
        } catch (error) {
          if (error instanceof JuryError) return error.from(describeDraw(draw));
          throw error;
        }
      },
    });
  }

  private async shrink(found: Counterexample, signal: AbortSignal): Promise<Counterexample> {
    const { contestant, supply, budget } = this.options;
    const { tally, lanes } = this;
    try {
      const setting: ShrinkSetting = {
        contestant,
        lanes,
        subtasks: await supply.confinementOf(found.input, lanes[0].examiner),
        tidyingSeconds: SHARE_FOR_TIDYING * budget.total,
        signal,
        onStep: ({ input }: Failure) => tally.noteFailure(input),
        onJuryError(error) {
          tally.juryError ??= error;
        },
      };
      if (found.trial.verdict !== 'time-limit') {
        const { input, trial } = await new Shrinker(setting).shrink(found);
        return { ...found, input, trial, settled: !signal.aborted };
      }
      const { input, trial, growth } = await shrinkTimeOut(found, setting, budget, tally.quickSeconds());
      return { ...found, input, trial, growth, settled: growth !== undefined || !signal.aborted };
    } catch (error) {
      if (error === budget.signal.reason) return found;
      throw error;
    }
  }
}
