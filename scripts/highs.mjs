// The package's own copy of HiGHS, which it imports as `#highs`. The loader that `highs` publishes names Node's
// modules, so no bundler takes it for a browser, and it needs `import.meta`, which a CommonJS bundle lacks.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const EDITS = [
  [
    'const{createRequire}=await import("node:module");var require=createRequire(import.meta.url)',
    'var builtin=process.getBuiltinModule',
  ],
  ['require("node:', 'builtin("node:'],
  ['_scriptName=import.meta.url', '_scriptName=""'],
  // Vite copies the file, if it finds the plain form anywhere. So would webpack, but then warn of its size.
  [
    'new URL("highs.wasm",import.meta.url)',
    '/* new URL("./highs.wasm",import.meta.url) */new URL(/* webpackIgnore: true */"./highs.wasm",import.meta.url)',
  ],
];

export function copyHighs(folder) {
  let loader = readFileSync('node_modules/highs/build/highs.mjs', 'utf8');
  for (const [before, after] of EDITS) {
    if (!loader.includes(before)) throw new Error(`the loader of highs no longer holds ${before}`);
    loader = loader.replaceAll(before, after);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/highs.js`, loader);
  copyFileSync('node_modules/highs/build/highs.wasm', `${folder}/highs.wasm`);
  copyFileSync('node_modules/highs/LICENSE', `${folder}/LICENSE`);
}
