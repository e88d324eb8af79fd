import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../text/input-error.js';
import type { Run } from '../running/runner.js';
import { allExecutables, ON_WINDOWS } from '../running/tools.js';
import { codeOnly } from './source-text.js';
import { type Build, type Built, CompileError, type Language, printedBy } from './toolchain.js';

type Version = 2 | 3;

const NAMES: Readonly<Record<Version, readonly string[]>> = {
  2: ['python2', 'python2.7', 'pypy2', 'pypy', 'python'],
  3: ON_WINDOWS ? ['py', 'python'] : ['python3', 'python', 'pypy3'],
};

/** Also names the interpreter itself, since a version manager's wrapper would add its time to every run. */
const CHECK = `
import os, sys
sys.tracebacklimit = 0
line = '\\nPython %d at %s\\n' % (sys.version_info[0], sys.executable)
os.write(1, line if str is bytes else os.fsencode(line))
compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')`;
const CHECKED_BY = /\nPython (\d) at (.+)\n/;

/**
 * Runs a file as the main module, without the limit on recursion, and leaves it no name that it did not define. A
 * traceback is kept short, since its first line tells that a thread has died.
 */
const START = `
def start():
    import sys
    del globals()['start'], sys.argv[0]
    sys.path[0] = sys.argv.pop(0)
    sys.setrecursionlimit(10 ** 9)
    sys.tracebacklimit = 10
    globals()['__file__'] = sys.argv[0]
    with open(sys.argv[0], 'rb') as source:
        return compile(source.read(), sys.argv[0], 'exec')
exec(start())`;

/** `print x`, `except Error, name`, `a <> b` and `10L`. */
const OLD_SYNTAX = /(?:^|[:;])[ \t]*print(?:[ \t]+[^\s(=]|[ \t]*")|\bexcept[ \t]+[\w.]+[ \t]*,|<>|\b\d+L\b/m;

interface Checked {
  readonly interpreter: string;
  readonly run: Run;
}

export const python: Language = async (build) => {
  const asked = /^#!.*\b((?:python|pypy)[\d.]*)/.exec(build.text)?.[1] ?? '';
  if (/^\D+2/.test(asked)) return asPython2(build, await check(build, 2, asked), 'its first line says');

  const modern = await check(build, 3, asked.startsWith('pypy') ? asked : '');
  const compiles = modern?.run.exitCode === 0;
  const code = codeOnly(build.text.replace(/\bprint[ \t]*(?=["'])/g, 'print _'), 'python');
  const oldNames = usesOldNames(code);
  const mustBeNew = /^\D+3/.test(asked) || usesNewWays(build.text, code);
  if (!mustBeNew && (!compiles || oldNames)) {
    const old = await check(build, 2, '');
    const needsOld = old ? old.run.exitCode === 0 : oldNames || OLD_SYNTAX.test(code);
    if (needsOld) return asPython2(build, old, modern ? 'its code needs' : 'no Python 3 is installed');
  }
  if (modern === undefined) {
    throw new InputError(`Python needs ${NAMES[3].join(' or ')}, and none that works is on the PATH`);
  }
  return started(build, modern);
};

/** Whether it calls what only Python 2 has, and takes no care to run under both. */
function usesOldNames(code: string): boolean {
  const caresForBoth =
    /\b(?:version_info|NameError|PY[23])\b|\b(?:raw_input|xrange)\s*=[^=]|\b(?:def|as|import\b.*)\s(?:raw_input|xrange)\b/;
  // Python 2 would evaluate what `input` reads, so beside it a stray `xrange` is more likely a slip.
  const uses = /\braw_input\b/.test(code) || (/\bxrange\b/.test(code) && !/\binput\s*\(/.test(code));
  return uses && !caresForBoth.test(code);
}

/** An f-string, or `input` read as text: then a stray `print x` is a slip, though Python 2 may compile it. */
function usesNewWays(text: string, code: string): boolean {
  const readsText = /(?<![\w.])input\(\)\./.test(code) && !/\binput\s*[=,]|\bdef\s+input\b|\bas\s+input\b/.test(code);
  return readsText || /[\s(=,+]f(["']).*\{.*\}.*\1/.test(text);
}

function asPython2(build: Build, checked: Checked | undefined, reason: string): Built {
  if (checked === undefined) {
    throw new InputError(`${basename(build.path)} is Python 2, and no python2 that works is on the PATH`);
  }
  return { ...started(build, checked), notes: [`It is run as Python 2, as ${reason}.`] };
}

function started(build: Build, { interpreter, run }: Checked): Built {
  if (run.exitCode === 0) return { command: [interpreter, '-B', '-c', START, build.home, build.path] };
  throw new CompileError({ ...run, output: Buffer.from(printedBy(run).replace(CHECKED_BY, '')) });
}

/** Has the first interpreter of a version that works compile the source. */
async function check(build: Build, version: Version, preferred: string): Promise<Checked | undefined> {
  const names = [...new Set([preferred, ...NAMES[version]])].filter((name) => name !== '');
  for (const tool of names.flatMap(allExecutables).flatMap((path) => [path, ...behindShim(path, version)])) {
    const run = await build.run([tool, '-c', CHECK, build.path]);
    const [, found, interpreter] = CHECKED_BY.exec(printedBy(run)) ?? [];
    if (Number(found) === version) return { interpreter, run };
  }
  return undefined;
}

/** pyenv puts a shim on the PATH for every version that it holds, but only those of the chosen versions work. */
function behindShim(path: string, version: Version): string[] {
  const versions = join(path, '../../versions');
  if (basename(dirname(path)) !== 'shims' || !existsSync(versions)) return [];
  return readdirSync(versions)
    .filter((name) => name.replace(/^\D+/, '').startsWith(String(version)))
    .sort((one, other) => other.localeCompare(one, 'en', { numeric: true }))
    .map((name) => join(versions, name, 'bin', basename(path)))
    .filter((tool) => existsSync(tool));
}
