// Builds dist/: the library as ES modules, the command line and the plain solvers as CommonJS, types and JSON Schemas.
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import { build as buildChunks } from 'rolldown';
import { copyHighs } from './highs.mjs';
import { buildStandalone } from './standalone.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const forNode = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

/** What the build itself runs of the source. */
async function loadSource() {
  const modules = ['problems/registry', 'problems/common/json', 'cli/precompiled'];
  const stdin = { contents: modules.map((name) => `export * from './${name}.js';`).join('\n'), resolveDir: 'src' };
  await build({ ...forNode, stdin, format: 'esm', outfile: 'build/registry.js' });
  return import('../build/registry.js');
}

const { problems, solutionSchema, loadPrecompiled, bytecodePath } = await loadSource();
const ids = problems.map(({ id }) => id);
const plainIds = ids.filter((id) => existsSync(`src/problems/${id}/plain.ts`));
const bundling = { ...forNode, define: { VERSION: JSON.stringify(version), PLAIN_PROBLEMS: JSON.stringify(plainIds) } };

/** The root entry is src/index.ts and a namespace for each problem. */
const namespaces = ids
  .map(
    (id) =>
      `export * as ${id.replace(/-(.)/g, (_, letter) => letter.toUpperCase())} from './problems/${id}/index.js';\n`,
  )
  .join('');
const withNamespaces = {
  name: 'namespaces',
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]index\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8') + namespaces,
      loader: 'ts',
    }));
  },
};

const withOwnHighs = {
  name: 'own-highs',
  setup: (bundler) => bundler.onResolve({ filter: /^highs$/ }, () => ({ path: '#highs', external: true })),
};

function buildLibrary() {
  const entries = ['index.ts', 'engines/index.ts', ...ids.map((id) => `problems/${id}/index.ts`)];
  return build({
    ...bundling,
    entryPoints: entries.map((file) => `src/${file}`),
    format: 'esm',
    splitting: true,
    plugins: [withNamespaces, withOwnHighs],
    outbase: 'src',
    outdir: 'dist/lib',
    chunkNames: 'chunks/[name]-[hash]',
  });
}

/** commander loads child_process, and so Node's sockets and streams, for a feature that we do not use. */
const spawnOnDemand = {
  name: 'spawn-on-demand',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", '{ spawn: (...args) => $&.spawn(...args) }'),
  },
};

/**
 * As ES modules, with each package's own files, the commands took 100 ms to load. So they are CommonJS chunks that
 * hold their packages, which esbuild cannot make.
 */
async function buildCommands() {
  const entries = readdirSync('src/cli').filter((file) => file === 'main.ts' || file.endsWith('-worker.ts'));
  const { output } = await buildChunks({
    input: entries.map((file) => `src/cli/${file}`),
    platform: 'node',
    external: ['highs'],
    resolve: { mainFields: ['module', 'main'] },
    plugins: [spawnOnDemand],
    transform: { target: forNode.target, define: bundling.define },
    output: {
      format: 'cjs',
      dir: 'dist/cli',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      strict: true,
      paths: { highs: '#highs' },
    },
  });
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
  const packages = new Set(
    modules.flatMap((path) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []),
  );
  writeFileSync(
    'dist/cli/LICENSES.txt',
    [...packages]
      .sort((a, b) => a.localeCompare(b))
      .map(licenceOf)
      .join('\n'),
  );
}

function licenceOf(folder) {
  const { name } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `# ${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** CommonJS starts as fast as an empty Node; the ES-module loader would add about 10 ms. */
async function buildPlainSolvers() {
  const entryPoints = plainIds.map((id) => ({ in: `src/problems/${id}/plain.ts`, out: `plain/${id}` }));
  await build({
    ...bundling,
    entryPoints: [{ in: 'src/cli/bin.ts', out: 'bin' }, ...entryPoints],
    format: 'cjs',
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
  });
  chmodSync('dist/bin.cjs', 0o755);
  for (const id of plainIds) {
    const path = `dist/plain/${id}.cjs`;
    const bundle = loadPrecompiled(path);
    bundle.exports.solvePlain(readFileSync(`examples/${id}.txt`));
    writeFileSync(bytecodePath(path), bundle.bytecode());
  }
}

/** Our own schemas say how they are to be published: as a JSON Schema, or as a plainer schema of the same data. */
function published(schema) {
  const { $schema: _, ...definition } = toJsonSchema(schema, {
    overrideSchema: ({ valibotSchema: { jsonSchema, described } }) => jsonSchema ?? (described && published(described)),
    overrideAction: ({ valibotAction, jsonSchema }) =>
      valibotAction.type === 'raw_transform' ? jsonSchema : undefined,
  });
  return definition;
}

async function buildSchemas() {
  mkdirSync('dist/schemas');
  for (const problem of problems) {
    const { instanceSchema, solutionShape } = await problem.json();
    for (const [name, schema] of Object.entries({
      instance: instanceSchema,
      solution: solutionSchema(solutionShape),
    })) {
      const item = { $ref: `#/definitions/${name}` };
      const file = {
        $schema: 'http://json-schema.org/draft-07/schema#',
        title: `bestplan ${problem.id} ${name}`,
        anyOf: [item, { type: 'array', items: item }],
        definitions: { [name]: published(schema) },
      };
      writeFileSync(`dist/schemas/${problem.id}.${name}.json`, `${JSON.stringify(file, null, 2)}\n`);
    }
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([buildLibrary(), buildCommands(), buildPlainSolvers(), buildStandalone(problems)]);
copyHighs('dist/highs');
await buildSchemas();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
appendFileSync('dist/types/index.d.ts', namespaces);
