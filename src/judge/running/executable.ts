// What an executable file says of itself.
import { closeSync, openSync, readSync } from 'node:fs';

/** A 64-bit, little-endian ELF file. */
const MAGIC = Buffer.from('\x7fELF\x02\x01', 'latin1');
const LOADED_SEGMENT = 1;

/** What an executable's code and globals take once loaded. 0 for any other kind of file. */
export function staticMegabytes(path: string): number {
  const head = headOf(path, 4096);
  if (head.length < 64 || !head.subarray(0, MAGIC.length).equals(MAGIC)) return 0;
  const [table, entrySize, entries] = [Number(head.readBigUInt64LE(32)), head.readUInt16LE(54), head.readUInt16LE(56)];
  let bytes = 0;
  for (let entry = 0, at = table; entry < entries && at + 48 <= head.length; entry++, at += entrySize) {
    if (head.readUInt32LE(at) === LOADED_SEGMENT) bytes += Number(head.readBigUInt64LE(at + 40));
  }
  return bytes / 2 ** 20;
}

/** The first bytes of a file, or none if it cannot be read. */
export function headOf(path: string, most: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(most);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
