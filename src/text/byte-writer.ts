const MINUS = 45;
const ZERO = 48;
/** Sixteen digits and a sign hold any whole number that a double does. */
const LONGEST_NUMBER = 17;
const CHUNK_BYTES = 2 ** 16;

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

  integers(values: ArrayLike<number>, separator: string): void {
    for (let index = 0; index < values.length; index++) {
      if (index > 0) this.ascii(separator);
      this.integer(values[index]);
    }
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
