// Standard input and output through plain system calls: Node's stream objects would add about 10 ms to every run.
import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { errorCode, fileError, UsageError } from './usage-error.js';

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const MOST_INPUT_BYTES = 500 * 2 ** 20;

export function isStandardInput(path: string | undefined): path is '-' | undefined {
  return path === undefined || path === '-';
}

export function inputName(path: string | undefined): string {
  return isStandardInput(path) ? 'standard input' : path;
}

/** A whole file, or standard input for `-` or no path. */
export function readInput(path: string | undefined): Uint8Array {
  try {
    if (isStandardInput(path)) return readToEnd(STDIN);
    const descriptor = openSync(path, 'r');
    try {
      return readToEnd(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw fileError(`read ${inputName(path)}`, error);
  }
}

function readToEnd(descriptor: number): Uint8Array {
  const stats = fstatSync(descriptor);
  if (descriptor === STDIN && stats.isCharacterDevice() && process.stdin.isTTY) {
    const keys = process.platform === 'win32' ? 'Ctrl-Z, Enter' : 'Ctrl-D';
    printError(`Waiting for input: type or paste it, then press ${keys}.\n`);
  }
  let bytes = new Uint8Array(Math.min(Math.max(stats.size, 2 ** 16), MOST_INPUT_BYTES) + 1);
  let length = 0;
  for (;;) {
    if (Math.max(length, stats.size) > MOST_INPUT_BYTES) throw new UsageError('it is larger than 500 MB');
    if (length === bytes.length) {
      const larger = new Uint8Array(Math.min(4 * length, MOST_INPUT_BYTES + 1));
      larger.set(bytes);
      bytes = larger;
    }
    try {
      const count = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) break;
      length += count;
    } catch (error) {
      // Windows ends a pipe with an error.
      if (errorCode(error) === 'EOF') break;
      waitIfNotReady(error);
    }
  }
  return bytes.subarray(0, length);
}

export function print(output: string | Uint8Array): void {
  try {
    writeAll(STDOUT, output);
  } catch (error) {
    // A reader such as `head` has seen enough, which is no fault.
    if (errorCode(error) !== 'EPIPE') throw fileError('write to standard output', error);
    readerLeft = true;
  }
}

let readerLeft = false;

/** False once nobody reads what is printed, so that a long output can stop. */
export function hasReader(): boolean {
  return !readerLeft;
}

export function printError(text: string | Uint8Array): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // There is nowhere left to report this.
  }
}

function writeAll(descriptor: number, output: string | Uint8Array): void {
  const bytes = typeof output === 'string' ? Buffer.from(output) : output;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      waitIfNotReady(error);
    }
  }
}

/** A non-blocking pipe refuses a call while its other end is slow. */
function waitIfNotReady(error: unknown): void {
  if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
