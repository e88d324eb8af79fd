import type { Run } from '../../running/runner.js';
import { ON_WINDOWS } from '../../running/tools.js';
import { type Build, type Built, blame, executableIn, type Language, printedBy } from '../toolchain.js';
import { type Compiler, findCompiler } from './compiler.js';
import { diagnose, type Recipe } from './diagnosis.js';
import { ALONE, chooseMain, type Linking, linkingsOf } from './harness.js';
import { bestStandard, C_PLUS_PLUS_STANDARDS, C_STANDARDS, COMPILERS_OWN, type Standard } from './standards.js';

interface Dialect {
  /** As the compiler's `-x` has it. */
  readonly language: 'c' | 'c++';
  readonly standards: readonly Standard[];
  readonly libraries: readonly string[];
}

const C: Dialect = { language: 'c', standards: C_STANDARDS, libraries: ['-lm'] };
const C_PLUS_PLUS: Dialect = { language: 'c++', standards: C_PLUS_PLUS_STANDARDS, libraries: [] };

/** Only the first error is worth reading. */
const AS_A_JUDGE = ['-O2', '-w', '-Wfatal-errors'];

const NOT_LINKED = /undefined (?:reference|symbol)|multiple definition|duplicate symbol/i;
/** Past 2 GB of globals, the linker's addresses do not reach. */
const TOO_LARGE = /relocation truncated to fit|relocation \w+ out of range|failed to convert GOTPCREL relocation/;

export const c: Language = (build) => compileAs(C, findCompiler('C', 'CC', ['gcc', 'clang', 'cc']), build, [ALONE]);

export const cPlusPlus: Language = (build) =>
  compileAs(C_PLUS_PLUS, findCompiler('C++', 'CXX', ['g++', 'clang++', 'c++']), build, linkingsOf(build));

async function compileAs(
  dialect: Dialect,
  compiler: Compiler,
  build: Build,
  linkings: readonly Linking[],
): Promise<Built> {
  const program = executableIn(build.folder);
  const recipeOf = ({ flags }: Standard, { sources, sequel }: Linking, path = build.path): Recipe => {
    const platform = ON_WINDOWS ? [`-Wl,--stack,${2 ** 28}`] : ['-pthread'];
    const common = ['-DONLINE_JUDGE', ...flags, ...platform, '-I', build.folder, '-iquote', build.home];
    const inputs = [
      '-x',
      dialect.language,
      ...(sequel ? ['-include', path, sequel] : [path]),
      '-x',
      'none',
      ...sources,
      ...dialect.libraries,
    ];
    return (ours) => [...compiler.start, ...common, ...ours, ...inputs, ...compiler.flags];
  };
  const link = async (chosen: Standard): Promise<{ run: Run; linking: Linking }> => {
    for (let index = 0; ; index++) {
      const run = await build.run(recipeOf(chosen, linkings[index])([...AS_A_JUDGE, '-o', program]));
      const misfits = linkings[index].sequel ? run.exitCode !== 0 : NOT_LINKED.test(printedBy(run));
      if (index + 1 === linkings.length || !misfits) return { run, linking: linkings[index] };
    }
  };

  const [usual, ...others] = dialect.standards;
  let chosen = usual;
  let { run, linking } = await link(usual);
  const refused =
    run.exitCode !== 0 && !run.excess && ![NOT_LINKED, TOO_LARGE].some((words) => words.test(printedBy(run)));
  if (refused && !compiler.flags.some((flag) => flag.startsWith('-std='))) {
    const check = (other: Standard): Promise<Run> =>
      build.run(recipeOf(other, ALONE)([...AS_A_JUDGE, '-fsyntax-only']));
    ({ standard: chosen, run } = await bestStandard({ standard: usual, run }, others, check));
    if (run.exitCode === 0) ({ run, linking } = await link(chosen));
  }
  if (run.exitCode !== 0 && TOO_LARGE.test(printedBy(run))) {
    return { command: [], tooLarge: true, notes: ['Its global arrays take over 2 GB, too much to be linked.'] };
  }
  if (run.exitCode !== 0) {
    const command = (path: string): string[] => recipeOf(COMPILERS_OWN, ALONE, path)(['-w', '-o', program]);
    throw await blame(build, run, { name: 'empty', text: 'int main(void) { return 0; }\n', command });
  }

  const { env, notes = [] } = linking.twoMains ? await chooseMain(build, program) : {};
  const standardNotes =
    chosen === usual ? [] : [`It is compiled as ${chosen.name}, since it does not compile as ${usual.name}.`];
  const recipes = { whole: recipeOf(chosen, linking), alone: recipeOf(chosen, ALONE) };
  return {
    command: [program],
    env,
    notes: [...standardNotes, ...notes],
    diagnose: (failed) => diagnose(build, { ...recipes, env }, failed),
  };
}
