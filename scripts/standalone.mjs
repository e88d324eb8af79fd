// Builds dist/export: the programs that `export` hands out, each one file, so that an installed package needs no bundler.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, transform } from 'esbuild';
import { standInsFor } from './old-node.mjs';

/** The usual limit on a submission's length. */
const MOST_CHARACTERS = 64_000;
/** The limit of an ICPC package, unless it states another. */
const MOST_PACKAGED_CHARACTERS = 128 * 1024;

/** A `.js` file is an ES module under some `package.json`, and then has no `require`. */
const START = `}

if (typeof require === "function") main(require);
else import("module").then(({ createRequire }) => main(createRequire(process.argv[1])));
`;

async function squeezed(code, how) {
  return (await transform(code, { ...how, lineLimit: 120, target: 'node12', supported: { 'dynamic-import': true } }))
    .code;
}

/** Whole modules lose their spacing until the rest fits: first those outside the solver, then the solver's own. */
async function fitted(code, most) {
  if (code.length < most) return code;
  const modules = code.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)).split(/^(?=\/\/ src\/)/m);
  const isSolver = (index) => Number(/^.*\/solver\b/.test(modules[index]));
  for (const index of [...modules.keys()].sort((a, b) => isSolver(a) - isSolver(b))) {
    if (modules.join('').length < most) break;
    const [heading] = /^(\/\/ src\/.*\n)?/.exec(modules[index]);
    modules[index] = `${heading}${await squeezed(modules[index], { minifyWhitespace: true })}\n`;
  }
  return modules.join('').length < most ? modules.join('') : squeezed(code, { minify: true, format: 'iife' });
}

/** HiGHS is too large to go along, and the search does without it when it fails to load. */
const withoutHighs = {
  name: 'without-highs',
  setup(bundler) {
    bundler.onResolve({ filter: /^highs$/ }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'export default undefined;' }));
  },
};

/** `entry` is source that stands in src/. */
async function bundle(path, { about, entry, most = Infinity }) {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: 'src', sourcefile: 'start' },
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    target: 'node12',
    plugins: [withoutHighs],
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    logLevel: 'warning',
  });
  const code = outputFiles[0].text.replace(/^"use strict";\n/, '').replaceAll('/* @__PURE__ */ ', '');
  const head = `// ${about}
// Built from bestplan's source (MIT licence), for Node 12 and later.
function main(require) {
"use strict";

${standInsFor(code)}`;
  // A browser's form sends two characters for each line's end.
  const room = most - head.length - START.length - code.split('\n').length;
  const body = await fitted(code, room);
  if (body.length >= room) throw new Error(`${path} does not fit in ${most} characters`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${head}${body}${START}`);
}

/** Source that calls a function of src/export/programs with an object of what these modules export. */
function calling(program, imports) {
  const [file, name] = program;
  const lines = Object.entries(imports).map(([names, module]) => `import { ${names} } from './${module}.js';`);
  const parts = Object.keys(imports).join(', ');
  return [...lines, `import { ${name} } from './export/programs/${file}.js';`, `${name}({ ${parts} });`].join('\n');
}

async function buildProblem(problem) {
  const { id, title } = problem;
  const [source, target] = [`problems/${id}`, `dist/export/${id}`];
  const has = (file) => existsSync(`src/${source}/${file}.ts`);
  cpSync(`src/${source}/testing/package`, target, { recursive: true });

  await bundle(
    `${target}/submission.js`,
    has('plain')
      ? {
          about: `${title}: an exact solution, from standard input to standard output.`,
          entry: calling(['submission', 'submit'], { solvePlain: `${source}/plain` }),
          most: MOST_CHARACTERS,
        }
      : {
          about: `${title}: a search that prints the best plan it finds.`,
          entry: calling(['submission', 'submitSearch'], {
            'read, format': `${source}/formats/text`,
            solve: `${source}/search`,
          }),
          most: MOST_PACKAGED_CHARACTERS,
        },
  );
  await bundle(`${target}/validate.js`, {
    about: `${title}: the input validator. It reads standard input; exit code 42 accepts, and 43 rejects.`,
    entry: calling(['input-validator', 'validateInput'], {
      validate: `${source}/testing/${has('testing/validate') ? 'validate' : 'index'}`,
    }),
  });
  const { partialScore, readThresholds } = await problem.answers();
  if (partialScore || readThresholds) {
    await bundle(`${target}/check.js`, {
      about: `${title}: the output validator. Run it on INPUT ANSWER FEEDBACK_DIR, with the output on standard input.`,
      entry: calling(['output-validator', partialScore ? 'scoreAgainstOptimum' : 'scoreByThresholds'], {
        read: `${source}/formats/text`,
        [`readClaim, compare, describe, ${partialScore ? 'difference, partialScore' : 'blameLines'}`]: `${source}/formats/answers`,
      }),
    });
  }
  const baseline = `bench/baselines/${id}.cpp`;
  if (existsSync(baseline)) cpSync(baseline, `${target}/baseline.cpp`);
}

export function buildStandalone(problems) {
  return Promise.all([
    ...problems.map(buildProblem),
    bundle('dist/export/described/validate.js', {
      about: 'It holds standard input against the description above; exit code 42 accepts, and 43 rejects.',
      entry:
        "import { validateDescribed } from './export/programs/described-validator.js';\nvalidateDescribed(DESCRIPTION);",
    }),
  ]);
}
