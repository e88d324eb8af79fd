import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { staticMegabytes } from '../running/executable.js';
import { stackMegabytes } from '../running/launcher.js';
import { requireStarted } from '../running/machine-faults.js';
import type { Job, Limits, Run, Runner } from '../running/runner.js';
import { Scratch } from '../running/scratch.js';
import { isWithin } from '../running/stand-ins.js';
import { findExecutable, ON_WINDOWS } from '../running/tools.js';
import { commandOf, programsOf } from './command.js';
import { languageOf } from './languages.js';
import { isFile, type NamedFiles, namedFilesOf } from './named-files.js';
import type { Build, Built } from './toolchain.js';

export interface ProgramRequest {
  /** What the user typed after `--`: a command or a source file, and its arguments. */
  readonly words: readonly string[];
  readonly megabytes: number;
  readonly harness?: Build['harness'];
  readonly signal: AbortSignal;
}

export interface Program {
  /**
   * `args` follow the user's own. Runs may overlap. Read how one ended with `faultOf`. Throws `InputError` if the
   * machine is at fault.
   */
  run(job: Pick<Job, 'input' | 'limits' | 'signal'> & { readonly args?: readonly string[] }): Promise<Run>;
  /** What the user should know of the way that it is run. */
  readonly notes?: readonly string[];
  /** For C and C++. It compiles again, which takes seconds. */
  readonly diagnose?: Built['diagnose'];
}

const COMPILER_LIMITS: Limits = { seconds: 120, megabytes: 4096 };

const NEVER_LOADED: Run = {
  excess: 'memory-limit',
  exitCode: null,
  signal: null,
  seconds: 0,
  megabytes: undefined,
  output: new Uint8Array(),
  errors: '',
};

/** A source file is compiled first, which may throw `CompileError`. One workspace takes any number of programs. */
export async function prepareProgram(runner: Runner, request: ProgramRequest): Promise<Program> {
  const { words, megabytes, harness, signal } = request;
  const [first, ...ownArgs] = words;
  const language = isFile(first) ? languageOf(first) : undefined;
  const room = { megabytes, stackMegabytes: stackMegabytes(runner.launcher, megabytes) };
  const files = namedFilesOf(words, language ? [first] : programsOf(words));
  const scratch = new Scratch(runner.folder, files);
  // Windows lets few users link to a file, and a command may need any.
  const inScratch = (job: Job): Promise<Run> =>
    ON_WINDOWS && !language ? runner.run(job) : scratch.run(job, (cwd) => runner.run({ ...job, cwd }));

  let built: Built;
  if (language === undefined) built = { command: commandOf(words, room) };
  else {
    const folder = mkdtempSync(join(runner.folder, 'build-'));
    const source = readSource(first, folder);
    built = await language({
      ...room,
      ...source,
      folder,
      harness,
      run: (command, options) =>
        runner.run({ command, input: '', limits: COMPILER_LIMITS, signal, joinStreams: true, ...options }),
      tryOut: (job) => inScratch({ signal, ...job, command: [...permitted(job.command, runner), ...ownArgs] }),
    });
    const located = (word: string): string =>
      word === resolve(first) && files.besideSource ? `.${sep}${relative('.', word)}` : word;
    if (!built.tooLarge) built = { ...built, command: [...permitted(built.command, runner).map(located), ...ownArgs] };
  }

  const { command, env, tooLarge, diagnose } = built;
  const globals = tooLarge ? 0 : staticMegabytes(command[0]);
  return {
    notes: [...(built.notes ?? []), ...fileNotes(files), ...(globals > megabytes ? [globalsNote(globals)] : [])],
    diagnose,
    async run({ args = [], ...job }) {
      if (tooLarge) return NEVER_LOADED;
      const run = await inScratch({ ...job, env, command: [...command, ...args] });
      // The system refuses globals that the machine could never hold, and by then it can only kill the process.
      const refused = globals > totalmem() / 2 ** 20 && run.exitCode !== 0;
      if (refused) return { ...run, excess: run.excess ?? 'memory-limit' };
      requireStarted(first, run);
      return run;
    },
  };
}

/** The command, unless it was built in a folder whose file system runs nothing. */
function permitted(command: readonly string[], { folder }: Runner): readonly string[] {
  if (!isWithin(folder, command[0]) || findExecutable(command[0]) !== undefined) return command;
  if (!isFile(command[0])) throw new InputError('the compiler reported no error, but made no program');
  const cause = `programs cannot be run from the temporary folder ${dirname(folder)}, which may be mounted noexec`;
  throw new InputError(`${cause}; set TMPDIR to another place`);
}

function fileNotes({ inputs }: NamedFiles): string[] {
  if (inputs.length === 0) return [];
  const named = inputs.length === 1 ? relative('.', inputs[0]) : 'input files';
  return [`It names ${named}, so the input is put there too. Not every judge does that.`];
}

function globalsNote(megabytes: number): string {
  const size = Math.round(megabytes).toLocaleString('en-US');
  return `Its global arrays take ${size} MB. Some judges count all of that, and not only what is touched.`;
}

/** Few tools read UTF-16, which Windows saves, so they get a copy in `folder`. */
function readSource(path: string, folder: string): Pick<Build, 'path' | 'text' | 'home'> {
  const bytes = readBytes(path);
  const source = { path: resolve(path), text: toText(bytes), home: dirname(resolve(path)) };
  if (!bytes.subarray(0, 4).includes(0)) return source;
  const copy = join(mkdtempSync(join(folder, 'source-')), basename(path));
  writeFileSync(copy, source.text);
  return { ...source, path: copy };
}

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
