import { writtenText } from '../text/byte-writer.js';
import type { Variable } from './language/description.js';
import { spelled, type Whole } from './language/whole.js';

const LINE_END = '\n';

/** An input as it is written, spaced as strict validation wants it. Its end can be taken back. */
export class Output {
  /** Whole numbers are spelled only at the end, straight into bytes. */
  private readonly words: (number | string | readonly number[])[] = [];

  word(word: string): void {
    if (word !== '') this.words.push(word);
  }

  number(value: Whole, places: number): void {
    this.words.push(places === 0 && typeof value === 'number' ? value : spelled(value, places));
  }

  /** The value of an array or a word. */
  list(value: readonly Whole[] | string, places: number): void {
    if (typeof value === 'string') this.word(value);
    else if (places === 0 && value.length > 0 && value.every((one) => typeof one === 'number')) this.words.push(value);
    else this.word((places === 0 ? value : value.map((one) => spelled(one, places))).join(' '));
  }

  endLine(): void {
    this.words.push(LINE_END);
  }

  mark(): number {
    return this.words.length;
  }

  rewind(mark: number): void {
    this.words.length = mark;
  }

  text(): string {
    return writtenText((writer) => {
      let isLineStarted = false;
      for (const word of this.words) {
        const isEnd = word === LINE_END;
        if (isLineStarted && !isEnd) writer.ascii(' ');
        isLineStarted = !isEnd;
        if (typeof word === 'number') writer.integer(word);
        else if (typeof word === 'object') writer.integers(word, ' ');
        else if (word.length < 100 && isAscii(word)) writer.ascii(word);
        else writer.text(word);
      }
    });
  }
}

function isAscii(word: string): boolean {
  for (let at = 0; at < word.length; at++) if (word.charCodeAt(at) > 127) return false;
  return true;
}

export function valueOfCells({ kind, alphabet }: Variable, cells: Whole[]): Whole[] | string {
  return kind === 'word' ? cells.map((rank) => alphabet[Number(rank)]).join('') : cells;
}
