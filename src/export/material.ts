// What the build has put in dist/export: each problem's testing/package, and its bundled programs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** From a chunk of the command line, in dist/cli. */
function placeOf(path: string): URL {
  return new URL(`../export/${path}`, import.meta.url);
}

export function readMaterial(path: string): string {
  return readFileSync(placeOf(path), 'utf8');
}

export function hasMaterial(path: string): boolean {
  return existsSync(placeOf(path));
}

export function materialIn(folder: string): string[] {
  return hasMaterial(folder) ? readdirSync(placeOf(folder)) : [];
}
