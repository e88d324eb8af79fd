const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Where each line starts. LF, CRLF and a lone CR each end one line. */
export function lineStarts(bytes: Uint8Array, end: number = bytes.length): number[] {
  const starts = [0];
  for (let at = 0; at < end; at++) {
    if (bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) starts.push(at + 1);
  }
  return starts;
}

/** The line and column, from 1, of an offset into UTF-8 bytes. */
export function positionOf(bytes: Uint8Array, offset: number): { line: number; column: number } {
  const starts = lineStarts(bytes, offset);
  let column = 1;
  for (let at = starts[starts.length - 1]; at < offset; at++) {
    if ((bytes[at] & 0xc0) !== 0x80) column++;
  }
  return { line: starts.length, column };
}

/** Whether a line ends between two offsets. */
export function breaksLine(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === LINE_FEED || bytes[at] === CARRIAGE_RETURN) return true;
  return false;
}
