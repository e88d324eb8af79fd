// A user's reference and checker, as parts of a package.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, posix } from 'node:path';
import { toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import type { ExportFile } from '../files.js';
import { FIND_NODE, RUN_NODE, under, validatorScripts } from './layout.js';

/** A language that problemtools knows. The commands are for a checker, whose main file is `$main` in `$here`. */
interface Language {
  /** The first is the one that a package uses. */
  readonly endings: readonly string[];
  /** Finds the files of its own that a source may use, as paths with or without the ending. */
  readonly uses?: RegExp;
  readonly build: string;
  readonly run: string;
}

const INCLUDE = /^\s*#\s*include\s*["<]([^">]+)[">]/gm;
const BINARY = '"$here/checker.bin"';

const LANGUAGES: readonly Language[] = [
  {
    endings: ['.cpp', '.cc', '.cxx', '.c++', '.C'],
    uses: INCLUDE,
    build: 'g++ -O2 -std=gnu++2a -I. -o checker.bin "$main" || g++ -O2 -I. -o checker.bin "$main"',
    run: BINARY,
  },
  { endings: ['.c'], uses: INCLUDE, build: 'gcc -O2 -I. -o checker.bin "$main" -lm', run: BINARY },
  { endings: ['.rs'], uses: /^\s*mod (\w+);/gm, build: 'rustc -O --edition 2021 -o checker.bin "$main"', run: BINARY },
  { endings: ['.java'], build: 'javac -encoding UTF-8 "$main"', run: 'java -cp "$here" "$(basename "$main" .java)"' },
  {
    endings: ['.py'],
    uses: /^\s*(?:from|import)\s+(\w+)/gm,
    build: 'command -v python3',
    run: 'python3 "$here/$main"',
  },
  {
    endings: ['.js', '.cjs'],
    uses: /\brequire\(\s*['"](\.\/[^'"]+)['"]/g,
    build: FIND_NODE,
    run: `${RUN_NODE} "$here/$main"`,
  },
];

export interface UserProgram {
  readonly language: Language;
  /** The main file, and then those beside it that it uses. */
  readonly files: readonly ExportFile[];
}

/** `role` is its flag's name, and becomes that of its main file. */
export function readUserProgram(role: 'reference' | 'checker', path: string): UserProgram {
  const language = [extname(path), extname(path).toLowerCase()]
    .map((ending) => LANGUAGES.find(({ endings }) => endings.includes(ending)))
    .find(Boolean);
  if (!language) {
    const languages = 'C++, C, Java, Python, Rust or JavaScript (.js)';
    throw new InputError(`--${role}: a package holds it as source in ${languages}, and ${path} is none of those`);
  }
  if (!isFile(path)) throw new InputError(`--${role}: there is no file ${path}`);
  const [ending] = language.endings;
  const sources = new Map([[basename(path), sourceAt(path)]]);
  for (const [name, text] of sources) {
    for (const [, used] of language.uses ? text.matchAll(language.uses) : []) {
      const places = [used, used + ending].map((one) => posix.join(posix.dirname(name), one));
      const found = places.find((place) => isFile(join(dirname(path), place)));
      if (found?.startsWith('../'))
        throw new InputError(`--${role}: to go in a package, ${used} must lie beside ${path}`);
      if (found !== undefined && !sources.has(found)) sources.set(found, sourceAt(join(dirname(path), found)));
    }
  }
  const [main, ...others] = [...sources].map(([name, content]) => ({ path: name, content }));
  // Of several files, problemtools runs the one called main.
  const stem = ending === '.java' ? mainClassOf(main.content) : others.length > 0 ? 'main' : role;
  return { language, files: [{ ...main, path: stem + ending }, ...others] };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function sourceAt(path: string): string {
  return toText(readFileSync(path)).replace(/\r\n?/g, '\n');
}

/** Java wants the file named after it: the public class, or else the last to start a line before `main`. */
function mainClassOf(source: string): string {
  const classes = source.split(/\bvoid\s+main\s*\(/)[0].matchAll(/^(?:final\s+)?class\s+(\w+)/gm);
  return /^public\s+(?:final\s+)?class\s+(\w+)/m.exec(source)?.[1] ?? [...classes].at(-1)?.[1] ?? 'Main';
}

export function asSubmission({ files }: UserProgram): ExportFile[] {
  return under(files.length > 1 ? 'accepted/reference' : 'accepted', files);
}

export function runsOnNode({ language }: UserProgram): boolean {
  return language.endings[0] === '.js';
}

/** From the package's way of calling a validator to testlib's way of calling a checker. */
export function asOutputValidator({ language, files }: UserProgram): ExportFile[] {
  const main = `main=${files[0].path}`;
  const run = String.raw`${main}
output=$(mktemp "$3/output.XXXXXX") || exit 1
trap 'rm -f "$output"' EXIT
cat >"$output"
if [ "$(LC_ALL=C tr -d '\11-\15\40-\176\200-\377' <"$output" | wc -c)" -ne 0 ]; then
  echo 'the output holds a control byte' >"$3/judgemessage.txt"
  exit 43
fi
${language.run} "$1" "$output" "$2" >"$3/judgemessage.txt" 2>&1 </dev/null
case $? in
  0) exit 42 ;;
  1 | 2) exit 43 ;;
  *) exit 1 ;;
esac`;
  return [...files, ...validatorScripts(`${main}\ncd "$here" || exit 1\n${language.build}`, run)];
}
