import { readFileSync } from 'node:fs';

/** The exit codes of an ICPC package's validators. */
export const ACCEPT = 42;
export const REJECT = 43;

/** A file, or standard input for 0, as plain bytes: a `Buffer` has a `slice` that does not copy. */
export function readAll(file: string | 0): Uint8Array {
  const { buffer, byteOffset, length } = readFileSync(file);
  return new Uint8Array(buffer, byteOffset, length);
}
