const MINUS = 45;
const ZERO = 48;
/** Sixteen digits and a sign hold any whole number that a double does. */
const LONGEST_NUMBER = 17;
const CHUNK_BYTES = 2 ** 16;
/** So many numbers of a list, with their separators, fit in a chunk. */
const BATCH = 2048;

/** Writes long output in chunks of bytes, since a million numbers take longer as strings than most solvers do. */
export class ByteWriter {
  private readonly chunk = new Uint8Array(CHUNK_BYTES);
  private at = 0;

  /** `emit` may keep the chunks that it is given. */
  constructor(private readonly emit: (chunk: Uint8Array<ArrayBuffer>) => void) {}

  text(text: string): void {
    if (3 * text.length > CHUNK_BYTES - this.at) this.flush();
    if (3 * text.length > CHUNK_BYTES) this.emit(new TextEncoder().encode(text));
    else this.at += new TextEncoder().encodeInto(text, this.chunk.subarray(this.at)).written;
  }

  /** A short ASCII text, such as a separator. */
  ascii(text: string): void {
    if (text.length > CHUNK_BYTES - this.at) this.flush();
    const { chunk, at } = this;
    for (let index = 0; index < text.length; index++) chunk[at + index] = text.charCodeAt(index);
    this.at = at + text.length;
  }

  integer(value: number): void {
    if (LONGEST_NUMBER > CHUNK_BYTES - this.at) this.flush();
    if (value < 0) this.chunk[this.at++] = MINUS;
    const size = Math.abs(value);
    // Each half fits in 32 bits, where division is quick.
    const high = size < 1e8 ? 0 : Math.floor(size / 1e8) | 0;
    if (high > 0) this.digits(high, digitCount(high));
    const low = (size - high * 1e8) | 0;
    this.digits(low, high > 0 ? 8 : digitCount(low));
  }

  integers(values: ArrayLike<number>, separator: ' ' | ',' | '\n'): void {
    for (let first = 0; first < values.length; first += BATCH) {
      const end = Math.min(first + BATCH, values.length);
      if ((end - first) * (LONGEST_NUMBER + 1) > CHUNK_BYTES - this.at) this.flush();
      const start = fillFromEnd(this.chunk, values, first, end, separator.charCodeAt(0));
      this.chunk.copyWithin(this.at, start);
      this.at += CHUNK_BYTES - start;
    }
    if (values.length > 0) this.at--; // no separator follows the last
  }

  flush(): void {
    if (this.at === 0) return;
    this.emit(this.chunk.slice(0, this.at));
    this.at = 0;
  }

  private digits(value: number, count: number): void {
    const { chunk, at } = this;
    for (let place = at + count - 1, rest = value; place >= at; place--) {
      const tens = (rest / 10) | 0;
      chunk[place] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.at = at + count;
  }
}

function digitCount(value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return count;
}

/**
 * Writes numbers, a separator after each, at the end of a chunk, and returns where they start. Going backwards needs no
 * count of digits. It calls nothing, since on a contest's output compiling takes longer than running.
 */
function fillFromEnd(
  chunk: Uint8Array,
  values: ArrayLike<number>,
  first: number,
  end: number,
  separator: number,
): number {
  let at = CHUNK_BYTES;
  for (let index = end - 1; index >= first; index--) {
    chunk[--at] = separator;
    const value = values[index];
    let size = value < 0 ? -value : value;
    if (size >= 1e8) {
      const high = Math.floor(size / 1e8);
      for (let low = (size - high * 1e8) | 0, count = 0; count < 8; count++) {
        const tens = (low / 10) | 0;
        chunk[--at] = ZERO + low - 10 * tens;
        low = tens;
      }
      size = high;
    }
    let rest = size | 0;
    do {
      const tens = (rest / 10) | 0;
      chunk[--at] = ZERO + rest - 10 * tens;
      rest = tens;
    } while (rest > 0);
    if (value < 0) chunk[--at] = MINUS;
  }
  return at;
}

/** What `write` writes, as one array. */
export function writtenBytes(write: (writer: ByteWriter) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new ByteWriter((chunk) => chunks.push(chunk));
  write(writer);
  writer.flush();
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** What `write` writes, as one string. */
export function writtenText(write: (writer: ByteWriter) => void): string {
  const decoder = new TextDecoder();
  let text = '';
  // A chunk never ends inside a character.
  const writer = new ByteWriter((chunk) => {
    text += decoder.decode(chunk);
  });
  write(writer);
  writer.flush();
  return text;
}
