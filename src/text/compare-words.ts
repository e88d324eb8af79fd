import { accepted, type Verdict, wrong } from '../testable.js';
import { type Input, toText } from './decode.js';
import { describeControl, quoted } from './printable.js';
import { withoutEndMark } from './tidy.js';
import { counted, grouped } from './wording.js';

/** Every ASCII character that is neither visible nor a space, a tab or a line end. */
const CONTROL_BYTE = /[^\t-\r -~\u0080-\uffff]/;
const WHOLE_NUMBER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * Holds an output against an answer word by word, however either is spaced. With a `tolerance`, a decimal may be off by
 * that much, absolutely or relative to the answer. Two whole numbers must still be equal, however long they are.
 */
export function compareWords(output: Input, answer: Input, tolerance?: number): Verdict {
  const control = controlByteIn(output);
  if (control !== undefined) return wrong(control);
  const text = toText(output);
  const expectedWords = withoutEndMark(toText(answer)).matchAll(/\S+/g);
  let count = 0;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const expected = expectedWords.next().value?.[0];
    count++;
    if (expected !== undefined && agree(word, expected, tolerance)) continue;
    return wrong(`line ${lineAt(text, index)}, word ${grouped(count)} of the output: ${difference(word, expected)}`);
  }
  const missing = expectedWords.next().value?.[0];
  if (missing === undefined) return accepted(`${counted(count, 'word')}, as in the answer`);
  const ending = count === 0 ? 'is empty' : `ends after ${counted(count, 'word')}`;
  return wrong(`the output ${ending}: expected ${quoted(missing)}`);
}

/** Names the first control byte of an output, if it has one. */
export function controlByteIn(output: Input): string | undefined {
  // Not `toText`, which would take an early NUL for a sign of UTF-16.
  const text = typeof output === 'string' ? output : new TextDecoder().decode(output);
  const at = text.search(CONTROL_BYTE);
  if (at < 0) return undefined;
  return `line ${lineAt(text, at)} of the output holds ${describeControl(text.charCodeAt(at))}`;
}

function agree(word: string, expected: string, tolerance: number | undefined): boolean {
  if (word === expected) return true;
  if (tolerance === undefined || !DECIMAL.test(word) || !DECIMAL.test(expected)) return false;
  if (WHOLE_NUMBER.test(word) && WHOLE_NUMBER.test(expected)) return BigInt(word) === BigInt(expected);
  const [found, right] = [Number(word), Number(expected)];
  // The epsilon covers the rounding of both words to doubles, so that an error of exactly the tolerance passes.
  const allowed = (tolerance + 2 * Number.EPSILON) * Math.max(1, Math.abs(right));
  return Number.isFinite(right) && Math.abs(found - right) <= allowed;
}

function difference(word: string, expected: string | undefined): string {
  if (expected === undefined) return `expected nothing more, found ${quoted(word)}`;
  let at = 0;
  while (word[at] === expected[at]) at++;
  // A long word is cut short in a message, so it is shown from where it differs.
  const from = at < 30 ? 0 : at;
  const place = from === 0 ? '' : `from character ${grouped(from + 1)} on, `;
  return `${place}expected ${quoted(expected.slice(from))}, found ${quoted(word.slice(from))}`;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
