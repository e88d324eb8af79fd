import type { Run } from '../../running/runner.js';
import { ON_WINDOWS } from '../../running/tools.js';
import { type Build, type Built, blame, executableIn, type Language, printedBy } from '../toolchain.js';
import { type Compiler, findCompiler } from './compiler.js';
import { diagnose, type Recipe } from './diagnosis.js';
import { ALONE, chooseMain, type Linking, linkingsOf } from './harness.js';

interface Standard {
  readonly name: string;
  readonly flags: readonly string[];
}

interface Dialect {
  /** As the compiler's `-x` has it. */
  readonly language: 'c' | 'c++';
  /** The usual one, then those that other judges offer, in the order of trying. */
  readonly standards: readonly Standard[];
  readonly libraries: readonly string[];
}

const standard = (name: string, flag: string): Standard => ({ name, flags: [`-std=${flag}`] });

const C: Dialect = {
  language: 'c',
  standards: [{ name: "the compiler's own standard", flags: [] }, standard('C11', 'gnu11'), standard('C89', 'gnu89')],
  libraries: ['-lm'],
};

const C_PLUS_PLUS: Dialect = {
  language: 'c++',
  standards: [
    standard('C++20', 'gnu++2a'),
    standard('C++17', 'gnu++17'),
    standard('C++14', 'gnu++14'),
    standard('C++11', 'gnu++11'),
    standard('C++23', 'gnu++2b'),
    standard('C++98', 'gnu++98'),
  ],
  libraries: [],
};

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
  const recipeOf = ({ flags }: Standard, { sources }: Linking, path = build.path): Recipe => {
    const platform = ON_WINDOWS ? [`-Wl,--stack,${2 ** 28}`] : ['-pthread'];
    const common = ['-DONLINE_JUDGE', ...flags, ...platform, '-I', build.folder];
    const inputs = ['-x', dialect.language, path, '-x', 'none', ...sources, ...dialect.libraries];
    return (ours) => [...compiler.start, ...common, ...ours, ...inputs, ...compiler.flags];
  };
  const link = async (chosen: Standard): Promise<{ run: Run; linking: Linking }> => {
    for (let index = 0; ; index++) {
      const run = await build.run(recipeOf(chosen, linkings[index])([...AS_A_JUDGE, '-o', program]));
      if (index + 1 === linkings.length || !NOT_LINKED.test(printedBy(run))) return { run, linking: linkings[index] };
    }
  };

  const [usual, ...others] = dialect.standards;
  let chosen = usual;
  let { run, linking } = await link(usual);
  const reachedLinker = (): boolean => NOT_LINKED.test(printedBy(run)) || TOO_LARGE.test(printedBy(run));
  if (
    run.exitCode !== 0 &&
    !run.excess &&
    !reachedLinker() &&
    !compiler.flags.some((flag) => flag.startsWith('-std='))
  ) {
    for (const other of others) {
      const check = await build.run(recipeOf(other, ALONE)([...AS_A_JUDGE, '-fsyntax-only']));
      if (check.exitCode !== 0) continue;
      chosen = other;
      ({ run, linking } = await link(other));
      break;
    }
  }
  if (run.exitCode !== 0 && TOO_LARGE.test(printedBy(run))) {
    return { command: [], tooLarge: true, notes: ['Its global arrays take over 2 GB, too much to be linked.'] };
  }
  if (run.exitCode !== 0) {
    const command = (path: string): string[] => recipeOf({ name: '', flags: [] }, ALONE, path)(['-w', '-o', program]);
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
