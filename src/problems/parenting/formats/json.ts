import * as v from 'valibot';
import { printable, quoted } from '../../../text/printable.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { hasOnly, integerRecords, itemList } from '../../common/json-lists.js';
import { ACTIVITIES, DAY, DEFAULT_NAMES, PERIOD, WEEK } from '../limits.js';
import { findOverlap, type Rota, type Schedule, sortedRota } from '../model.js';
import type { Activity, Carer, Instance, Time } from '../types.js';
import { readClock, readDuration, showClock } from './clock.js';
import { findClash, mergeOwnOverlaps } from './overlaps.js';

const TIMES = ['start', 'end'];

const minutesOrClock = v.union([integer('a number of minutes'), v.string()], 'whole minutes or a time such as "09:30"');
const activitySchema = v.strictObject({ start: minutesOrClock, end: minutesOrClock, label: v.optional(v.string()) });
const carerSchema = v.strictObject({
  name: v.optional(v.string()),
  activities: itemList(
    activitySchema,
    ACTIVITIES,
    (data) => hasOnly(data, TIMES) && isTime(data.start) && isTime(data.end),
  ),
  share: v.optional(minutesOrClock),
});

export const instanceSchema = v.strictObject({
  ...schemaField,
  carers: v.strictTuple([carerSchema, carerSchema], 'exactly two carers'),
  period: v.optional(v.union([whole(PERIOD), v.picklist(['day', 'week'])], 'a number of minutes, "day" or "week"')),
});

export const solutionShape: SolutionShape<number, Schedule> = {
  value: integer('the number of handovers'),
  plan: v.object({ shifts: integerRecords({ carer: 'a carer', start: 'a minute', end: 'a minute' }) }),
};

export function toModel(data: unknown): Rota {
  const { carers, period: length = 'day' } = readJson(instanceSchema, data);
  const period = typeof length === 'number' ? length : { day: DAY, week: WEEK }[length];
  const firstCount = carers[0].activities.length;
  const fieldOf = (index: number): string =>
    index < firstCount ? `carers[0].activities[${index}]` : `carers[1].activities[${index - firstCount}]`;
  const { starts, ends, labels } = readActivities(carers[0].activities.concat(carers[1].activities), period, fieldOf);
  const names = carers.map(({ name }, carer) => printable(name || DEFAULT_NAMES[carer]));
  const listing = { period, shares: sharesOf(carers, period), starts, ends, firstCount, names, labels };
  const asListed = sortedRota(listing);
  if (!findOverlap(asListed)) return asListed;
  const rota = sortedRota(mergeOwnOverlaps(asListed));
  const clash = findClash(listing, rota);
  if (!clash) return rota;
  const [earlier, later] = clash.map((at) => `${showClock(starts[at], period)} to ${showClock(ends[at], period)}`);
  return refuseField(fieldOf(clash[1]), `${later} overlaps ${fieldOf(clash[0])}, ${earlier}: both carers are away`);
}

/** Leaves out whatever is as in the contest. */
export function toInstance({ period, shares, starts, ends, listedAt, firstCount, names, labels }: Rota): Instance {
  const activities = Array<Activity>(listedAt.length);
  for (let rank = 0; rank < listedAt.length; rank++) {
    const activity = { start: starts[rank], end: ends[rank] > period ? ends[rank] - period : ends[rank] };
    const label = labels[listedAt[rank]];
    activities[listedAt[rank]] = label === undefined ? activity : { ...activity, label };
  }
  const [first, second] = [activities.slice(0, firstCount), activities.slice(firstCount)].map((own, carer) => ({
    ...(names[carer] !== DEFAULT_NAMES[carer] && { name: names[carer] }),
    activities: own,
    ...(shares[0] !== shares[1] && { share: shares[carer] }),
  }));
  return { carers: [first, second], ...(period !== DAY && { period }) };
}

function isTime(data: unknown): boolean {
  return Number.isSafeInteger(data) || typeof data === 'string';
}

/** Each start is within the period, and each end after it. */
function readActivities(
  activities: readonly Activity[],
  period: number,
  fieldOf: (index: number) => string,
): Pick<Rota, 'starts' | 'ends' | 'labels'> {
  const minuteOf = (time: Time, index: number, edge: string): number => {
    const minute = typeof time === 'number' ? time : readClock(time, period);
    if (minute !== undefined && minute >= 0 && minute <= period) return minute;
    return refuseField(`${fieldOf(index)}.${edge}`, describeBadTime(time, period));
  };
  const starts = new Int32Array(activities.length);
  const ends = new Int32Array(activities.length);
  const labels: string[] = [];
  for (let index = 0; index < activities.length; index++) {
    const activity = activities[index];
    const start = minuteOf(activity.start, index, 'start');
    const end = minuteOf(activity.end, index, 'end');
    const length = end > start ? end - start : end + period - start;
    if (end === start || length === 0) {
      const found = JSON.stringify(activity.end);
      refuseField(`${fieldOf(index)}.end`, `expected an end that differs from the start, found ${found}`);
    }
    starts[index] = start % period;
    ends[index] = starts[index] + length;
    if (activity.label !== undefined) labels[index] = activity.label;
  }
  return { starts, ends, labels };
}

function describeBadTime(time: Time, period: number): string {
  const text = String(time);
  if (readClock(text, period) === undefined && readClock(text, WEEK) !== undefined) {
    return `${shown(time)} names a weekday, so the instance needs "period": "week"`;
  }
  const range = `"${showClock(0, period)}" to "${showClock(period, period)}", or 0 to ${period} minutes`;
  const seconds = /:\d\d:(?!00)\d\d/.test(text) ? '; a rota has no seconds' : '';
  return `expected a time from ${range}, found ${shown(time)}${seconds}`;
}

function sharesOf(carers: readonly Pick<Carer, 'share'>[], period: number): [number, number] {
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
