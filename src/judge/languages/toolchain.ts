import type { Harness } from '../../testable.js';
import { InputError } from '../../text/input-error.js';
import type { Run } from '../running/runner.js';
import { findExecutable } from '../running/tools.js';

/** What a language needs to turn one source file into a command. */
export interface Build {
  /** The file's full path, and its content. */
  readonly path: string;
  readonly text: string;
  /** An empty folder for what the build makes. */
  readonly folder: string;
  readonly megabytes: number;
  /** 0 where the stack is fixed when a program is linked. */
  readonly stackMegabytes: number;
  readonly harness: Harness | undefined;
  run(command: readonly string[], cwd?: string): Promise<Run>;
}

/** Gives the command that runs the source. Throws `CompileError`, or `InputError` for a missing tool. */
export type Language = (build: Build) => Promise<string[]>;

/** The message is the compiler's own. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(run: Run) {
    const stopped = run.excess ? `The compiler was stopped (${run.excess.replace('-', ' ')}).` : '';
    super(`${Buffer.from(run.output.subarray(0, 2 ** 16)).toString()}${stopped}`);
  }
}

/** Runs a compiler, and gives what it printed. */
export async function compile(build: Build, command: readonly string[]): Promise<string> {
  const run = await build.run(command);
  if (run.exitCode !== 0) throw new CompileError(run);
  return Buffer.from(run.output).toString();
}

/** The first of `names` that is installed. */
export function requireTool(language: string, names: readonly string[]): string {
  const found = names.map((name) => findExecutable(name)).find((path) => path !== undefined);
  if (found !== undefined) return found;
  throw new InputError(`${language} needs ${names.join(' or ')}, which is not on the PATH`);
}

/** Node and Java keep a limit of their own on the stack. Node's must stay below the real one. */
export function stackFlags(runtime: string, megabytes: number): string[] {
  if (runtime === 'java') return [`-Xss${megabytes || 256}m`];
  return runtime === 'node' && megabytes > 0 ? [`--stack-size=${Math.floor(0.9 * 1024 * megabytes)}`] : [];
}

/** C-like source without its comments and string literals. */
export function codeOnly(text: string): string {
  return text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g, ' ');
}
