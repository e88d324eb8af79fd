import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { ON_WINDOWS } from '../running/tools.js';
import { javaScript, typeScript } from './node-languages.js';
import { type Build, codeOnly, compile, type Language, requireTool, stackFlags } from './toolchain.js';

function executableOf({ folder }: Build): string {
  return join(folder, ON_WINDOWS ? 'program.exe' : 'program');
}

/** The compiler that a variable such as `CXX` names, with its flags, or else the first of the usual ones. */
function cCompiler(language: string, variable: string, usual: readonly string[]): string[] {
  const [chosen, ...flags] = (process.env[variable] ?? '').split(' ').filter((word) => word !== '');
  return [requireTool(language, chosen === undefined ? usual : [chosen]), ...flags];
}

async function compileNative(build: Build, compiler: readonly string[], words: readonly string[]): Promise<string[]> {
  const stack = ON_WINDOWS ? [`-Wl,--stack,${2 ** 28}`] : [];
  const [tool, ...ownFlags] = compiler;
  // Only the first error is worth reading. The user's own flags come last, so that they win.
  const flags = ['-O2', '-DONLINE_JUDGE', '-w', '-Wfatal-errors', ...stack];
  await compile(build, [tool, ...flags, ...words, '-o', executableOf(build), ...ownFlags]);
  return [executableOf(build)];
}

const c: Language = (build) => compileNative(build, cCompiler('C', 'CC', ['gcc', 'clang', 'cc']), [build.path, '-lm']);

const cPlusPlus: Language = (build) => {
  const compiler = cCompiler('C++', 'CXX', ['g++', 'clang++', 'c++']);
  return compileNative(build, compiler, ['-std=gnu++2a', '-I', build.folder, build.path, ...harnessSources(build)]);
};

/** Writes the harness's files, and gives those to compile with a source that is only the statement's function. */
function harnessSources({ harness, text, folder }: Build): string[] {
  if (harness === undefined) return [];
  for (const [name, content] of Object.entries(harness.files)) writeFileSync(join(folder, name), content);
  const code = codeOnly(withoutLocalBlocks(text));
  const defines = (name: string): boolean => new RegExp(`\\b${name}\\s*\\(`).test(code);
  if (defines('main') || !defines(harness.defines)) return [];
  return Object.keys(harness.files).flatMap((name) => (name.endsWith('.cpp') ? [join(folder, name)] : []));
}

/** Contestants keep a `main` for their own tests in a block that the judge does not compile. */
function withoutLocalBlocks(text: string): string {
  return text.replace(
    /^\s*#\s*(?:ifndef\s+ONLINE_JUDGE|ifdef\s+(?:LOCAL|DEBUG)|if\s+0)\b[\s\S]*?#\s*(?:else|endif)/gm,
    '',
  );
}

const rust: Language = async (build) => {
  const flags = ['-O', '--edition', '2021', '--crate-name', 'program', '-A', 'warnings'];
  await compile(build, [requireTool('Rust', ['rustc']), ...flags, build.path, '-o', executableOf(build)]);
  return [executableOf(build)];
};

/** Also names the interpreter itself, since a version manager's wrapper would add its time to every run. */
const CHECK_PYTHON = `
import sys
sys.tracebacklimit = 0
compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')
sys.stdout.buffer.write(('\\n' + sys.executable).encode())`;

/** Runs a file as the main module, without the limit on recursion, and leaves it no name that it did not define. */
const START_PYTHON = `
def start():
    import os, sys
    del globals()['start'], sys.argv[0]
    sys.setrecursionlimit(10 ** 9)
    sys.path[0] = os.path.dirname(sys.argv[0])
    globals()['__file__'] = sys.argv[0]
    with open(sys.argv[0], 'rb') as source:
        return compile(source.read(), sys.argv[0], 'exec')
exec(start())`;

const python: Language = async (build) => {
  const tool = requireTool('Python', ON_WINDOWS ? ['py', 'python'] : ['python3', 'python', 'pypy3']);
  const printed = await compile(build, [tool, '-c', CHECK_PYTHON, build.path]);
  return [printed.slice(printed.lastIndexOf('\n') + 1), '-B', '-c', START_PYTHON, build.path];
};

/** How a class file spells the name and the type of `main`. */
const MAIN_METHOD = ['\x00\x04main', '([Ljava/lang/String;)V'];

const java: Language = async (build) => {
  const [compiler, machine] = [requireTool('Java', ['javac']), requireTool('Java', ['java'])];
  // javac wants a public class in a file of its name, whatever the user called the file.
  const outermost = outsideBraces(codeOnly(build.text));
  const name = /\bpublic\s+(?:\w+\s+)*?class\s+([\w$]+)/.exec(outermost)?.[1] ?? basename(build.path, '.java');
  const copy = join(build.folder, `${name}.java`);
  writeFileSync(copy, build.text);
  await compile(build, [compiler, '-encoding', 'UTF-8', '-nowarn', '-Xmaxerrs', '3', '-d', build.folder, copy]);
  const mains = readdirSync(build.folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.class'))
    .filter((file) => MAIN_METHOD.every((mark) => readFileSync(join(build.folder, file)).includes(mark)));
  const main = mains.find((file) => basename(file, '.class') === name) ?? mains.at(0);
  if (main === undefined) throw new InputError(`${basename(build.path)} has no class with a main method`);
  const memory = [...stackFlags('java', build.stackMegabytes), `-Xmx${Math.max(Math.ceil(build.megabytes), 16)}m`];
  const className = main.slice(0, -'.class'.length).replace(/[\\/]/g, '.');
  return [machine, ...memory, '-XX:+UseSerialGC', '-XX:-UsePerfData', '-cp', build.folder, className];
};

function outsideBraces(code: string): string {
  let depth = 0;
  return code.replace(/[{}]|[^{}]+/g, (piece) => {
    if (piece === '{') depth++;
    if (piece === '}') depth--;
    return depth === 0 ? piece : '';
  });
}

/** By the ending of a file's name, in lower case. */
export const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ['.cpp', cPlusPlus],
  ['.cc', cPlusPlus],
  ['.cxx', cPlusPlus],
  ['.c', c],
  ['.py', python],
  ['.js', javaScript],
  ['.cjs', javaScript],
  ['.mjs', javaScript],
  ['.ts', typeScript],
  ['.cts', typeScript],
  ['.mts', typeScript],
  ['.java', java],
  ['.rs', rust],
]);
