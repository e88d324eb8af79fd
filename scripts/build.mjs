// Builds dist/: the library and the command line as ES modules, the plain solvers as CommonJS, types and JSON Schemas.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const problemsWith = (file) => readdirSync('src/problems').filter((id) => existsSync(`src/problems/${id}/${file}`));
const ids = problemsWith('index.ts');
const plainIds = problemsWith('plain.ts');
const bundling = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  define: { VERSION: JSON.stringify(version), PLAIN_PROBLEMS: JSON.stringify(plainIds) },
};

function buildModules() {
  const workers = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('-worker.ts'));
  const entries = ['index.ts', 'engines/index.ts', 'cli/main.ts', ...ids.map((id) => `problems/${id}/index.ts`)];
  return build({
    ...bundling,
    entryPoints: [...entries, ...workers].map((file) => `src/${file}`),
    format: 'esm',
    splitting: true,
    outbase: 'src',
    outdir: 'dist/lib',
    // One level down, like cli/main.js, so that a path relative to import.meta.url holds wherever its code lands.
    chunkNames: 'chunks/[name]-[hash]',
  });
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
}

async function buildSchemas() {
  const entryPoints = ['common/solution-schema', ...ids.map((id) => `${id}/json`)].map((f) => `src/problems/${f}.ts`);
  await build({ ...bundling, entryPoints, format: 'esm', outbase: 'src/problems', outdir: 'build/schemas' });
  const { solutionSchema } = await import('../build/schemas/common/solution-schema.js');
  mkdirSync('dist/schemas');
  for (const id of ids) {
    const { instanceSchema, solutionShape } = await import(`../build/schemas/${id}/json.js`);
    for (const [name, schema] of Object.entries({
      instance: instanceSchema,
      solution: solutionSchema(solutionShape),
    })) {
      const { $schema, ...one } = toJsonSchema(schema, {
        overrideSchema: ({ valibotSchema }) => valibotSchema.jsonSchema,
      });
      const item = { $ref: `#/definitions/${name}` };
      const file = {
        $schema,
        title: `bestplan ${id} ${name}`,
        anyOf: [item, { type: 'array', items: item }],
        definitions: { [name]: one },
      };
      writeFileSync(`dist/schemas/${id}.${name}.json`, `${JSON.stringify(file, null, 2)}\n`);
    }
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([buildModules(), buildPlainSolvers()]);
await buildSchemas();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
