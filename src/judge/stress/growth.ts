// How a program's time grows with the size of its input, measured on ever larger parts of one that it is too slow for.
import type { Examiner } from '../examiner.js';
import { faultOf } from '../running/ending.js';
import { countItems, type Size, sizeOf } from '../size.js';
import type { Contestant } from '../trial.js';

export interface Timing {
  readonly size: Size;
  /** Infinite if it ran out of time. */
  readonly seconds: number;
}

export interface GrowthSetting {
  readonly contestant: Contestant;
  readonly examiner: Examiner;
  readonly subtasks: readonly string[];
  readonly signal: AbortSignal;
}

/** A half is among the boldest of the smaller forms, if there is one. */
const MOST_FORMS = 40;
/** Below this, a difference in time is noise. */
const LEAST_WORK_SECONDS = 0.015;

/** Smallest first, up to the first time-out, so that it costs little more than one run. Empty if the signal aborts. */
export async function measureGrowth(input: string, setting: GrowthSetting): Promise<Timing[]> {
  const { contestant, signal } = setting;
  const { program, limits } = contestant;
  const timings: Timing[] = [];
  try {
    const parts: string[] = [];
    for (let part = await halfOf(input, setting); part; part = await halfOf(part, setting)) parts.unshift(part);
    for (const part of parts) {
      const run = await program.run({ input: part, limits, signal });
      const fault = faultOf(run, limits);
      if (fault?.verdict === 'time-limit') return [...timings, { size: sizeOf(part), seconds: Infinity }];
      if (!fault) timings.push({ size: sizeOf(part), seconds: run.seconds });
    }
  } catch (error) {
    if (signal.aborted) return [];
    throw error;
  }
  return [...timings, { size: sizeOf(input), seconds: Infinity }];
}

async function halfOf(input: string, { examiner, subtasks }: GrowthSetting): Promise<string | undefined> {
  const items = countItems(input);
  for (let position = 0; position < MOST_FORMS; position++) {
    const form = await examiner.ask('smaller', input, { position, fewerItems: false });
    if (form === undefined) break;
    const share = countItems(form.input) / items;
    if (share >= 0.25 && share <= 0.8 && (await examiner.ask('fits', form.input, subtasks))) return form.input;
  }
  return undefined;
}

/** The factor by which the time, without the program's start, grew for each doubling of the size; if that can be told. */
export function factorPerDoubling(timings: readonly Timing[]): number | undefined {
  const start = Math.min(...timings.map(({ seconds }) => seconds));
  const least = Math.max(LEAST_WORK_SECONDS, start / 2);
  const telling = timings.filter(({ seconds }) => Number.isFinite(seconds) && seconds - start >= least).slice(-3);
  if (telling.length < 2) return undefined;
  const [first, last] = [telling[0], telling[telling.length - 1]];
  return ((last.seconds - start) / (first.seconds - start)) ** (1 / Math.log2(last.size.items / first.size.items));
}

/** Whether the time-out came more abruptly than a cubic method's would, as an endless loop's does. */
export function isSudden(timings: readonly Timing[], limitSeconds: number): boolean {
  if (timings.length < 2) return true;
  const [passed, failed] = timings.slice(-2);
  const start = Math.min(...timings.map(({ seconds }) => seconds));
  const work = Math.max(passed.seconds - start, LEAST_WORK_SECONDS);
  return start + work * (failed.size.items / passed.size.items) ** 3 < limitSeconds;
}
