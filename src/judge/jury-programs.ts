// The programs that a user brings to test another: a reference, a checker and a generator.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accepted, type Harness, type Verdict, wrong } from '../testable.js';
import { controlByteIn } from '../text/compare-words.js';
import { type Input, toText, toUtf8 } from '../text/decode.js';
import { InputError } from '../text/input-error.js';
import { prepareProgram } from './languages/program.js';
import { CompileError } from './languages/toolchain.js';
import { toPlainText } from './plain-text.js';
import { Reach } from './reach.js';
import { type Fault, faultOf } from './running/ending.js';
import type { Limits, Run, Runner } from './running/runner.js';
import { sizeOf } from './size.js';

/** A fault of a reference, a checker or a generator, and so none of the program under test. */
export class JuryError extends InputError {
  constructor(
    reason: string,
    readonly evidence: Evidence = {},
  ) {
    super(reason);
  }

  /** The same fault, with the origin of its input. */
  from(origin: string): JuryError {
    return new JuryError(this.reason, { ...this.evidence, origin });
  }
}

/** What its compiler or its standard error said, the input that it failed on or made, and where that came from. */
export interface Evidence {
  readonly compilerOutput?: string;
  readonly errors?: string;
  readonly input?: string;
  readonly origin?: string;
}

/** Source files or executables. */
export interface JuryPaths {
  readonly reference?: string;
  readonly checker?: string;
  readonly generator?: string;
}

/** Each throws `JuryError` if its program fails. */
export interface JuryPrograms {
  readonly reference?: Reference;
  readonly checker?: Checker;
  readonly generator?: InputMaker;
}

export interface JurySetting {
  readonly runner: Runner;
  /** How long the reference may take on one input. */
  readonly referenceSeconds: number;
  readonly harness?: Harness;
  readonly signal: AbortSignal;
}

/** Generous, since only the program under test is held to the problem's. */
const JURY_LIMITS: Limits = { seconds: 30, megabytes: 2048 };

/** Python, Java and Node end with exit code 1 after an uncaught exception, which would read as a rejection. */
const STACK_TRACE = /^Traceback \(most recent call last\)|^Exception in thread |^ {4}at .*:\d+:\d+\)?$/m;

/** Compiles those that are given. */
export async function prepareJury(paths: JuryPaths, setting: JurySetting): Promise<JuryPrograms> {
  const prepare = async (role: keyof JuryPaths): Promise<JuryProgram | undefined> => {
    const path = paths[role];
    return path === undefined ? undefined : await prepareOne(role, path, setting);
  };
  const reference = await prepare('reference');
  const checker = await prepare('checker');
  const generator = await prepare('generator');
  return {
    reference: reference && new Reference(reference),
    checker: checker && new Checker(checker, setting.runner.folder),
    generator: generator && new InputMaker(generator),
  };
}

interface JuryProgram {
  readonly path: string;
  /** `the reference brute.py`. */
  readonly name: string;
  readonly limits: Limits;
  run(args: readonly string[], input: string, signal: AbortSignal): Promise<JuryRun>;
}

type JuryRun = Run & { readonly fault: Fault | undefined };

async function prepareOne(role: keyof JuryPaths, path: string, setting: JurySetting): Promise<JuryProgram> {
  const { runner, signal } = setting;
  const name = `the ${role} ${path}`;
  const limits = role === 'reference' ? { ...JURY_LIMITS, seconds: setting.referenceSeconds } : JURY_LIMITS;
  const harness = role === 'reference' ? setting.harness : undefined;
  try {
    const program = await prepareProgram(runner, { words: [path], megabytes: limits.megabytes, harness, signal });
    return {
      path,
      name,
      limits,
      async run(args, input, until) {
        const run = await program.run({ args, input, limits, signal: until });
        return { ...run, fault: faultOf(run, limits) };
      },
    };
  } catch (error) {
    if (error instanceof CompileError)
      throw new JuryError(`${name} does not compile`, { compilerOutput: error.message });
    throw error instanceof InputError ? new JuryError(`--${role}: ${error.message}`) : error;
  }
}

