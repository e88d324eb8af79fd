import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { findExecutable, inEnclosingFolders } from '../running/tools.js';
import { type Build, CompileError, codeOnly, compile, type Language, stackFlags } from './toolchain.js';

function nodeFlags({ stackMegabytes, megabytes }: Build): string[] {
  return [...stackFlags('node', stackMegabytes), `--max-old-space-size=${Math.max(Math.ceil(megabytes), 64)}`];
}

function withNode(build: Build, ...words: readonly string[]): string[] {
  return [process.execPath, ...nodeFlags(build), ...words];
}

export const javaScript: Language = async (build) => {
  let { path } = build;
  if (isScriptAmongModules(build)) {
    path = join(build.folder, `${parse(path).name}.cjs`);
    writeFileSync(path, build.text);
  }
  await compile(build, [process.execPath, '--check', path]);
  return withNode(build, path);
};

/** A contest program that calls `require` would fail in a package of ES modules, such as a clone of this one. */
function isScriptAmongModules({ path, text }: Build): boolean {
  if (!path.endsWith('.js') || !/\brequire\s*\(/.test(text) || /^\s*(import|export)\b/m.test(codeOnly(text))) {
    return false;
  }
  const manifest = inEnclosingFolders(dirname(path), 'package.json').find(existsSync);
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
}

export const typeScript: Language = async (build) => {
  const roots = [dirname(build.path), process.cwd()];
  const binFolders = roots.flatMap((root) => inEnclosingFolders(root, 'node_modules/.bin'));
  const [tsc, tsx] = ['tsc', 'tsx'].map((name) => findExecutable(name, binFolders));
  // tsx would compile on every run, so the esbuild that comes with it is better.
  const besideTsx = tsx === undefined ? [] : inEnclosingFolders(dirname(realpathSync(tsx)), 'node_modules/.bin');
  const esbuild = findExecutable('esbuild', [...binFolders, ...besideTsx]);
  if (esbuild) return withNode(build, await bundle(build, esbuild));
  if (tsc) return withNode(build, await transpile(build, tsc));
  if (tsx) return [tsx, ...nodeFlags(build), build.path];
  const stripping = '--experimental-strip-types';
  if (process.allowedNodeEnvironmentFlags.has(stripping)) return withNode(build, stripping, build.path);
  throw new InputError('TypeScript needs esbuild, tsc, tsx or Node 22.6 or later, and none of them is installed');
};

/** CommonJS serves both `require` and `import`; only `await` at the top level and `import.meta` need a module. */
async function bundle(build: Build, esbuild: string): Promise<string> {
  const command = [esbuild, build.path, '--bundle', '--platform=node', '--log-level=error'];
  const [script, module] = ['program.cjs', 'program.mjs'].map((name) => join(build.folder, name));
  const asScript = [...command, '--log-override:empty-import-meta=error', `--outfile=${script}`];
  if ((await build.run(asScript)).exitCode === 0) return script;
  await compile(build, [...command, '--format=esm', `--outfile=${module}`]);
  return module;
}

/** As with the other tools, a type error stops nothing: Node's own types may well be missing. */
async function transpile(build: Build, tsc: string): Promise<string> {
  const module = build.path.endsWith('.mts') ? 'nodenext' : 'commonjs';
  const flags = ['--target', 'es2022', '--module', module, '--esModuleInterop', '--skipLibCheck'];
  const run = await build.run([tsc, build.path, ...flags, '--outDir', build.folder], build.folder);
  const wanted = basename(build.path).replace(/ts$/, 'js');
  const files = readdirSync(build.folder, { recursive: true, encoding: 'utf8' });
  const emitted = files.find((file) => basename(file) === wanted);
  const badSyntax = /error TS1\d{3}:/.test(Buffer.from(run.output).toString());
  if (emitted === undefined || badSyntax) throw new CompileError(run);
  return join(build.folder, emitted);
}
