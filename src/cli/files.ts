// Every file that a command writes is claimed here before the work, and written whole after it.
import * as fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../text/input-error.js';
import { inputName, isStandardInput, print, printError, readInput } from './streams.js';
import { errorCode, fileError, UsageError } from './usage-error.js';

/** Throws an error again, with the file's name in front if it is an `InputError`. */
export function blaming(path: string | undefined): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError ? new UsageError(`${inputName(path)}: ${error.message}`) : error;
  };
}

/** Runs `read`, blaming the file for any `InputError`. */
export function naming<Result>(path: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return blaming(path)(error);
  }
}

/** What a flag writes, and so the one kind of file that it may replace. */
export interface FileKind {
  /** Completes "it exists, and is not …". */
  readonly name: string;
  /** Throwing `InputError` counts as no. */
  holds(content: Uint8Array): boolean;
}

export interface OutputRules {
  /** The files that the command reads. `-` or `undefined` is standard input. */
  readonly inputs?: readonly (string | undefined)[];
  /** Without it, only an empty file is replaced. */
  readonly replaces?: FileKind;
}

/** Writes a file whole or not at all. */
export type Write = (content: string | Uint8Array) => void;

const DESCRIPTOR_PATH = /^\/(?:dev|proc\/[^/]+)\/fd\/\d+$/;

/** Refuses now a path that could not be written later, or whose content would be lost. `-` is standard output. */
export function claimOutput(path: string, rules: OutputRules = {}): Write {
  const write = writing(path, () => writerFor(path, rules));
  return (content) => writing(path, () => write(content));
}

/** Makes a folder for outputs, with its parents, unless it exists. */
export function claimFolder(path: string): void {
  writing(path, () => {
    requireFolderName(path);
    fs.mkdirSync(path, { recursive: true });
  });
}

export function requireFolderName(path: string): void {
  requireName(path);
  if (path === '-') throw new UsageError('standard output cannot hold a folder');
  if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) throw new UsageError('it is no folder');
}

/** Runs `act`, and words any failure as one to write this path. */
export function writing<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

function requireName(path: string): void {
  if (path === '') throw new UsageError('the name is empty');
  if (/^--|^-[a-z]$/i.test(path)) throw new UsageError(`it looks like a flag; if it is the name, write ./${path}`);
}

function writerFor(path: string, { inputs = [], replaces }: OutputRules): Write {
  if (path === '-') return print;
  requireName(path);
  const existing = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(sep)) throw new UsageError('it is a folder');
  if (existing) {
    const isInput = inputs.some((input) => isSameFile(existing, isStandardInput(input) ? 0 : input));
    if (isInput && existing.isFile()) throw new UsageError('it is an input');
    // What the shell has opened, perhaps to append to, is added to and never replaced. So is a device or a pipe.
    if (isSameFile(existing, 1)) return print;
    if (isSameFile(existing, 2)) return printError;
    fs.accessSync(path, fs.constants.W_OK);
    if (!existing.isFile() || DESCRIPTOR_PATH.test(resolve(path))) return (content) => fs.appendFileSync(path, content);
    // The superuser has access to everything.
    if ((existing.mode & 0o222n) === 0n) throw new UsageError('it is read-only');
    if (existing.size > 0n) requireKind(path, replaces);
  }
  const target = behindLinks(path);
  // Only trying shows that a folder takes new files.
  withDraft(target, '', () => {});
  return (content) =>
    withDraft(target, content, (draft) => {
      if (existing) fs.chmodSync(draft, Number(existing.mode));
      fs.renameSync(draft, target);
    });
}

function isSameFile(stats: fs.BigIntStats, other: string | number): boolean {
  try {
    const { dev, ino } =
      typeof other === 'number' ? fs.fstatSync(other, { bigint: true }) : fs.statSync(other, { bigint: true });
    return ino !== 0n && dev === stats.dev && ino === stats.ino;
  } catch {
    return false;
  }
}

function requireKind(path: string, kind: FileKind | undefined): void {
  try {
    if (kind?.holds(readInput(path))) return;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new UsageError(`it exists${kind ? `, and is not ${kind.name}` : ''}; remove it, or choose another name`);
}

/** A link stays a link, even one to a file that is yet to be made. */
function behindLinks(path: string): string {
  try {
    return behindLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
  } catch (error) {
    if (errorCode(error) === 'EINVAL' || errorCode(error) === 'ENOENT') return path;
    throw error;
  }
}

function withDraft(target: string, content: string | Uint8Array, use: (draft: string) => void): void {
  const draft = join(fs.realpathSync.native(dirname(target)), `.bestplan-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, content);
    use(draft);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
