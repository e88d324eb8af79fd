// Reads first-release/, and loads the built package by the names that users import.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const requireBuilt = createRequire(import.meta.url);

export function linesOf(file: string) {
  return readFileSync(`test/promises/first-release/${file}`, 'utf8').trimEnd().split('\n');
}

export const recordsOf = (file: string) => linesOf(file).map((line) => JSON.parse(line));

export const RELEASED_IDS = linesOf('list.txt').map((row) => row.split(' ')[0]);
