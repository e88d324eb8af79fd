// Which files a program reads and writes, as far as its text tells.
import { statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, resolve } from 'node:path';
import { toText, toUtf8 } from '../../text/decode.js';
import { headOf } from '../running/executable.js';
import { type FileUse, OUTPUT_NAME } from '../running/scratch.js';
import { withoutComments, withoutLocalBlocks } from './source-text.js';

/** A file name in a program, and the code on either side of it. */
interface Mention {
  readonly name: string;
  readonly before: string;
  readonly after: string;
}

/** Anything larger is an interpreter or a tool, not a contest's program. */
const MOST_PROGRAM_BYTES = 2 ** 22;
const MOST_INPUTS = 32;

const FILE_NAME = /^(?:[\p{L}\p{N}_.-]+\/)*[\p{L}\p{N}_][\p{L}\p{N}_ .-]*\.[a-z]{1,6}$|^(?:in|out)(?:put)?$/iu;
const INPUT_NAME = /\.(in|inp|input)$|(^|[^a-z])(in|inp|input)([^a-z]*\.(txt|dat))?$/i;
const TEXT_NAME = /\.(txt|dat)$/i;
/** An ending that the program joins to a name of its own, as in `task + ".in"`, `"%s.in"` or `f"{task}.in"`. */
const ENDING = /^(?:%s|\$?\{[^}]*\})?(\.[a-z]{2,6})$/i;

const OPENS_BEFORE = /(?:open|stream\s+\w+|File\w*)\s*[({]\s*$/;
const WRITES_BEFORE =
  /(?:ofstream[\s\w]*|Writer|OutputStream|PrintStream|(?:write|append)File\w*|create)\s*[({][^,;]*$/;
const WRITES_AFTER = /^[^,;]*,\s*(?:mode\s*=\s*)?["'][wa]/;
const READS_STANDARD_INPUT = /\b(?:cin|scanf|getchar|stdin|System\.in|(?:raw_)?input\s*\(|(?:open|read\w*)\(0)/;
const REPLACES_STANDARD_INPUT =
  /freopen\b[^;]*stdin|stdin\s*=[^=]|setIn\b|ifstream\s+cin\b|cin\.rdbuf\(\w|input\s*=\s*open/;
/** A program that asks whether its file is there will do without it, as it must at the judge. */
const ASKS_FIRST = /\b(?:exists|existsSync|isfile|is_file|isFile)\s*\(|\bif\s*\(\s*fopen\s*\((?![^)]*\)\s*==)/;
const OWN_FOLDER = /\b(?:__file__|__dirname)\b/;

export interface NamedFiles extends FileUse {
  /** Whether it looks for them beside its source, which must then be run from the scratch folder. */
  readonly besideSource: boolean;
}

/** `programs` are the sources and executables among `words`. */
export function namedFilesOf(words: readonly string[], programs: readonly string[]): NamedFiles {
  const [named, withheld, inputs] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const texts = programs.map(programText);
  let besideSource = false;
  for (const [index, code] of texts.entries()) {
    const mentions = mentionsIn(code);
    const written = new Set(mentions.filter(isWritten).map(({ name }) => name));
    const read = new Set(inputNames(code, mentions, written));
    const beside = OWN_FOLDER.test(code) && read.size + written.size > 0;
    const doesWithout = ASKS_FIRST.test(code) && READS_STANDARD_INPUT.test(code);
    if (beside) named.add(resolve(programs[index]));
    besideSource ||= beside;
    for (const { name } of mentions) {
      for (const folder of beside ? ['.', dirname(programs[index])] : ['.']) {
        const path = resolve(folder, name);
        if (!read.has(name) && !written.has(name) && !OUTPUT_NAME.test(name) && !isFile(path)) continue;
        if (isFile(dirname(path))) continue;
        named.add(path);
        if (read.has(name) || written.has(name)) withheld.add(path);
        if (read.has(name) && !doesWithout && inputs.size < MOST_INPUTS) inputs.add(path);
      }
    }
  }
  const text = [...words, ...texts, ...[...named].map((path) => basename(path))].join('\n');
  return { text, named, withheld, inputs: [...inputs], besideSource };
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The code that runs at a judge. Of a compiled program, only the names that are plainly a test's files. */
function programText(path: string): string {
  const bytes = headOf(path, MOST_PROGRAM_BYTES);
  if (bytes.length === MOST_PROGRAM_BYTES) return '';
  if (toUtf8(bytes.subarray(0, 64)).includes(0)) {
    const names = bytes
      .toString('latin1')
      .match(/(?<![\w./%-])(?:[\w-]{1,64}\.(?:inp?|out)|(?:in|out)(?:put)?\.txt)(?![\w.])/gi);
    return (names ?? []).map((name) => `"${name}";`).join('\n');
  }
  const text = toText(bytes);
  const hashComments = extname(path).toLowerCase() === '.py' || /^#!(?!.*node)/.test(text);
  return hashComments ? withoutComments(text, 'python') : withoutLocalBlocks(withoutComments(text, 'c'));
}

function mentionsIn(code: string): Mention[] {
  const literals = [...code.matchAll(/(?<!\d)(["'`])((?:\\.|(?!\1)[^\\\n])*)\1/g)].map(
    ({ 0: whole, 2: name, index }) => ({
      name: OWN_FOLDER.test(code.slice(Math.max(index - 30, 0), index + 15))
        ? name.replace(/^(\$\{__dirname\})?\//, '')
        : name,
      before: code.slice(Math.max(index - 60, 0), index).replace(/^[\s\S]*\n/, ''),
      after: code.slice(index + whole.length, index + whole.length + 40).replace(/\n[\s\S]*/, ''),
    }),
  );
  const stems = literals.map(({ name }) => name).filter((name) => /^[\w-]+$/.test(name) && !/^[rwa][bt]?$/.test(name));
  // A task's name is longer than most of a program's other words, such as YES and NO.
  const likelyStems = [...new Set(stems)].sort((one, other) => other.length - one.length);
  return literals.flatMap((literal) => {
    const ending = ENDING.exec(literal.name)?.[1];
    if (ending !== undefined) return likelyStems.map((stem) => ({ ...literal, name: stem + ending }));
    const plausible = literal.name.includes('.')
      ? FILE_NAME.test(literal.name)
      : OPENS_BEFORE.test(literal.before) && /^[\w-]+$/.test(literal.name);
    return plausible && !isAbsolute(literal.name) ? [literal] : [];
  });
}

function isWritten({ before, after }: Mention): boolean {
  return WRITES_BEFORE.test(before) || WRITES_AFTER.test(after);
}

/** A name that does not say what it is for is the input only if the program has no other. Else it is a table, say. */
function inputNames(code: string, mentions: readonly Mention[], written: ReadonlySet<string>): string[] {
  const read = mentions.filter(({ name }) => !written.has(name));
  const plain = read.filter(({ name }) => INPUT_NAME.test(name));
  const hasOther = plain.length > 0 || (READS_STANDARD_INPUT.test(code) && !REPLACES_STANDARD_INPUT.test(code));
  const mayBe = ({ name, before }: Mention): boolean =>
    !OUTPUT_NAME.test(name) && (TEXT_NAME.test(name) || (!name.includes('.') && OPENS_BEFORE.test(before)));
  return (hasOther ? plain : read.filter(mayBe)).map(({ name }) => name);
}
