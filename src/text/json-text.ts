import { type Input, toText } from './decode.js';
import { InputError, type Place } from './input-error.js';
import { endOfString, placeIn, walkJson } from './json-syntax.js';
import { blanked, toHalfWidth, withoutEndMark } from './tidy.js';

const QUOTE = 34;
const COLON = 58;

/** The data in a JSON file, however it was saved. A syntax error or a repeated key names its line and column. */
export function parseJson(input: Input): unknown {
  let text = toText(input);
  let data = tryParse(text);
  if (data === undefined) {
    text = tidied(text);
    data = tryParse(text);
  }
  if (data === undefined || repeatsKey(text, data)) walkJson(text);
  if (data === undefined) throw new InputError('expected JSON small enough to hold in memory');
  return data;
}

/** Where a field such as `players[2].row` starts, or if it is missing, the nearest thing that should hold it. */
export function findField(text: string, field: string): Place {
  const wanted = Array.from(field.matchAll(/\[(\d+)\]|[^.[]+/g), ([name, index]) => (index ? Number(index) : name));
  let nearest = 0;
  walkJson(tidied(text), (path, offset) => {
    if (path.length <= wanted.length && path.every((step, depth) => step === wanted[depth])) nearest = offset;
  });
  return placeIn(text, nearest);
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `JSON.parse` keeps the last of two equal keys, so the data then has fewer than the text. */
function repeatsKey(text: string, data: unknown): boolean {
  const keys = keysIn(data);
  // Counting every colon is quicker, and settles a file that has none in a string.
  let colons = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) colons++;
  return colons > keys && keysWritten(text) > keys;
}

/** In valid JSON, each colon outside a string follows a key. */
function keysWritten(text: string): number {
  let keys = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COLON) keys++;
    else if (code === QUOTE) at = endOfString(text, at);
  }
  return keys;
}

function keysIn(data: unknown): number {
  let keys = 0;
  const waiting = [data];
  while (waiting.length > 0) {
    const holder = waiting.pop();
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length; index++) {
        if (typeof holder[index] === 'object') waiting.push(holder[index]);
      }
    } else if (typeof holder === 'object') {
      const record = holder as Record<string, unknown> | null;
      for (const key in record) {
        keys++;
        if (typeof record[key] === 'object') waiting.push(record[key]);
      }
    }
  }
  return keys;
}

/**
 * With spaces for comments, Markdown fences, odd spaces and trailing commas, and ASCII for full-width characters,
 * outside strings. Everything keeps its place.
 */
function tidied(text: string): string {
  const plain = rewriteOutsideStrings(
    withoutEndMark(text),
    /"|(?:\/\/|#)[^\r\n\0]*|\/\*[^\0]*?\*\/|\/\*[^\0]*|(?:`{3,}|~{3,})\w*|[\u0085\u00a0\u2000-\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff]|[\uff03-\uff5e\u2212]/g,
    (found) => {
      if (found.startsWith('/*') && !(found.length >= 4 && found.endsWith('*/'))) return found;
      return /^[\uff03-\uff5e\u2212]/.test(found) ? toHalfWidth(found) : blanked(found);
    },
  );
  return rewriteOutsideStrings(plain, /"|,(?=\s*[\]}])(?<![[{,]\s*,)/g, () => ' ');
}

/** `pattern` must also find each quote. A pattern for whole strings would overflow the stack on a long one. */
function rewriteOutsideStrings(text: string, pattern: RegExp, rewrite: (found: string) => string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '"') pattern.lastIndex = endOfString(text, match.index) + 1;
    else {
      pieces.push(text.slice(copied, match.index), rewrite(match[0]));
      copied = pattern.lastIndex;
    }
  }
  return pieces.join('') + text.slice(copied);
}
