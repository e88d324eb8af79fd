import type { Testing } from '../../problems/common/testing.js';
import { withoutRuns, withSmallerItem } from '../../structures/shrinking.js';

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

/** The smaller forms of one file, read forwards: first with fewer cases, then with one case shrunk. */
export class Candidates {
  private readonly forms: Iterator<unknown[]>;
  private readonly numbers: number;
  private position = 0;

  constructor(
    private readonly testing: Testing<unknown>,
    private readonly input: string,
    instances: readonly unknown[],
  ) {
    this.forms = smallerFiles(testing, instances);
    this.numbers = countNumbers(input);
  }

  canReach(input: string, position: number): boolean {
    return input === this.input && position >= this.position;
  }

  from(position: number, fewerNumbers: boolean): Candidate | undefined {
    for (let form = this.forms.next(); !form.done; form = this.forms.next()) {
      if (this.position++ < position) continue;
      const input = this.testing.write(form.value);
      if (!fewerNumbers || countNumbers(input) < this.numbers) return { position: this.position - 1, input };
    }
    return undefined;
  }
}

function* smallerFiles(testing: Testing<unknown>, instances: readonly unknown[]): Generator<unknown[]> {
  yield* withoutRuns(instances, 1);
  yield* withSmallerItem(instances, (instance) => testing.shrink(instance));
}
