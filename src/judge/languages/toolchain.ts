import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Harness } from '../../testable.js';
import { InputError } from '../../text/input-error.js';
import type { Job, Run } from '../running/runner.js';
import { findExecutable, ON_WINDOWS } from '../running/tools.js';

/** What a language needs to turn one source file into a command. */
export interface Build {
  /** The file's full path, and its content. */
  readonly path: string;
  readonly text: string;
  /** The user's folder that holds it. `path` may be a copy elsewhere, in an encoding that tools read. */
  readonly home: string;
  /** A folder for what the build makes. */
  readonly folder: string;
  readonly megabytes: number;
  /** 0 where the stack is fixed when a program is linked. */
  readonly stackMegabytes: number;
  readonly harness: Harness | undefined;
  /** Runs a tool, with both its streams in `output`. */
  run(command: readonly string[], options?: Partial<Pick<Job, 'cwd' | 'signal'>>): Promise<Run>;
  /** Runs something that was built, in a scratch folder. */
  tryOut(job: Omit<Job, 'cwd' | 'signal'> & Partial<Pick<Job, 'signal'>>): Promise<Run>;
}

/** An input on which a program has failed, and how. */
export interface FailedTest {
  readonly input: string;
  readonly verdict: string;
  readonly signal: AbortSignal;
}

/** Lines such as `mine.cpp:24: signed integer overflow`. A list is empty if nothing was found, or could be. */
export interface Diagnosis {
  readonly warnings: readonly string[];
  readonly findings: readonly string[];
}

/** How to run a program. */
export interface Built {
  readonly command: readonly string[];
  readonly env?: Job['env'];
  /** What the user should know of the way that it is run. */
  readonly notes?: readonly string[];
  /** Its globals are too large to link, so there is nothing to run. */
  readonly tooLarge?: boolean;
  readonly diagnose?: (failed: FailedTest) => Promise<Diagnosis>;
}

/** Throws `CompileError`, or `InputError` for a tool that is missing or broken. */
export type Language = (build: Build) => Promise<Built>;

/** The message is the compiler's own. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(run: Run) {
    const stopped = run.excess ? `The compiler was stopped (${run.excess.replace('-', ' ')}).` : '';
    super(`${printedBy(run)}${stopped}`);
  }
}

/** The start of what a tool printed. */
export function printedBy({ output }: Run): string {
  return Buffer.from(output.subarray(0, 2 ** 16)).toString();
}

export function executableIn(folder: string, name = 'program'): string {
  return join(folder, ON_WINDOWS ? `${name}.exe` : name);
}

/** Runs a compiler that is known to work. */
export async function compile(build: Build, command: readonly string[]): Promise<void> {
  const run = await build.run(command);
  if (run.exitCode !== 0) throw new CompileError(run);
}

/** Whose fault a failed compilation is: the source's, if the compiler manages a `faultless` one. */
export async function blame(
  build: Build,
  failed: Run,
  faultless: { readonly name: string; readonly text: string; command(path: string): readonly string[] },
): Promise<Error> {
  const path = join(build.folder, faultless.name);
  writeFileSync(path, faultless.text);
  const command = faultless.command(path);
  const run = await build.run(command);
  return run.exitCode === 0 ? new CompileError(failed) : brokenToolError(command[0], run);
}

export function brokenToolError(tool: string, run: Run): InputError {
  const cause = /\S.*/.exec(printedBy(run))?.[0] ?? `it ends with ${run.signal ?? `exit code ${run.exitCode}`}`;
  return new InputError(`${basename(tool)} cannot compile even an empty program: ${cause}`);
}

/** The first of `names` that is installed. */
export function requireTool(language: string, names: readonly string[]): string {
  const found = names.map((name) => findExecutable(name)).find((path) => path !== undefined);
  if (found !== undefined) return found;
  throw new InputError(`${language} needs ${names.join(' or ')}, which is not on the PATH`);
}
