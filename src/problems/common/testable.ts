import { type Candidate, Candidates } from '../../judge/stress/candidates.js';
import type { Input } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { judgeOutput, readClaims } from './check.js';
import { generateInput } from './generation.js';
import type { Answers, Library, Problem, Testing } from './problem.js';
import type { AnySolution } from './solution.js';
import { judgeClaim, type Reference, referenceOf, type Verdict } from './verdict.js';

/** Plain data, so that it can be sent to a worker. */
export interface Brief {
  readonly id: string;
  /** The choice for each of the problem's own flags that was given. */
  readonly settings: Readonly<Record<string, string>>;
  /** For an NP-hard problem: how long the search for one reference may take. */
  readonly searchSeconds: number;
}

/** What a program should have printed. */
export interface ModelAnswer {
  readonly output: string;
  /** False if a search ran out of time. */
  readonly proved: boolean;
  readonly explanation: string;
}

const NO_REFERENCE: Reference<unknown> = { claim: { says: 'unknown' }, proved: false };

/** Everything that takes computing and knowledge of the problem. Inputs are files in the statement's format. */
export class Examiner {
  private candidates: Candidates | undefined;

  private constructor(
    private readonly problem: Problem,
    private readonly brief: Brief,
    private readonly library: Library<unknown, AnySolution>,
    private readonly answers: Answers<unknown, unknown>,
    private readonly testing: Testing<unknown>,
  ) {}

  static async of(problem: Problem, brief: Brief): Promise<Examiner> {
    const [library, answers, testing] = await Promise.all([problem.library(), problem.answers(), problem.testing()]);
    return new Examiner(problem, brief, library, answers, testing);
  }

  generate(kindIndex: number, seed: number): string {
    return generateInput(this.testing, this.testing.kinds[kindIndex], seed);
  }

  /** The names of the subtasks that an input belongs to. */
  subtasksOf(input: string): string[] {
    const instances = this.library.parse(input);
    return this.testing.subtasks.filter((subtask) => subtask.fits(instances)).map(({ name }) => name);
  }

  /** Holds a program's output against the stored answer, or else against our solver. */
  async examine(input: string, output: Input, stored?: Input): Promise<Verdict> {
    const instances = this.instancesOf(input);
    const against = (references: readonly Reference<unknown>[]): Verdict =>
      judgeOutput(this.answers, instances, output, references);
    const againstSolver = async (): Promise<Verdict> => against((await this.solve(instances)).map(referenceOf));
    if (stored === undefined) {
      // An output that is malformed or illegal is not worth a search.
      const byItself = this.problem.search && against(instances.map(() => NO_REFERENCE));
      return byItself?.outcome === 'wrong' ? byItself : againstSolver();
    }
    const verdict = against(readClaims(this.answers, instances, stored).map((claim) => ({ claim, proved: true })));
    if (verdict.outcome !== 'wrong' || (await againstSolver()).outcome !== 'accepted') return verdict;
    return { ...verdict, message: `${verdict.message} by the answer file, though our solver accepts the output` };
  }

  /** The right output, and the plan for the first case that `output` gets wrong, or else for the first of all. */
  async modelAnswer(input: string, output: Input): Promise<ModelAnswer> {
    const instances = this.instancesOf(input);
    const solutions = await this.solve(instances);
    const references = solutions.map(referenceOf);
    const index = Math.max(this.firstWrongCase(instances, output, references), 0);
    const heading = instances.length > 1 ? `Case ${index + 1}\n\n` : '';
    return {
      output: this.library.format(solutions),
      proved: references.every(({ proved }) => proved),
      explanation: heading + this.library.explain(instances[index], solutions[index]),
    };
  }

  /** The first of the smaller forms of `input` at `position` or later. With `fewerNumbers`, lowered values are skipped. */
  smaller(input: string, position: number, fewerNumbers: boolean): Candidate | undefined {
    if (!this.candidates?.canReach(input, position)) {
      this.candidates = new Candidates(this.testing, input, this.library.parse(input));
    }
    return this.candidates.from(position, fewerNumbers);
  }

  isValid(input: string): boolean {
    return this.testing.validate(input).breaches.length === 0;
  }

  private instancesOf(input: string): unknown[] {
    const chosen = (this.problem.settings ?? []).filter(({ flag }) => flag in this.brief.settings);
    return this.library
      .parse(input)
      .map((instance) =>
        chosen.reduce((set, setting) => setting.apply(set, this.brief.settings[setting.flag]), instance),
      );
  }

  private async solve(instances: readonly unknown[]): Promise<AnySolution[]> {
    const options = this.problem.search && { timeLimit: this.brief.searchSeconds / instances.length, seed: 1 };
    const solutions: AnySolution[] = [];
    for (const instance of instances) solutions.push(await this.library.solve(instance, options));
    return solutions;
  }

  private firstWrongCase(instances: readonly unknown[], output: Input, references: Reference<unknown>[]): number {
    try {
      return readClaims(this.answers, instances, output).findIndex(
        (claim, index) => judgeClaim(this.answers, claim, references[index]).outcome !== 'accepted',
      );
    } catch (error) {
      if (error instanceof InputError) return -1;
      throw error;
    }
  }
}
