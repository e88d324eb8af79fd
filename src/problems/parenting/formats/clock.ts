import { DAY, WEEK } from '../limits.js';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** The minutes in `"HH:MM"`, with any number of hours. */
export function readDuration(text: string): number | undefined {
  const match = /^(\d{1,8}):([0-5]\d)$/.exec(text.trim());
  return match ? 60 * Number(match[1]) + Number(match[2]) : undefined;
}

/** The minute of the period that a clock time names. A period longer than a day needs the day too. */
export function readClock(text: string, period: number): number | undefined {
  const words = text.trim().toLowerCase().split(/\s+/);
  const minute = readDuration(words.pop() ?? '');
  const day = readDay(words.join(' '), period);
  return minute === undefined || minute > DAY || day === undefined ? undefined : day * DAY + minute;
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