function failureOf({ name }: JuryProgram, { fault, errors }: JuryRun, input?: string, occasion = ''): JuryError {
  const what = fault?.verdict === 'runtime-error' ? 'crashed' : 'failed';
  return new JuryError(`${name} ${what}${occasion}: ${fault?.message}`, { errors, input });
}

export class Reference {
  readonly reach = new Reach();

  constructor(readonly program: JuryProgram) {}

  /** Its output; or nothing, if it runs out of time or memory, or unless we `insist`, if it is likely to. */
  async answer(input: string, signal: AbortSignal, insist = false): Promise<Uint8Array | undefined> {
    const size = sizeOf(input);
    if (!insist && !this.reach.isWorthAsking(size)) return undefined;
    const run = await this.program.run([], input, signal);
    const overran = run.fault?.verdict === 'time-limit' || run.fault?.verdict === 'memory-limit';
    this.reach.note(size, !overran);
    if (overran) return undefined;
    if (run.fault) throw failureOf(this.program, run, input);
    const control = controlByteIn(run.output);
    if (control !== undefined) throw new JuryError(`${this.program.name} failed: ${control}`, { input });
    return run.output;
  }
}

/** Called as testlib's are: `checker INPUT OUTPUT ANSWER`. */
export class Checker {
  constructor(
    private readonly program: JuryProgram,
    private readonly folder: string,
  ) {}

  /** Without an `answer`, that file is empty. */
  async check(input: string, output: Input, answer: Input | undefined, signal: AbortSignal): Promise<Verdict> {
    const control = controlByteIn(output);
    if (control !== undefined) return wrong(control);
    const verdict = await this.ask(input, output, answer, signal);
    if (verdict.outcome === 'accepted' || answer === undefined) return verdict;
    // A checker that rejects everything proves nothing against the output.
    const { outcome, message } = await this.ask(input, answer, answer, signal);
    if (outcome === 'accepted') return verdict;
    throw new JuryError(`${this.program.name} rejects the right answer too, so one of them is at fault`, {
      errors: message,
      input,
    });
  }

  private async ask(input: string, output: Input, answer: Input | undefined, signal: AbortSignal): Promise<Verdict> {
    const folder = mkdtempSync(join(this.folder, 'check-'));
    try {
      const paths = Object.entries({ input, output, answer: answer ?? '' }).map(([name, content]) => {
        writeFileSync(join(folder, name), toUtf8(content));
        return join(folder, name);
      });
      const run = await this.program.run(paths, '', signal);
      const crashed = STACK_TRACE.test(run.errors) && !run.errors.includes('AssertionError');
      const rejects = run.fault?.verdict === 'runtime-error' && (run.exitCode === 1 || run.exitCode === 2) && !crashed;
      if (run.fault && !rejects) {
        throw failureOf(this.program, run, input, answer === undefined ? ', given an empty answer file' : '');
      }
      const remark = remarkOf(run);
      const reason = remark ? `: ${remark}` : '';
      return rejects ? wrong(`the checker rejects it${reason}`) : accepted(`the checker accepts it${reason}`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

/** One line of what a checker printed, on either stream. */
function remarkOf({ errors, output }: Run): string | undefined {
  const lines = (errors.trim() || toText(output.subarray(0, 4096)).trim()).split(/\r?\n/);
  return (lines.findLast((line) => line.includes('AssertionError')) ?? lines.at(-1))?.slice(0, 200);
}

/** A generator: it gets a seed as its one argument, and prints an input. */
export class InputMaker {
  constructor(readonly program: JuryProgram) {}

  async generate(seed: number, signal: AbortSignal): Promise<string> {
    const run = await this.program.run([String(seed)], '', signal);
    if (run.fault) throw failureOf(this.program, run, undefined, ` on seed ${seed}`);
    const input = toPlainText(run.output);
    if (input.trim() === '') throw new JuryError(`${this.program.name} printed nothing on seed ${seed}`);
    return input;
  }
}
