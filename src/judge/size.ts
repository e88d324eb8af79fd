// How large an input is, whatever its problem.
import { counted } from '../text/wording.js';

export interface Size {
  readonly words: number;
  /** How many of the words are numbers. */
  readonly numbers: number;
  /** The size as a reader feels it: one for each number, and one for each character of any other word. */
  readonly items: number;
  /** The length of the longest whole number. */
  readonly digits: number;
}

/** A longer run of digits is a string, or a number that must be handled as one. */
const MOST_DIGITS = 20;
const [SPACE, ZERO, NINE, POINT, MINUS, PLUS] = Array.from(' 09.-+', (mark) => mark.charCodeAt(0));

export function sizeOf(input: string): Size {
  const size = { words: 0, numbers: 0, items: 0, digits: 0 };
  for (let at = 0; at < input.length; at++) {
    const start = at;
    let [digits, marks] = [0, 0];
    for (let code = input.charCodeAt(at); code > SPACE; code = input.charCodeAt(++at)) {
      if (code >= ZERO && code <= NINE) digits++;
      else if (code === POINT || code === MINUS || code === PLUS) marks++;
    }
    if (at === start) continue;
    const isNumber = digits > 0 && digits <= MOST_DIGITS && digits + marks === at - start;
    size.words++;
    size.items += isNumber ? 1 : at - start;
    if (!isNumber) continue;
    size.numbers++;
    size.digits = Math.max(size.digits, digits);
  }
  return size;
}

export function countItems(input: string): number {
  return sizeOf(input).items;
}

export function isSmaller(input: string, other: string): boolean {
  return (countItems(input) - countItems(other) || input.length - other.length) < 0;
}

/** `7 numbers`; with a few short words among them, `9 words`; with long ones, `1 number and 5,000 characters`. */
export function describeSize({ words, numbers, items }: Size): string {
  if (numbers === words) return counted(numbers, 'number');
  if (items <= 2 * words) return counted(words, 'word');
  return numbers === 0
    ? counted(items, 'character')
    : `${counted(numbers, 'number')} and ${counted(items - numbers, 'character')}`;
}
