// What an editor holds: text, or a file too large to edit.
import { toText } from '../src/text/decode.js';

/** A text field slows the whole page beyond this size. */
export const MOST_EDITABLE = 100_000;
const PREVIEW_BYTES = 2000;

export interface LargeFile {
  readonly blob: Blob;
  /** What is shown of it. */
  readonly start: string;
}

export type Content = string | LargeFile;

/** A file in any encoding. It is copied, since the one on disk may change. */
export async function contentOf(file: Blob): Promise<Content> {
  const bytes = await bytesOf(file);
  if (bytes.length <= MOST_EDITABLE) return toText(bytes);
  return { blob: new Blob([bytes]), start: `${toText(bytes.subarray(0, PREVIEW_BYTES))}…` };
}

export function blobOf(content: Content): Blob {
  return typeof content === 'string' ? new Blob([content]) : content.blob;
}

export function shownText(content: Content): string {
  return typeof content === 'string' ? content : content.start;
}

export function isBlank(content: Content): boolean {
  return typeof content === 'string' && content.trim() === '';
}

export function describeSize({ blob }: LargeFile): string {
  return `${(blob.size / 1e6).toFixed(1)} MB: only the start is shown.`;
}

export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}
