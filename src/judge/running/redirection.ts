import { closeSync, fstatSync, ftruncateSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';

export const MOST_OUTPUT_MEGABYTES = 64;
const MOST_OUTPUT_BYTES = MOST_OUTPUT_MEGABYTES * 2 ** 20;
const KEPT_ERROR_BYTES = 4096;
const TRIM_ERRORS_AT_BYTES = 2 ** 20;

/**
 * The three standard streams of one run. They are files, as at a contest's judge: no side ever waits for the other,
 * and a program may seek in its input, map it, or leave it unread.
 */
export class Redirection {
  readonly descriptors: readonly [input: number, output: number, errors: number];
  private readonly paths: readonly string[];
  private earlierErrors: Uint8Array = new Uint8Array();

  constructor(stem: string, input: string | Uint8Array) {
    this.paths = [`${stem}.in`, `${stem}.out`, `${stem}.err`];
    writeFileSync(this.paths[0], input);
    this.descriptors = [openSync(this.paths[0], 'r'), openSync(this.paths[1], 'w+'), openSync(this.paths[2], 'a+')];
  }

  flooded(): boolean {
    return fstatSync(this.descriptors[1]).size > MOST_OUTPUT_BYTES;
  }

  /** Drops all but the end of standard error, so that any amount of debugging output is harmless. */
  trimErrors(): void {
    if (fstatSync(this.descriptors[2]).size < TRIM_ERRORS_AT_BYTES) return;
    this.earlierErrors = lastBytes(this.descriptors[2], KEPT_ERROR_BYTES);
    // Windows cannot cut a file through a handle that only appends.
    const writable = openSync(this.paths[2], 'r+');
    ftruncateSync(writable);
    closeSync(writable);
  }

  output(): Uint8Array {
    return this.flooded() ? new Uint8Array() : lastBytes(this.descriptors[1], MOST_OUTPUT_BYTES);
  }

  errorTail(): string {
    const bytes = Buffer.concat([this.earlierErrors, lastBytes(this.descriptors[2], KEPT_ERROR_BYTES)]);
    return bytes.subarray(-KEPT_ERROR_BYTES).toString();
  }

  remove(): void {
    for (const descriptor of this.descriptors) closeSync(descriptor);
    for (const path of this.paths) rmSync(path, { force: true, maxRetries: 5 });
  }
}

function lastBytes(descriptor: number, most: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  const bytes = new Uint8Array(Math.min(size, most));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, size - bytes.length));
}
