import { basename } from 'node:path';
import { InputError } from '../../../text/input-error.js';
import { findExecutable, ON_WINDOWS } from '../../running/tools.js';
import { requireTool } from '../toolchain.js';

export interface Compiler {
  /** Such as `ccache g++`. */
  readonly start: readonly string[];
  /** The user's own. They go last, so that they win. */
  readonly flags: readonly string[];
}

const COMPILER_NAME = /(?:^|-)(?:g\+\+|gcc|clang(?:\+\+)?|c\+\+|cc)(?:-[\d.]+)?(?:\.exe)?$/;

/** The compiler that a variable such as `CXX` names, or else the first of the usual ones. */
export function findCompiler(language: string, variable: string, usual: readonly string[]): Compiler {
  const value = (process.env[variable] ?? '').trim();
  if (value === '') return { start: [requireTool(language, usual)], flags: [] };
  const words = findExecutable(value) ? [value] : shellWords(value);
  if (words === undefined) throw new InputError(`${variable} has a quote that is not closed: ${value}`);
  if (/^\w+=/.test(words[0])) words.unshift('env');
  const tool = findExecutable(words[0]);
  if (tool === undefined)
    throw new InputError(`${language} needs ${words[0]}, which ${variable} names but is not installed`);
  const named = words.findIndex((word) => !word.startsWith('-') && COMPILER_NAME.test(basename(word)));
  const firstFlag = named >= 0 ? named + 1 : [...words, '-'].findIndex((word) => word.startsWith('-'));
  return { start: [tool, ...words.slice(1, firstFlag)], flags: words.slice(firstFlag) };
}

/** On Windows a backslash belongs to a path. */
const PIECE = ON_WINDOWS ? /'[^']*'|"[^"]*"|[^\s'"]/g : /'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"]/gs;

/** Splits at spaces, minding quotes and backslashes, and expands nothing. Undefined if a quote is left open. */
export function shellWords(line: string): string[] | undefined {
  const word = new RegExp(`(?:${PIECE.source})+`, PIECE.flags);
  if (line.replace(word, '').trim() !== '') return undefined;
  return (line.match(word) ?? []).map((text) => text.replace(PIECE, unquoted));
}

function unquoted(piece: string): string {
  if (piece.length === 1) return piece;
  if (piece[0] === '\\') return piece[1];
  const inner = piece.slice(1, -1);
  return piece[0] === '"' && !ON_WINDOWS ? inner.replace(/\\(["\\$`])/g, '$1') : inner;
}
