import type { TestMaker } from '../../../export/files.js';
import type { Answer, Jury } from '../../../judge/jury.js';
import { JuryError } from '../../../judge/jury-programs.js';
import { builtInSuite } from '../../../judge/suite.js';
import type { Testable } from '../../../testable.js';
import { toText } from '../../../text/decode.js';
import { printable } from '../../../text/printable.js';
import { counted, listed } from '../../../text/wording.js';
import { statusLine } from '../../terminal.js';

/** Makes and answers tests through the jury, shows how far it is, and remembers what the user should hear of. */
export class JuryTestMaker implements TestMaker {
  readonly suite: TestMaker['suite'];
  readonly status = statusLine();
  answered = 0;
  /** The longest wait for one of the reference's answers. */
  slowestSeconds = 0;
  private readonly unanswered: string[] = [];
  private readonly unproved: string[] = [];

  constructor(
    private readonly problem: Testable,
    private readonly jury: Jury,
    private readonly signal: AbortSignal,
  ) {
    this.suite = builtInSuite(problem);
  }

  generate(kind: string, seed: number): Promise<string> {
    return this.jury.examiner.ask('generate', kind, seed);
  }

  subtasksOf(input: string): Promise<string[]> {
    return this.problem.subtasks.length === 0 ? Promise.resolve([]) : this.jury.examiner.ask('subtasksOf', input);
  }

  async answer(name: string, input: string): Promise<string | undefined> {
    try {
      const began = performance.now();
      const answer = await this.jury.answerTo({ input }, this.signal);
      if (!answer) {
        this.unanswered.push(name);
        return undefined;
      }
      this.slowestSeconds = Math.max(this.slowestSeconds, (performance.now() - began) / 1000);
      await this.requireRight(input, answer);
      if (!answer.proved) this.unproved.push(name);
      this.answered++;
      return toText(answer.output)
        .replace(/\r\n?/g, '\n')
        .replace(/[^\n]$/, '$&\n');
    } catch (error) {
      throw error instanceof JuryError ? error.from(`test ${name}`) : error;
    }
  }

  async rejects(input: string, output: string, answer: string): Promise<boolean> {
    const given: Answer = { output: answer, source: 'file', proved: true };
    try {
      return (await this.jury.examine(input, output, given, this.signal)).outcome === 'wrong';
    } catch (error) {
      // A checker that fails on this output has not rejected it.
      if (error instanceof JuryError) return false;
      throw error;
    }
  }

  progress(done: number, name: string): void {
    this.status.show(`Making tests, ${Math.floor((100 * done) / this.suite.length)}%: ${printable(name)}`);
  }

  notes(): string[] {
    const { unanswered, unproved } = this;
    const seconds = this.jury.programs.reference?.program.limits.seconds;
    const leftOut =
      `Left out: ${counted(unanswered.length, 'test')} on which the reference passed ${seconds} s or its memory, ` +
      `or was likely to (${listed(unanswered)}). A larger --time-limit gives it twice that long.`;
    const open = `The answers to ${listed(unproved)} are the best that our search found, and not proved optimal.`;
    return [...(unanswered.length > 0 ? [leftOut] : []), ...(unproved.length > 0 ? [open] : [])];
  }

  /** A wrong answer file would condemn right programs, far from here. */
  private async requireRight(input: string, { output, source }: Answer): Promise<void> {
    const { checker, reference } = this.jury.programs;
    // It throws if the checker rejects the answer itself.
    if (checker) await checker.check(input, output, output, this.signal);
    else if (source === 'reference') {
      const { outcome, message } = await this.jury.examiner.ask('examine', input, output);
      if (outcome === 'wrong')
        throw new JuryError(`${reference?.program.name} gives a wrong answer: ${message}`, { input });
    }
  }
}
