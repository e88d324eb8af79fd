import type { Variable } from './language/description.js';
import { spelled, type Whole } from './language/whole.js';

/** An input as it is written, spaced as strict validation wants it. */
export class Output {
  private readonly pieces: string[] = [];

  word(word: string): void {
    const { pieces } = this;
    if (word !== '') pieces.push(pieces.length === 0 || pieces[pieces.length - 1] === '\n' ? word : ` ${word}`);
  }

  /** The value of an array or a word. */
  list(value: readonly Whole[] | string, places: number): void {
    if (typeof value === 'string') this.word(value);
    else this.word((places === 0 ? value : value.map((one) => spelled(one, places))).join(' '));
  }

  endLine(): void {
    this.pieces.push('\n');
  }

  mark(): number {
    return this.pieces.length;
  }

  rewind(mark: number): void {
    this.pieces.length = mark;
  }

  text(): string {
    return this.pieces.join('');
  }
}

export function valueOfCells({ kind, alphabet }: Variable, cells: Whole[]): Whole[] | string {
  return kind === 'word' ? cells.map((rank) => alphabet[Number(rank)]).join('') : cells;
}
