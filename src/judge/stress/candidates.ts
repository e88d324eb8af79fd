export interface Candidate {
  /** Its place among the smaller forms of the input, boldest first. */
  readonly position: number;
  readonly input: string;
}

/** The size of an input, as its reader feels it. */
export function countNumbers(input: string): number {
  let count = 0;
  for (let at = 0, inside = false; at < input.length; at++) {
    const visible = input.charCodeAt(at) > 32;
    if (visible && !inside) count++;
    inside = visible;
  }
  return count;
}

/** The smaller forms of one input, read forwards. */
export class Candidates {
  private readonly forms: Iterator<() => string>;
  private readonly numbers: number;
  private position = 0;

  constructor(
    private readonly input: string,
    forms: Iterable<() => string>,
  ) {
    this.forms = forms[Symbol.iterator]();
    this.numbers = countNumbers(input);
  }

  canReach(input: string, position: number): boolean {
    return input === this.input && position >= this.position;
  }

  from(position: number, fewerNumbers: boolean): Candidate | undefined {
    for (let form = this.forms.next(); !form.done; form = this.forms.next()) {
      if (this.position++ < position) continue;
      const input = form.value();
      if (!fewerNumbers || countNumbers(input) < this.numbers) return { position: this.position - 1, input };
    }
    return undefined;
  }
}
