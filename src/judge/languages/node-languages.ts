import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { place } from '../running/stand-ins.js';
import { findExecutable, inEnclosingFolders } from '../running/tools.js';
import { nodeFlags } from './runtime-flags.js';
import { codeOnly, outsideBraces } from './source-text.js';
import { type Build, type Built, blame, compile, type Language, printedBy } from './toolchain.js';

const MODULE_SYNTAX = /^\s*(?:import\b(?!\s*\()|export\b)/m;

/** tsc's complaints of `await` at the top level, and of `import.meta`. */
const NEEDS_MODULE = /error TS(?:1309|1343|1375|1378|1431|1432|1470):/;
/** Its errors from 1000 to 1999 are of syntax, but for those about a default import. */
const BAD_SYNTAX = /error TS1(?!192|259)\d{3}:/;

function withNode(build: Build, ...words: readonly string[]): Built {
  return { command: [process.execPath, ...nodeFlags(build), ...words] };
}

function nearest(build: Build, name: string): string | undefined {
  return inEnclosingFolders(dirname(build.path), name).find((path) => existsSync(path));
}

/** What is built elsewhere still finds the packages beside its source. */
function linkPackages(build: Build): void {
  const path = nearest(build, 'node_modules');
  if (path !== undefined) place({ path, as: 'link' }, join(build.folder, 'node_modules'));
}

function copyAs(build: Build, ending: string): string {
  const path = join(build.folder, parse(build.path).name + ending);
  writeFileSync(path, build.text);
  linkPackages(build);
  return path;
}

/** Node's flags that give a module `require`, which programs mix freely with `await` at the top level. */
function lendingRequire(build: Build): string[] {
  const path = join(build.folder, 'lend-require.cjs');
  writeFileSync(path, `globalThis.require = require('node:module').createRequire(${JSON.stringify(build.path)});\n`);
  return ['--require', path];
}

export const javaScript: Language = async (build) => {
  const ending = endingDespitePackage(build);
  const path = ending === undefined ? build.path : copyAs(build, ending);
  await compile(build, [process.execPath, '--check', path]);
  return withNode(build, path);
};

/** A judge has no `package.json`, so a program must not fail for the kind of package that it happens to lie in. */
function endingDespitePackage(build: Build): string | undefined {
  const manifest = build.path.endsWith('.js') ? nearest(build, 'package.json') : undefined;
  const type = manifest && /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  const isModule = MODULE_SYNTAX.test(codeOnly(build.text));
  if (type === 'module' && !isModule && /\brequire\s*\(/.test(build.text)) return '.cjs';
  return type === 'commonjs' && isModule ? '.mjs' : undefined;
}

export const typeScript: Language = async (build) => {
  const roots = [dirname(build.path), process.cwd()];
  const binFolders = roots.flatMap((root) => inEnclosingFolders(root, 'node_modules/.bin'));
  const [tsc, tsx] = ['tsc', 'tsx'].map((name) => findExecutable(name, binFolders));
  // tsx would compile on every run, so the esbuild that comes with it is better.
  const besideTsx = (name: string): string[] => (tsx ? inEnclosingFolders(dirname(realpathSync(tsx)), name) : []);
  const esbuild = findExecutable('esbuild', [...binFolders, ...besideTsx('node_modules/esbuild/bin')]);
  if (esbuild) return bundle(build, esbuild);
  if (tsc) return transpile(build, tsc);
  if (tsx) return { command: [tsx, ...nodeFlags(build), ...asItStands(build)] };
  // Merely stripping types fails on enums and parameter properties.
  const flag = ['--experimental-transform-types', '--experimental-strip-types'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  if (flag) return withNode(build, flag, '--no-warnings', ...asItStands(build));
  throw new InputError('TypeScript needs esbuild, tsc, tsx or Node 22.6 or later, and none of them is installed');
};

/** For tools that take the kind of module from a file's ending. A copy would not find the files that it imports. */
function asItStands(build: Build): string[] {
  const code = codeOnly(build.text);
  const isModule = MODULE_SYNTAX.test(code) || /\bawait\b/.test(/\basync\b/.test(code) ? outsideBraces(code) : code);
  const stays = !build.path.endsWith('.ts') || /(?:from|import|require)[\s(]*["']\.\.?\//.test(build.text);
  const path = stays ? build.path : copyAs(build, isModule ? '.mts' : '.cts');
  return [...(isModule ? lendingRequire(build) : []), path];
}

/** CommonJS serves both `require` and `import`; only `await` at the top level and `import.meta` need a module. */
async function bundle(build: Build, esbuild: string): Promise<Built> {
  // As with tsc's defaults, a field's first value may then use a parameter property.
  const fields = nearest(build, 'tsconfig.json')
    ? []
    : ['--tsconfig-raw={"compilerOptions":{"useDefineForClassFields":false}}'];
  const start = [esbuild, '--bundle', '--platform=node', '--log-level=error', ...fields];
  const [script, module] = ['program.cjs', 'program.mjs'].map((name) => join(build.folder, name));
  const asScript = [...start, build.path, '--log-override:empty-import-meta=error', `--outfile=${script}`];
  if ((await build.run(asScript)).exitCode === 0) return withNode(build, script);
  const command = (path: string): string[] => [...start, path, '--format=esm', `--outfile=${module}`];
  const run = await build.run(command(build.path));
  if (run.exitCode !== 0) throw await blame(build, run, { name: 'empty.ts', text: '', command });
  return withNode(build, ...lendingRequire(build), module);
}

/** As with the other tools, a type error stops nothing: Node's own types may well be missing. */
async function transpile(build: Build, tsc: string): Promise<Built> {
  const flags = ['--target', 'es2022', '--useDefineForClassFields', 'false', '--esModuleInterop', '--skipLibCheck'];
  const command = (path: string, ...module: string[]): string[] => [
    tsc,
    path,
    ...flags,
    ...module,
    '--outDir',
    build.folder,
  ];
  const inFolder = { ...build, run: (words: readonly string[]) => build.run(words, { cwd: build.folder }) };
  let isModule = build.path.endsWith('.mts');
  let run = await inFolder.run(command(build.path, '--module', isModule ? 'nodenext' : 'commonjs'));
  if (NEEDS_MODULE.test(printedBy(run))) {
    isModule = true;
    run = await inFolder.run(command(build.path, '--module', 'es2022', '--moduleDetection', 'force'));
  }
  const wanted = basename(build.path).replace(/ts$/i, 'js');
  const files = readdirSync(build.folder, { recursive: true, encoding: 'utf8' });
  const emitted = files.find((file) => basename(file) === wanted);
  if (emitted === undefined || BAD_SYNTAX.test(printedBy(run))) {
    throw await blame(inFolder, run, { name: 'empty.ts', text: '', command });
  }
  writeFileSync(join(build.folder, 'package.json'), JSON.stringify({ type: isModule ? 'module' : 'commonjs' }));
  linkPackages(build);
  return withNode(build, ...(isModule ? lendingRequire(build) : []), join(build.folder, emitted));
}
