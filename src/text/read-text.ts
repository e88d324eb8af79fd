import type { Input } from './decode.js';
import { InputError } from './input-error.js';
import { blameLine } from './line-lengths.js';
import { Scanner } from './scanner.js';
import { readTidily } from './tidy.js';

interface Format<Read> {
  read(scanner: Scanner): Read;
}

/** Reads a file in a statement's format as people write it. */
export function readText<Read>(format: Format<Read>, input: Input): Read {
  return readTidily(input, (text) => readPlainText(format, text));
}

/** Reads a file as a contestant's program would get it, and blames a fault on the line that causes it. */
export function readPlainText<Read>(format: Format<Read>, input: Input): Read {
  const scanner = new Scanner(input);
  try {
    return format.read(scanner);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw blameLine(input, (lines) => format.read(lines), error, scanner.latest()) ?? error;
  }
}
