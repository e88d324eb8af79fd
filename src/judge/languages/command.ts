// A program that is given as a command.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { headOf } from '../running/executable.js';
import { findExecutable } from '../running/tools.js';
import { LANGUAGES, languageOf } from './languages.js';
import { isFile } from './named-files.js';
import { javaFlags, nodeFlags, type Room } from './runtime-flags.js';

const INTERPRETER = /^(?:python|pypy|node|java)[\d.]*$/;

/** Throws `InputError` if it cannot start. The user's own flags come after ours, so they win. */
export function commandOf([first, ...args]: readonly string[], room: Room): string[] {
  const executable = requireExecutable(first);
  requireInterpreter(first, executable);
  const name = basename(first, '.exe');
  const script = args.at(0);
  if (INTERPRETER.test(name) && script && !script.startsWith('-') && languageOf(script) && !existsSync(script)) {
    throw new InputError(`cannot run "${script}": no such file`);
  }
  if (name === 'node') return [executable, ...nodeFlags(room), ...args];
  if (name !== 'java') return [executable, ...args];
  const ownHeap = args.some((word) => /^-Xm|^-XX:.*(GC|Heap|RAM)/.test(word));
  return [executable, ...javaFlags(room, ownHeap), ...args];
}

/** The files that hold a command's code: itself, scripts, and Java classes. */
export function programsOf([first, ...args]: readonly string[]): string[] {
  const classes =
    basename(first, '.exe') === 'java' ? ['.', ...args].map((path) => join(path, `${args.at(-1)}.class`)) : [];
  return [first, ...args.filter((word) => languageOf(word) || word.endsWith('.sh')), ...classes].filter(isFile);
}

function requireExecutable(name: string): string {
  const found = findExecutable(name) ?? findExecutable(resolve(name));
  if (found !== undefined) return found;
  let cause = 'no such file or command';
  if (/\s/.test(name)) cause += '; there is no shell, so give a command and its arguments as separate words';
  if (existsSync(name)) cause = `it is neither executable nor a source file (${[...LANGUAGES.keys()].join(', ')})`;
  throw new InputError(`cannot run "${name}": ${cause}`);
}

/** The system would only say that the script itself does not exist. */
function requireInterpreter(name: string, executable: string): void {
  const line = /^#![ \t]*([^\n]*)/.exec(headOf(executable, 256).toString())?.[1];
  if (line === undefined) return;
  const [interpreter, argument = ''] = line.split(/[ \t]+/);
  const needed =
    basename(interpreter) === 'env' && /^[^-=][^=]*$/.test(argument) ? [interpreter, argument] : [interpreter];
  const missing = needed.find((tool) => tool !== '' && findExecutable(tool) === undefined);
  if (missing === undefined) return;
  const cause = missing.endsWith('\r')
    ? 'its #! line ends in a carriage return; save it with Unix line endings'
    : `its #! line asks for ${missing}, which is not installed`;
  throw new InputError(`cannot run "${name}": ${cause}`);
}
