// Loads a bundle together with the bytecode that the build kept for it, which saves a tenth of a short run.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export interface Precompiled {
  readonly exports: unknown;
  /** The bytecode of all that has run so far. */
  bytecode(): Uint8Array;
}

export function bytecodePath(path: string): string {
  return `${path}.bytecode`;
}

/** The bundle is CommonJS that requires nothing. V8 ignores bytecode from another version, and compiles the source. */
export function loadPrecompiled(path: string): Precompiled {
  const source = `(function (module) {${readFileSync(path, 'utf8')}\n})`;
  const script = new Script(source, { filename: path, cachedData: readIfPresent(bytecodePath(path)) });
  const module = { exports: {} };
  (script.runInThisContext() as (module: object) => void)(module);
  return { exports: module.exports, bytecode: () => script.createCachedData() };
}

function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
