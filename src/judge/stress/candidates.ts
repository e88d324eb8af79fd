import { countItems } from '../size.js';

export interface Candidate {
  /** Its place among the smaller forms of the input, boldest first. */
  readonly position: number;
  readonly input: string;
  /** The number of binary digits in the count of items that it drops: 0 where values are only lowered. */
  readonly boldness: number;
}

/** Which of the smaller forms are wanted. */
export interface Wanted {
  /** None before this place. */
  readonly position: number;
  /** Skips those that only lower values. */
  readonly fewerItems: boolean;
  /** Skips those of this boldness, until one of another comes. */
  readonly pastBoldness?: number;
}

const ITEMS_BEFORE_STRIDING = 500_000;

/** The smaller forms of one input, read forwards. */
export class Candidates {
  private readonly forms: Iterator<() => string>;
  private readonly items: number;
  private position = 0;

  constructor(
    private readonly input: string,
    forms: Iterable<() => string>,
  ) {
    this.forms = forms[Symbol.iterator]();
    this.items = countItems(input);
  }

  canReach(input: string, position: number): boolean {
    return input === this.input && position >= this.position;
  }

  first({ position, fewerItems, pastBoldness }: Wanted): Candidate | undefined {
    let [next, skipped] = [position, 0];
    for (let form = this.forms.next(); !form.done; form = this.forms.next()) {
      if (this.position++ < next) continue;
      const input = form.value();
      const boldness = 32 - Math.clz32(Math.max(this.items - countItems(input), 0));
      if (boldness !== pastBoldness && (boldness > 0 || !fewerItems)) {
        return { position: this.position - 1, input, boldness };
      }
      // Writing every form of a large input takes time in the square of its size, so a long search takes longer strides.
      next = this.position + Math.floor((++skipped * this.items) / ITEMS_BEFORE_STRIDING);
    }
    return undefined;
  }
}
