import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, parse, resolve } from 'node:path';
import { toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { isFile } from './named-files.js';
import { javaFlags } from './runtime-flags.js';
import { codeOnly, outsideBraces } from './source-text.js';
import { type Build, blame, type Language, printedBy, requireTool } from './toolchain.js';

interface Source {
  readonly path: string;
  readonly text: string;
  /** The types that it declares at its top level, the public one first. */
  readonly types: readonly string[];
  readonly packageName: string;
  readonly words: ReadonlySet<string>;
}

const NAME = String.raw`[\p{L}\p{M}\p{N}_$]+`;
const DECLARATION = new RegExp(
  String.raw`(\bpublic\s+(?:[\w-]+\s+)*?)?\b(?:class|interface|enum|record)\s+(${NAME})`,
  'gu',
);

/** How a class file spells the name and the usual type of `main`. */
const [MAIN_NAME, MAIN_TYPE] = ['\x00\x04main', '([Ljava/lang/String;)V'];

export const java: Language = async (build) => {
  const [compiler, machine] = [requireTool('Java', ['javac']), requireTool('Java', ['java'])];
  const classes = join(build.folder, 'classes');
  mkdirSync(classes);
  const flags = ['-encoding', 'UTF-8', '-nowarn', '-Xmaxerrs', '3', '-d', classes];
  const command = (...words: string[]): string[] => [compiler, ...flags, ...words];
  const main = sourceOf(join(build.home, basename(build.path)), build.text);
  const copy = copyOf(main, join(build.folder, 'main'));
  // Alone first, as at a judge: the folder may hold other tasks' classes of the same names as the library's.
  let run = await build.run(command('-sourcepath', classes, copy));
  if (run.exitCode !== 0 && /cannot find symbol|does not exist/.test(printedBy(run))) {
    const root = resolve(dirname(main.path), ...main.packageName.split('.').flatMap((part) => (part ? ['..'] : [])));
    const others = companionsOf(main).map((source, index) => copyOf(source, join(build.folder, `other-${index}`)));
    run = await build.run(command('-sourcepath', root, copy, ...others));
  }
  if (run.exitCode !== 0) {
    const failed = { ...run, output: Buffer.from(printedBy(run).replaceAll(copy, main.path)) };
    throw await blame(build, failed, { name: 'Empty.java', text: 'class Empty {}', command });
  }
  const libraries = process.env.CLASSPATH ? `${delimiter}${process.env.CLASSPATH}` : '';
  return { command: [machine, ...javaFlags(build), '-cp', classes + libraries, mainClass(build, main, classes)] };
};

function sourceOf(path: string, text: string): Source {
  const code = codeOnly(text);
  const declared = [...outsideBraces(code).matchAll(DECLARATION)];
  const types = [...declared.filter(([, isPublic]) => isPublic), ...declared].map(([, , name]) => name);
  const packageName = /\bpackage\s+([^\s;]+)\s*;/.exec(code)?.[1] ?? '';
  return { path, text, types, packageName, words: new Set(code.match(new RegExp(NAME, 'gu'))) };
}

/** javac wants a public class in a file of its name, whatever the user called the file. */
function copyOf({ types, text }: Source, folder: string): string {
  const path = join(folder, `${types.at(0) ?? 'Main'}.java`);
  mkdirSync(folder);
  writeFileSync(path, text);
  return path;
}

/** The files beside `main` that declare the types which it uses, and so on. A file named for its type comes first. */
function companionsOf(main: Source): Source[] {
  const folder = dirname(main.path);
  const beside = readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((path) => path.endsWith('.java') && path !== main.path && isFile(path))
    .map((path) => sourceOf(path, toText(readFileSync(path))))
    .filter(({ packageName }) => packageName === main.packageName);
  const used = [main];
  for (const { words, text } of used) {
    const nested = [...codeOnly(text).matchAll(DECLARATION)].map(([, , name]) => name);
    for (const word of words) {
      if (nested.includes(word) || used.some(({ types }) => types.includes(word))) continue;
      const declaring = beside.filter(({ types }) => types.includes(word));
      const source = declaring.find(({ path }) => parse(path).name === word) ?? declaring.at(0);
      if (source) used.push(source);
    }
  }
  return used.slice(1);
}

function mainClass(build: Build, { types }: Source, classes: string): string {
  const files = readdirSync(classes, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.class'));
  const holding = (...marks: string[]): string[] =>
    files.filter((file) => marks.every((mark) => readFileSync(join(classes, file)).includes(mark)));
  const mains = holding(MAIN_NAME, MAIN_TYPE);
  const preferred = [parse(build.path).name, ...types].filter((name) => types.includes(name));
  const own = preferred.flatMap((name) => mains.filter((file) => basename(file, '.class') === name));
  // From Java 25, `main` needs no arguments.
  const main = own.at(0) ?? mains.at(0) ?? holding(MAIN_NAME).at(0);
  if (main === undefined) throw new InputError(`${basename(build.path)} has no class with a main method`);
  return main.slice(0, -'.class'.length).replace(/[\\/]/g, '.');
}
