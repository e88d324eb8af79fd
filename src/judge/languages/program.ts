import { existsSync, mkdtempSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { stackMegabytes } from '../running/launcher.js';
import type { Job, Limits, Run, Runner } from '../running/runner.js';
import { findExecutable } from '../running/tools.js';
import { LANGUAGES } from './languages.js';
import { type Build, stackFlags } from './toolchain.js';

export interface ProgramRequest {
  /** What the user typed after `--`: a command or a source file, and its arguments. */
  readonly words: readonly string[];
  readonly megabytes: number;
  readonly harness?: Build['harness'];
  readonly signal: AbortSignal;
}

export interface Program {
  /** `args` follow the user's own. Runs may overlap. Read how one ended with `faultOf`. */
  run(job: Pick<Job, 'input' | 'limits' | 'signal'> & { readonly args?: readonly string[] }): Promise<Run>;
}

const COMPILER_LIMITS: Limits = { seconds: 120, megabytes: 4096 };

/** A source file is compiled first, which may throw `CompileError`. One workspace takes any number of programs. */
export async function prepareProgram(runner: Runner, request: ProgramRequest): Promise<Program> {
  const command = await commandOf(runner, request);
  return { run: ({ args = [], ...job }) => runner.run({ ...job, command: [...command, ...args] }) };
}

async function commandOf(runner: Runner, request: ProgramRequest): Promise<string[]> {
  const { words, megabytes, harness, signal } = request;
  const [first, ...args] = words;
  const language = LANGUAGES.get(extname(first).toLowerCase());
  const stack = stackMegabytes(runner.launcher, megabytes);
  if (language === undefined || !isFile(first)) {
    // The user's own flags come later, so they win.
    return [requireExecutable(first), ...stackFlags(basename(first, '.exe'), stack), ...args];
  }
  const folder = mkdtempSync(join(runner.folder, 'build-'));
  const command = await language({
    path: resolve(first),
    text: readSource(first),
    folder,
    megabytes,
    stackMegabytes: stack,
    harness,
    run: (tool, cwd) =>
      runner.run({ command: tool, input: '', limits: COMPILER_LIMITS, signal, cwd, joinStreams: true }),
  });
  return [...command, ...args];
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function readSource(path: string): string {
  try {
    return toText(readFileSync(path));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

function requireExecutable(name: string): string {
  const found = findExecutable(name) ?? findExecutable(resolve(name));
  if (found !== undefined) return found;
  let cause = 'no such file or command';
  if (/\s/.test(name)) cause += '; there is no shell, so give a command and its arguments as separate words';
  if (existsSync(name)) cause = `it is neither executable nor a source file (${[...LANGUAGES.keys()].join(', ')})`;
  throw new InputError(`cannot run "${name}": ${cause}`);
}
