import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { findExecutable, inEnclosingFolders } from '../running/tools.js';
import { copyAs, lendingRequire, linkPackages, MODULE_SYNTAX, nearest, withNode } from './javascript.js';
import { nodeFlags } from './runtime-flags.js';
import { codeOnly, outsideBraces } from './source-text.js';
import { type Build, type Built, blame, compile, type Language, printedBy } from './toolchain.js';

const LOCAL_IMPORT = /((?:from|import|require)[\s(]*["'])(\.\.?\/[^"']*)/g;

/** Node's own compiler, from 22.13, used once so that no run pays for it. */
const TRANSFORM = `
  const [source, target] = process.argv.slice(1);
  try {
    fs.writeFileSync(target, require('module').stripTypeScriptTypes(fs.readFileSync(source, 'utf8'), { mode: 'transform' }));
  } catch (error) {
    console.error(error.stack.split('\\n    at ')[0]);
    process.exit(1);
  }`;

/** tsc's complaints of `await` at the top level, and of `import.meta`. */
const NEEDS_MODULE = /error TS(?:1309|1343|1375|1378|1431|1432|1470):/;
/** Its errors from 1000 to 1999 are of syntax, but for those about a default import. */
const BAD_SYNTAX = /error TS1(?!192|259)\d{3}:/;

export const typeScript: Language = async (build) => {
  const binFolders = [build.home, process.cwd()].flatMap((root) => inEnclosingFolders(root, 'node_modules/.bin'));
  const [tsc, tsx] = ['tsc', 'tsx'].map((name) => findExecutable(name, binFolders));
  const esbuild = findExecutable('esbuild', binFolders) ?? (tsx && (await esbuildOf(build, tsx)));
  if (esbuild) return bundle(build, esbuild);
  if (tsc) return transpile(build, tsc);
  if (tsx) return { command: [tsx, ...nodeFlags(build), ...asItStands(build)] };
  return byNodeAlone(build);
};

/** tsx would compile on every run, so the esbuild that comes with it is better. A wrapper must be asked where it leads. */
async function esbuildOf(build: Build, tsx: string): Promise<string | undefined> {
  const near = (path: string): string | undefined =>
    findExecutable('esbuild', inEnclosingFolders(dirname(path), 'node_modules/esbuild/bin'));
  const preloaded = 'console.log(process.execArgv[process.execArgv.indexOf("--require") + 1])';
  return near(realpathSync(tsx)) ?? near(printedBy(await build.run([tsx, '-e', preloaded])).trim());
}

async function byNodeAlone(build: Build): Promise<Built> {
  // Merely stripping types fails on enums and parameter properties.
  const flag = ['--experimental-transform-types', '--experimental-strip-types'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  if (!flag)
    throw new InputError('TypeScript needs esbuild, tsc, tsx or Node 22.7 or later, and none of them is installed');
  if (!flag.includes('transform') || !('stripTypeScriptTypes' in Module) || importsLocally(build)) {
    return withNode(build, flag, '--no-warnings', ...asItStands(build));
  }
  const path = copyAs(build, isModule(build) ? '.mjs' : '.cjs');
  await compile(build, [process.execPath, '--no-warnings', '-e', TRANSFORM, build.path, path]);
  return withNode(build, ...lendingRequire(build), path);
}

function importsLocally({ text }: Build): boolean {
  return text.search(LOCAL_IMPORT) >= 0;
}

function isModule({ path, text }: Build): boolean {
  const code = codeOnly(text);
  const awaits = /\bawait\b/.test(/\basync\b/.test(code) ? outsideBraces(code) : code);
  return path.endsWith('.mts') || awaits || MODULE_SYNTAX.test(code);
}

/** For tools that take the kind of module from a file's ending. A copy would not find the files that it imports. */
function asItStands(build: Build): string[] {
  const path = importsLocally(build) ? build.path : copyAs(build, isModule(build) ? '.mts' : '.cts');
  return [...lendingRequire(build), path];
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
  let asModule = build.path.endsWith('.mts');
  let run = await inFolder.run(command(build.path, '--module', asModule ? 'nodenext' : 'commonjs'));
  if (NEEDS_MODULE.test(printedBy(run))) {
    asModule = true;
    run = await inFolder.run(command(build.path, '--module', 'es2022', '--moduleDetection', 'force'));
  }
  const wanted = basename(build.path).replace(/ts$/i, 'js');
  const files = readdirSync(build.folder, { recursive: true, encoding: 'utf8' });
  const emitted = files.find((file) => basename(file) === wanted);
  if (emitted === undefined || BAD_SYNTAX.test(printedBy(run))) {
    throw await blame(inFolder, run, { name: 'empty.ts', text: '', command });
  }
  if (asModule) for (const file of files) if (file.endsWith('.js')) completeImports(join(build.folder, file));
  writeFileSync(join(build.folder, 'package.json'), JSON.stringify({ type: asModule ? 'module' : 'commonjs' }));
  linkPackages(build);
  return withNode(build, ...(asModule ? lendingRequire(build) : []), join(build.folder, emitted));
}

/** A module must give the ending of a file that it imports, and tsc adds none. */
function completeImports(path: string): void {
  const complete = (whole: string, start: string, file: string): string =>
    /\.[cm]?js(on)?$/.test(file) ? whole : `${start}${file}.js`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(LOCAL_IMPORT, complete));
}
