import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileError, UsageError } from './usage-error.js';

export interface NamedInput {
  /** Its path inside its folder, without the extension. */
  readonly name: string;
  readonly path: string;
}

export function isFolder(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch {
    // Whoever reads it will name the cause.
    return false;
  }
}

/** The `.in` files in a folder and below it, with 2 before 10. */
export function inputsIn(folder: string): NamedInput[] {
  let files: string[];
  try {
    files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw fileError(`read ${folder}`, error);
  }
  const names = files
    // macOS leaves a hidden twin of each file in archives.
    .filter((file) => file.endsWith('.in') && !basename(file).startsWith('.'))
    .map((file) => file.slice(0, -'.in'.length))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  if (names.length === 0) throw new UsageError(`${folder} holds no .in file`);
  return names.map((name) => ({ name, path: join(folder, `${name}.in`) }));
}
