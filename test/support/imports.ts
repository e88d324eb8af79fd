import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync, Visitor } from 'vite';

/** What each file imports: a project file by its path from the root, a package by its name, or `COMPUTED`. */
export type Imports = Record<string, string[]>;

/** Stands for a path that only running the code would tell. */
export const COMPUTED = '(computed)';

/** Every import of one file: static, dynamic, of types only, or by `require`. */
export function importsOf(file: string, source: string): string[] {
  const { program, errors } = parseSync(file, source);
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  const found: string[] = [];
  const add = ({ source: path }: { source: object | null }) => {
    if (path) found.push('value' in path ? String(path.value) : COMPUTED);
  };
  new Visitor({
    ImportDeclaration: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    ImportExpression: add,
    TSImportType: add,
    CallExpression: ({ callee, arguments: [path] }) => {
      if (callee.type === 'Identifier' && callee.name === 'require') add({ source: path });
    },
  }).visit(program);
  return found.map((path) => (path[0] === '.' ? posix.join(file, '..', path).replace(/\.js$/, '.ts') : path));
}

export function importsUnder(...folders: string[]): Imports {
  const files = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'));
  return Object.fromEntries(files.map((file) => [file, importsOf(file, readFileSync(file, 'utf8'))]));
}
