import { toHalfWidth } from '../../text/tidy.js';
import { type Whole, whole } from '../language/whole.js';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;
/** How strict validation wants a number: no plus sign, leading zero, bare point or minus zero. */
export const PLAIN_NUMBER = /^(?!-[0.]*$)-?(0|[1-9]\d*)(\.\d+)?$/;

/** A word as a whole number of the last of so many decimal places, unless it is no such number. */
export function parseNumber(word: string, places: number): Whole | undefined {
  if (places === 0 && word.length <= 15) {
    const start = word.charCodeAt(0) === 45 ? 1 : 0;
    let [value, at] = [0, start];
    for (let digit = word.charCodeAt(at) - 48; digit >= 0 && digit <= 9; digit = word.charCodeAt(++at) - 48) {
      value = 10 * value + digit;
    }
    if (at === word.length && at > start) return start === 1 ? 0 - value : value;
  }
  const match = NUMBER.exec(toHalfWidth(word));
  if (!match) return undefined;
  const [, sign, digits, fraction] = match;
  if (fraction !== undefined && (places === 0 || fraction.length > places)) return undefined;
  return whole(BigInt(`${sign}0${digits}${(fraction ?? '').padEnd(places, '0')}`));
}
