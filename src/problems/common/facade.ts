// The library's edge, where public instances and solutions become models and results. Each `index.ts` calls it.
// Whatever a caller hands in, only an `InputError` comes back out.
import * as v from 'valibot';
import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { readText } from '../../text/read-text.js';
import { readJson, solutionSchema } from './json.js';
import { readEachInstance } from './json-file.js';
import { howFarProved, paragraphs } from './narration.js';
import { optionsOf } from './options.js';
import type { JsonFormat, ReportOptions, TextFormat, Verifier } from './problem.js';
import type { AnySolution, Infeasible, Submitted, Unknown, Verification } from './solution.js';
import { requireVerified, verdictOf, verifyResult } from './verification.js';

type Planless = (Infeasible | Unknown)['status'];
type Make<Model, Result, Report> = (model: Model, result: Result, options: ReportOptions) => Report;

interface Traits {
  /** The results without a plan that `solve` can give, and that the problem's own output and reports know. */
  readonly planless?: readonly Planless[];
  /** What the statement's output shows; the value by default. */
  readonly prints?: 'value' | 'plan';
}

export class Facade<Model, Instance, Value, Plan> {
  constructor(
    private readonly text: TextFormat<Model, never>,
    private readonly json: JsonFormat<Model, Instance, Value, Plan>,
    private readonly verifier: Verifier<Model, Value, Plan>,
    private readonly traits: Traits = {},
  ) {}

  /** The instances in a file. Those in JSON are given back as they were written, once checked. */
  parse(input: Input): Instance[] {
    if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1)) {
      throw new InputError(`expected text or a Uint8Array, found ${input === null ? 'null' : typeof input}`);
    }
    const bytes = toUtf8(input);
    if (!looksLikeJson(bytes)) return readText(this.text, bytes).map((model) => this.json.toInstance(model));
    return readEachInstance(bytes, (data) => {
      this.json.toModel(data);
      return data as Instance;
    });
  }

  verify(instance: Instance, solution: unknown): Verification {
    const model = this.json.toModel(instance);
    return verdictOf(() => verifyResult(this.verifier, model, this.read(solution)));
  }

  /** The statement's output. Only the part of a solution that it shows is read. */
  format(solutions: unknown, options?: { firstCase?: number }): string {
    const { planless = [], prints = 'value' } = this.traits;
    const schema = v.variant('status', [
      v.object({ status: v.optional(v.picklist(['optimal', 'feasible'])), [prints]: this.json.solutionShape[prints] }),
      ...planless.map((status) => v.object({ status: v.literal(status) })),
    ]);
    return this.text.format(readJson(v.array(schema), solutions, 'solutions') as never[], optionsOf(options));
  }

  /** Tells a solution in words. One that is malformed or illegal throws `InputError`. */
  report<Result extends Submitted<Value, Plan>>(
    explain: Make<Model, Result, string>,
    instance: Instance,
    solution: unknown,
    options?: ReportOptions,
  ): string {
    return this.present(explain, paragraphs, this.json.toModel(instance), solution, options);
  }

  /** `report`, as a picture. */
  async draw<Result extends Submitted<Value, Plan>>(
    painter: Promise<{ draw: Make<Model, Result, string> }>,
    instance: Instance,
    solution: unknown,
    options?: ReportOptions,
  ): Promise<string> {
    const [{ draw }, { framed }] = await Promise.all([painter, import('../../picture/frame.js')]);
    const blank = (value: string): string =>
      framed({ title: 'No plan', value, legend: [], notes: [], body: [], height: 0 });
    return this.present(draw, blank, this.json.toModel(instance), solution, options);
  }

  /** `instead` is given a sentence about a result without a plan, of a kind that `make` does not know. */
  present<Result extends Submitted<Value, Plan>, Report>(
    make: Make<Model, Result, Report>,
    instead: (sentence: string) => Report,
    model: Model,
    solution: unknown,
    given?: ReportOptions,
  ): Report {
    const options = optionsOf(given);
    if (options.query !== undefined) this.json.requireQuery?.(model, options.query);
    const result = this.read(solution, 'solution');
    requireVerified(verifyResult(this.verifier, model, result, options));
    if ('plan' in result || this.traits.planless?.includes(result.status)) {
      return make(model, result as Result, options);
    }
    if (result.status === 'unknown') return instead(howFarProved(result as AnySolution));
    return instead('The solution says that no plan exists, but every instance of this problem has one.');
  }

  private read(solution: unknown, root?: string): Submitted<Value, Plan> {
    return readJson(solutionSchema(this.json.solutionShape), solution, root);
  }
}
