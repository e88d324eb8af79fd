import { fstatSync } from 'node:fs';
import { printError } from './streams.js';

const CLEAR_LINE = '\r\u001b[K';
const COLOUR_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

export interface StatusLine {
  /** Whether anyone sees it. */
  readonly visible: boolean;
  show(text: string): void;
  clear(): void;
}

/** Node's streams are slow to load, so a file or a pipe is ruled out without them. */
function isTerminal(stream: 'stdout' | 'stderr'): boolean {
  const isDevice = process.platform === 'win32' || fstatSync(stream === 'stdout' ? 1 : 2).isCharacterDevice();
  return isDevice && process[stream].isTTY && process.env.TERM !== 'dumb';
}

/** One line of progress on standard error that rewrites itself. Silent unless that is a terminal. */
export function statusLine(): StatusLine {
  const visible = isTerminal('stderr');
  return {
    visible,
    show(text) {
      // A line that wrapped could not be rewritten.
      if (visible) printError(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear() {
      if (visible) printError(CLEAR_LINE);
    },
  };
}

/** Text for standard output, coloured only on a terminal and without `NO_COLOR`. */
export function paint(colour: keyof typeof COLOUR_CODES, text: string): string {
  const coloured = isTerminal('stdout') && !process.env.NO_COLOR;
  return coloured ? `\u001b[${COLOUR_CODES[colour]}m${text}\u001b[0m` : text;
}
