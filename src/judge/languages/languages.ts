import { extname } from 'node:path';
import { c, cPlusPlus } from './c/c-family.js';
import { java } from './java.js';
import { javaScript } from './javascript.js';
import { python } from './python.js';
import { blame, executableIn, type Language, requireTool } from './toolchain.js';
import { typeScript } from './typescript.js';

const rust: Language = async (build) => {
  const [compiler, program] = [requireTool('Rust', ['rustc']), executableIn(build.folder)];
  const flags = ['-O', '--edition', '2021', '--crate-name', 'program', '-A', 'warnings'];
  const command = (path: string): string[] => [compiler, ...flags, path, '-o', program];
  const run = await build.run(command(build.path));
  if (run.exitCode !== 0) throw await blame(build, run, { name: 'empty.rs', text: 'fn main() {}', command });
  return { command: [program] };
};

/** By the ending of a file's name. */
export const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ['.cpp', cPlusPlus],
  ['.cc', cPlusPlus],
  ['.cxx', cPlusPlus],
  ['.c++', cPlusPlus],
  ['.C', cPlusPlus],
  ['.c', c],
  ['.py', python],
  ['.js', javaScript],
  ['.cjs', javaScript],
  ['.mjs', javaScript],
  ['.ts', typeScript],
  ['.cts', typeScript],
  ['.mts', typeScript],
  ['.java', java],
  ['.rs', rust],
]);

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.get(extname(path)) ?? LANGUAGES.get(extname(path).toLowerCase());
}
