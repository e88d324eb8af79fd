// What double quotes hold: a text, or an alphabet.
import { quoted } from '../../text/printable.js';
import { mistake, type Source } from './description.js';

type Quoted = Source & { readonly value: string };

const MOST_LETTERS = 100_000;
const UNSEEN = /[\s\p{C}]/u;

export function textOf(token: Quoted): string {
  const control = /(?!\t)\p{C}/u.exec(token.value);
  if (control) throw mistake(token, `these quotes hold the unseen character ${quoted(control[0])}. Remove it.`);
  return token.value.replace(/\\(.)/gu, (written, letter: string) => (/["\\]/.test(letter) ? letter : written));
}

/** In rising order, each letter once. */
export function alphabetOf(token: Quoted): string[] {
  const text = textOf(token);
  if (text === '') throw mistake(token, 'this alphabet is empty. List its letters, as in "a-z".');
  if (/\s/.test(text)) throw mistake(token, 'an alphabet holds no space. Run its letters together, as in "a-z0-9".');
  const codes = new Set<number>();
  // Word processors turn the hyphen of a range into a dash.
  for (const [range, first, last = first] of text.matchAll(/(.)(?:[-–−](.))?/gu)) {
    const [from, to] = [first.codePointAt(0) ?? 0, last.codePointAt(0) ?? 0];
    if (from > to) {
      throw mistake(token, `the range ${range} runs backwards. Write ${last}-${first}, or put a plain "-" last.`);
    }
    if (codes.size + to - from > MOST_LETTERS) throw mistake(token, 'this alphabet is too large. Narrow its ranges.');
    for (let code = from; code <= to; code++) codes.add(code);
  }
  return Array.from(codes, (code) => String.fromCodePoint(code))
    .filter((letter) => !UNSEEN.test(letter))
    .sort();
}
