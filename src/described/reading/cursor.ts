const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** A place in an input, which moves word by word and knows its line. */
export class Cursor {
  at = 0;
  line = 1;
  /** Whether a word of this line has been taken. Until then, blank lines may be passed. */
  started = false;
  /** The first blank line that was passed, or 0. */
  firstBlank = 0;
  /** The line of the latest word. */
  wordLine = 1;

  constructor(private readonly text: string) {}

  copy(): Cursor {
    return Object.assign(new Cursor(this.text), this);
  }

  /** The next word of the line, or nothing at its end. */
  word(): string {
    if (!this.started) {
      while (this.atLineEnd() && !this.atEnd()) {
        this.firstBlank ||= this.line;
        this.nextLine();
      }
    }
    if (this.atLineEnd()) return '';
    const { text, at } = this;
    let end = at + 1;
    while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
    this.at = end;
    this.started = true;
    this.wordLine = this.line;
    return text.slice(at, end);
  }

  wordsLeftOnLine(): number {
    const ahead = this.copy();
    let count = 0;
    while (ahead.word() !== '') count++;
    return count;
  }

  atLineEnd(): boolean {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === LINE_FEED || code === CARRIAGE_RETURN) return true;
      if (!isSpace(code)) return false;
    }
    return true;
  }

  atEnd(): boolean {
    return this.at >= this.text.length;
  }

  hasWords(): boolean {
    let { at } = this;
    while (at < this.text.length && isSpace(this.text.charCodeAt(at))) at++;
    return at < this.text.length;
  }

  /** From the end of a line. */
  nextLine(): void {
    this.started = false;
    if (this.atEnd()) return;
    this.at += this.text.startsWith('\r\n', this.at) ? 2 : 1;
    this.line++;
  }
}

/** Pasted web pages bring the wide ones. */
function isSpace(code: number): boolean {
  if (code <= 32) return code === 32 || (code >= 9 && code <= 13);
  if (code < 0x85) return false;
  const isTypographic = (code >= 0x2000 && code <= 0x200f) || (code >= 0x2028 && code <= 0x202f);
  return isTypographic || [0x85, 0xa0, 0x205f, 0x2060, 0x3000, 0xfeff].includes(code);
}
