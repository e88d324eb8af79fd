import * as v from 'valibot';
import { printable, quoted } from '../../../text/printable.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { ACTIVITIES, DAY, DEFAULT_NAMES, PERIOD, WEEK } from '../limits.js';
import { findOverlap, type Rota, sortedRota } from '../model.js';
import type { Activity, Instance, Plan, Time } from '../types.js';
import { readClock, readDuration, showClock } from './clock.js';

const minutesOrClock = v.union([integer('a number of minutes'), v.string()], 'whole minutes or a time such as "09:30"');
const activitySchema = v.strictObject({ start: minutesOrClock, end: minutesOrClock, label: v.optional(v.string()) });
const carerSchema = v.strictObject({
  name: v.optional(v.string()),
  activities: list(activitySchema, ACTIVITIES),
  share: v.optional(minutesOrClock),
});

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  carers: v.strictTuple([carerSchema, carerSchema], 'exactly two carers'),
  period: v.optional(v.union([whole(PERIOD), v.picklist(['day', 'week'])], 'a number of minutes, "day" or "week"')),
});

const shiftSchema = v.object({ carer: integer('a carer'), start: integer('a minute'), end: integer('a minute') });

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the number of handovers'),
  plan: v.object({ shifts: v.array(shiftSchema) }),
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  toModel(instance);
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Rota {
  const { carers, period: length = 'day' } = readJson(instanceSchema, data);
  const period = typeof length === 'number' ? length : { day: DAY, week: WEEK }[length];
  const firstCount = carers[0].activities.length;
  const fieldOf = (index: number): string =>
    index < firstCount ? `carers[0].activities[${index}]` : `carers[1].activities[${index - firstCount}]`;
  const spans = carers
    .flatMap(({ activities }) => activities)
    .map((activity, index) => spanOf(activity, period, fieldOf(index)));
  const rota = sortedRota({
    period,
    firstCount,
    shares: sharesOf(carers, period),
    starts: Int32Array.from(spans, ([start]) => start),
    ends: Int32Array.from(spans, ([, end]) => end),
  });
  const overlap = findOverlap(rota);
  if (overlap) {
    const [earlier, later] = overlap.map((index) => spans[index].map((time) => showClock(time, period)).join(' to '));
    refuseField(fieldOf(overlap[1]), `${later} overlaps ${fieldOf(overlap[0])}, ${earlier}`);
  }
  return rota;
}

export function toInstance(rota: Rota): Instance {
  const activities: Activity[] = Array.from({ length: rota.listedAt.length });
  rota.listedAt.forEach((index, rank) => {
    activities[index] = { start: rota.starts[rank], end: rota.ends[rank] };
  });
  return {
    carers: [{ activities: activities.slice(0, rota.firstCount) }, { activities: activities.slice(rota.firstCount) }],
  };
}

/** The carers' names, fit to print. */
export function namesOf({ carers }: Instance): string[] {
  return carers.map(({ name }, carer) => printable(name || DEFAULT_NAMES[carer]));
}

/** The start within the period, and the end after it. */
function spanOf(activity: Activity, period: number, field: string): [number, number] {
  const start = minuteOf(activity.start, period, `${field}.start`);
  const end = minuteOf(activity.end, period, `${field}.end`);
  const length = end > start ? end - start : end + period - start;
  if (end === start || length === 0) {
    refuseField(`${field}.end`, `expected an end that differs from the start, found ${JSON.stringify(activity.end)}`);
  }
  return [start % period, (start % period) + length];
}

function minuteOf(time: Time, period: number, field: string): number {
  const minute = typeof time === 'number' ? time : readClock(time, period);
  if (minute !== undefined && minute >= 0 && minute <= period) return minute;
  const clocks = `"${showClock(0, period)}" to "${showClock(period, period)}"`;
  return refuseField(field, `expected a time from ${clocks}, or 0 to ${period} minutes, found ${shown(time)}`);
}

function sharesOf(carers: Instance['carers'], period: number): [number, number] {
  const [first, second] = carers.map(({ share }, carer) => {
    if (share === undefined) return undefined;
    const minutes = typeof share === 'number' ? share : readDuration(share);
    if (minutes !== undefined && minutes >= 0 && minutes <= period) return minutes;
    return refuseField(`carers[${carer}].share`, `expected 0 to ${period} minutes or "HH:MM", found ${shown(share)}`);
  });
  const share = first ?? (second === undefined ? period / 2 : period - second);
  if (!Number.isInteger(share)) refuseField('period', `${period} minutes cannot be halved; give a carer a share`);
  if (second !== undefined && share + second !== period) {
    refuseField(
      'carers[1].share',
      `expected the ${period - share} minutes that the first share leaves, found ${second}`,
    );
  }
  return [share, period - share];
}

function shown(time: Time): string {
  return typeof time === 'number' ? String(time) : quoted(time);
}
