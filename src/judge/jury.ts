// Who says what is right: the problem, and the reference and checker that a user may bring.
import { unconfirmed, type Verdict } from '../testable.js';
import type { Input } from '../text/decode.js';
import { InputError } from '../text/input-error.js';
import type { Examiner } from './examiner.js';
import { JuryError, type JuryPrograms, type Reference } from './jury-programs.js';

export interface Test {
  readonly input: string;
  /** A stored answer. Without one, the reference or the problem's solver is asked. */
  readonly answer?: Input;
  /** Asks the reference even if it has been too slow for inputs of this size. */
  readonly insist?: boolean;
}

export interface Answer {
  readonly output: Input;
  readonly source: 'file' | 'reference' | 'solver';
  /** False if our search ran out of time. */
  readonly proved: boolean;
}

/** Its methods throw `JuryError` where one of the user's jury programs is at fault. */
export class Jury {
  constructor(
    readonly examiner: Examiner,
    readonly programs: JuryPrograms,
  ) {}

  /** The right output, if the problem has a solver or the reference can give it in time. */
  async answerTo(test: Test, signal: AbortSignal): Promise<Answer | undefined> {
    return (await this.givenAnswer(test, signal)) ?? this.solverAnswer(test.input);
  }

  /** The stored answer, or else the reference's. */
  async givenAnswer({ input, answer, insist }: Test, signal: AbortSignal): Promise<Answer | undefined> {
    if (answer !== undefined) return { output: answer, source: 'file', proved: true };
    const { reference } = this.programs;
    const output = await reference?.answer(input, signal, insist);
    if (!reference || !output) return undefined;
    try {
      await this.examiner.ask('requireUsableAnswer', input, output);
    } catch (error) {
      throw error instanceof InputError ? wrongReference(reference, error.message, input) : error;
    }
    return { output, source: 'reference', proved: true };
  }

  /** `given` is what `givenAnswer` gave. */
  async examine(input: string, output: Input, given: Answer | undefined, signal: AbortSignal): Promise<Verdict> {
    const { reference, checker } = this.programs;
    if (checker) {
      const answer = given ?? (await this.solverAnswer(input));
      // A checker that comes with a reference counts on its answer.
      if (answer || !reference) return checker.check(input, output, answer?.output, signal);
    }
    const verdict = await this.examiner.ask('examine', input, output, given?.output);
    if (!reference || verdict.outcome === 'accepted') return verdict;
    if (given?.source === 'reference') {
      // Where the problem can tell by itself, a wrong reference accuses nobody.
      const own = await this.examiner.ask('examine', input, given.output);
      if (own.outcome === 'wrong') throw wrongReference(reference, own.message, input);
    }
    if (given || verdict.outcome !== 'unconfirmed') return verdict;
    return unconfirmed('it ran within the limits; the reference is too slow for such an input');
  }

  private async solverAnswer(input: string): Promise<Answer | undefined> {
    const model = await this.examiner.ask('modelAnswer', input, '');
    return model && { output: model.output, source: 'solver', proved: model.proved };
  }
}

function wrongReference({ program }: Reference, reason: string, input: string): JuryError {
  return new JuryError(`${program.name} gives a wrong answer: ${reason}`, { input });
}
