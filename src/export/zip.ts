import { Zip, ZipDeflate } from 'fflate';
import type { ExportFiles } from './files.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;

/** The files at the archive's root, with their modes. */
export async function zipped(files: ExportFiles): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for await (const { path, content, executable } of files) {
    // Random digits gain next to nothing from a harder search for repeats.
    const entry = new ZipDeflate(path, { level: 3 });
    entry.os = UNIX;
    entry.attrs = (REGULAR_FILE | (executable ? 0o755 : 0o644)) * 2 ** 16;
    zip.add(entry);
    entry.push(typeof content === 'string' ? new TextEncoder().encode(content) : content, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
