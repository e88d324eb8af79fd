// Running a source under Node.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { place } from '../running/stand-ins.js';
import { inEnclosingFolders } from '../running/tools.js';
import { nodeFlags } from './runtime-flags.js';
import { codeOnly } from './source-text.js';
import { type Build, type Built, compile, type Language } from './toolchain.js';

export const MODULE_SYNTAX = /^\s*(?:import\b(?!\s*\()|export\b)/m;

export function withNode(build: Build, ...words: readonly string[]): Built {
  return { command: [process.execPath, ...nodeFlags(build), ...words] };
}

export function nearest(build: Build, name: string): string | undefined {
  return inEnclosingFolders(build.home, name).find((path) => existsSync(path));
}

/** What is built elsewhere still finds the packages beside its source. */
export function linkPackages(build: Build): void {
  const path = nearest(build, 'node_modules');
  if (path !== undefined) place({ path, as: 'link' }, join(build.folder, 'node_modules'));
}

export function copyAs(build: Build, ending: string): string {
  const path = join(build.folder, parse(build.path).name + ending);
  writeFileSync(path, build.text);
  linkPackages(build);
  return path;
}

/** Node's flags that give a module `require`, which programs mix freely with `await` at the top level. */
export function lendingRequire(build: Build): string[] {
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
