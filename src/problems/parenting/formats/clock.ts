import { toHalfWidth } from '../../../text/tidy.js';
import { DAY, WEEK } from '../limits.js';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
/** An optional day, then a time of day, then an optional half of the day. */
const CLOCK = /^(?:(day \d+|[a-z]+)\.?,? (?:at )?)?([\d:.]+|noon|midnight)(?: ?([ap])\.? ?m\.?)?$/;

/** The minutes in `"HH:MM"` or `"HH:MM:00"`, with any number of hours. */
export function readDuration(text: string): number | undefined {
  const match = /^(\d{1,8}):([0-5]\d)(?::00)?$/.exec(toHalfWidth(text).trim());
  return match ? 60 * Number(match[1]) + Number(match[2]) : undefined;
}

/** The minute of the period that a clock time names. A period longer than a day needs the day too. */
export function readClock(text: string, period: number): number | undefined {
  const match = CLOCK.exec(toHalfWidth(text).trim().toLowerCase().replace(/\s+/g, ' '));
  if (!match) return undefined;
  const [, dayName = '', time, half] = match;
  const minute = half ? readTwelveHours(time, half) : readTimeOfDay(time, dayName);
  const day = readDay(dayName, period);
  return minute === undefined || minute > DAY || day === undefined ? undefined : day * DAY + minute;
}

function readTimeOfDay(time: string, dayName: string): number | undefined {
  if (time === 'noon') return DAY / 2;
  // A named day has a midnight at each end.
  return time === 'midnight' && dayName === '' ? 0 : readDuration(time);
}

/** Only beside "am" or "pm" is `2.30` surely no decimal. */
function readTwelveHours(time: string, half: string): number | undefined {
  const match = /^(0?[1-9]|1[0-2])(?:[:.]([0-5]\d)(?::00)?)?$/.exec(time);
  return match ? 60 * (Number(match[1]) % 12) + Number(match[2] ?? 0) + (half === 'p' ? DAY / 2 : 0) : undefined;
}

function readDay(words: string, period: number): number | undefined {
  if (words === '') return period <= DAY ? 0 : undefined;
  const numbered = /^day ([1-9]\d{0,6})$/.exec(words);
  if (numbered) return Number(numbered[1]) - 1;
  const weekday = WEEKDAYS.findIndex((name) => words.length >= 3 && name.toLowerCase().startsWith(words));
  return period === WEEK && weekday >= 0 ? weekday : undefined;
}

export function showDuration(minutes: number): string {
  return `${String(Math.floor(minutes / 60)).padStart(2, '0')}:${String(minutes % 60).padStart(2, '0')}`;
}

/** The name of a day (from 0) of a period longer than a day. */
export function showDay(day: number, period: number): string {
  return period === WEEK ? WEEKDAYS[day].slice(0, 3) : `Day ${day + 1}`;
}

/** A minute of the period as `readClock` reads it. Minutes past the period's end wrap round. */
export function showClock(minute: number, period: number): string {
  const within = minute > period ? minute - period : minute;
  if (period <= DAY) return showDuration(within);
  const day = Math.floor(Math.min(within, period - 1) / DAY);
  return `${showDay(day, period)} ${showDuration(within - day * DAY)}`;
}

export function periodName(period: number): string {
  if (period === DAY) return 'day';
  return period === WEEK ? 'week' : `period of ${period} minutes`;
}
