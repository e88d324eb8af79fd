import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../text/input-error.js';
import { inputName, isStandardInput } from './streams.js';
import { fileError, UsageError } from './usage-error.js';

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

/** Refuses an output path that is the input itself, under whatever name. */
export function refuseToOverwrite(output: string, input: string | undefined): void {
  const [target, source] = [output, isStandardInput(input) ? '/dev/stdin' : input].map(identityOf);
  if (target !== undefined && target === source) throw new UsageError(`cannot write ${output}: it is an input`);
}

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a file whole or not at all. */
export function writeWhole(path: string, content: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, and a link should stay a link.
    if (existing && !existing.isFile()) writeFileSync(path, content);
    else replaceFile(existing ? realpathSync(path) : path, content, existing?.mode);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

function replaceFile(path: string, content: string, mode: number | undefined): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
