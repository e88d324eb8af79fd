import { accessSync, constants, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';

export const ON_WINDOWS = process.platform === 'win32';

/** The full path of a command: looked up in `folders` and on the PATH, unless it is a path itself. */
export function findExecutable(name: string, folders: readonly string[] = []): string | undefined {
  return placesOf(name, folders).find(isExecutable);
}

/** Every command of a name on the PATH, in order. */
export function allExecutables(name: string): string[] {
  return placesOf(name, []).filter(isExecutable);
}

function placesOf(name: string, folders: readonly string[]): string[] {
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  const places = basename(name) === name ? [...folders, ...path] : ['.'];
  const endings = ON_WINDOWS ? ['.exe', '.com', ...(/\.(exe|com)$/i.test(name) ? [''] : [])] : [''];
  return places.flatMap((place) => endings.map((ending) => resolve(place, name + ending)));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `name` in a folder and in each one above it, nearest first. */
export function inEnclosingFolders(folder: string, name: string): string[] {
  const parent = dirname(folder);
  return [join(folder, name), ...(parent === folder ? [] : inEnclosingFolders(parent, name))];
}
