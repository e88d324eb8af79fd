// A time-out is an endless loop or a slow method. The first is shrunk. The second is measured, since shrinking it would
// wait out the limit at every step, and end at an input that fails only now and then.
import { JuryError } from '../jury-programs.js';
import { countItems } from '../size.js';
import { runTrial } from '../trial.js';
import type { Budget } from './budget.js';
import { isSudden, measureGrowth, type Timing } from './growth.js';
import { type Failure, Shrinker, type ShrinkSetting, SMALL_ITEMS } from './shrinker.js';

export interface TimeOut extends Failure {
  /** Present for a slow method. */
  readonly growth?: readonly Timing[];
}

/** `quickSeconds` is more than the program takes on a small input that it passes. */
export async function shrinkTimeOut(
  found: Failure,
  setting: ShrinkSetting,
  budget: Budget,
  quickSeconds: number,
): Promise<TimeOut> {
  const { contestant, lanes } = setting;
  const { limits } = contestant;
  const measure = (): Promise<Timing[]> =>
    measureGrowth(found.input, { ...setting, examiner: lanes[0].examiner, signal: budget.signal });

  /** Shrinks under a short limit, and holds only the result to the real one. */
  async function impatiently(step: 'cut' | 'shrink', from: Failure): Promise<Failure | undefined> {
    const spare = budget.secondsLeft() - 2 * limits.seconds;
    if (quickSeconds >= limits.seconds || spare <= 0) return new Shrinker(setting)[step](from);
    const impatient = { ...contestant, limits: { ...limits, seconds: quickSeconds } };
    const { input } = await budget.within(spare, (signal) =>
      new Shrinker({ ...setting, contestant: impatient, signal })[step](from),
    );
    if (input === from.input) return from;
    try {
      const trial = await runTrial(contestant, lanes[0], { input }, budget.signal);
      return trial.verdict === 'time-limit' ? { input, trial } : undefined;
    } catch (error) {
      if (budget.signal.aborted || error instanceof JuryError) return undefined;
      throw error;
    }
  }

  const growth = countItems(found.input) > SMALL_ITEMS ? await measure() : undefined;
  const cut = growth && !isSudden(growth, limits.seconds) ? undefined : await impatiently('cut', found);
  if (cut === undefined) return { ...found, growth: growth ?? (await measure()) };
  // What no bold step makes smaller is slow for its size.
  if (cut === found && growth) return { ...found, growth };
  return (await impatiently('shrink', cut)) ?? cut;
}
