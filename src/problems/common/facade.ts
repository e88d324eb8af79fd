// The library's edge, where public instances and solutions become models and results. Each `index.ts` calls it.
import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { Scanner } from '../../text/scanner.js';
import { readJson, solutionSchema } from './json.js';
import { readEachInstance } from './json-file.js';
import type { JsonFormat, ReportOptions, TextFormat, Verifier } from './problem.js';
import type { Submitted, Verification } from './solution.js';
import { requireVerified, verdictOf, verifyResult } from './verification.js';

export class Facade<Model, Instance, Value, Plan> {
  constructor(
    private readonly text: Pick<TextFormat<Model, never>, 'read'>,
    private readonly json: JsonFormat<Model, Instance, Value, Plan>,
    private readonly verifier: Verifier<Model, Value, Plan>,
  ) {}

  /** The instances in a file. Those in JSON are given back as they were written, once checked. */
  parse(input: Input): Instance[] {
    if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
      throw new InputError(`expected text or a Uint8Array, found ${input === null ? 'null' : typeof input}`);
    }
    const bytes = toUtf8(input);
    if (!looksLikeJson(bytes)) return this.text.read(new Scanner(bytes)).map((model) => this.json.toInstance(model));
    return readEachInstance(bytes, (data) => {
      this.json.toModel(data);
      return data as Instance;
    });
  }

  verify(instance: Instance, solution: unknown): Verification {
    const model = this.json.toModel(instance);
    return verdictOf(() => verifyResult(this.verifier, model, this.read(solution)));
  }

  /** Makes a report of a solution. One that is malformed or illegal throws `InputError`. */
  report<Result extends Submitted<Value, Plan>, Report>(
    make: (model: Model, result: Result, options: ReportOptions) => Report,
    instance: Instance,
    solution: unknown,
    options: ReportOptions = {},
  ): Report {
    return this.reportOnModel(make, this.json.toModel(instance), solution, options);
  }

  /** `report`, for a caller that has had to convert the instance already. */
  reportOnModel<Result extends Submitted<Value, Plan>, Report>(
    make: (model: Model, result: Result, options: ReportOptions) => Report,
    model: Model,
    solution: unknown,
    options: ReportOptions,
  ): Report {
    const result = this.read(solution, 'solution');
    requireVerified(verifyResult(this.verifier, model, result, options));
    return make(model, result as Result, options);
  }

  private read(solution: unknown, root?: string): Submitted<Value, Plan> {
    return readJson(solutionSchema(this.json.solutionShape), solution, root);
  }
}
