// Runs a TypeScript file of this project, which Node 20 cannot do itself: node scripts/run-ts.mjs FILE [ARGUMENTS]
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [entry] = process.argv.splice(2, 1);
const outfile = resolve(`build/run/${basename(entry, '.ts')}.js`);
await build({ entryPoints: [entry], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
await import(pathToFileURL(outfile).href);
