// Loads HiGHS once it is first needed. The package holds its own copy: see scripts/highs.mjs.
import type { Highs, InitOptions } from 'highs';
import { type Pause, WAITING } from '../scheduler.js';

type Loader = (options: InitOptions) => Promise<Highs>;

interface Loading {
  isPending: boolean;
  highs?: Highs;
}

/** By where the WebAssembly is. One that failed is forgotten, so that a later search tries again. */
const loadings = new Map<string | undefined, Loading>();

/** Nothing if it cannot be loaded. The other methods go on meanwhile. */
export function* loadHighs(wasmUrl?: string): Generator<Pause, Highs | undefined> {
  const loading = loadings.get(wasmUrl) ?? { isPending: true };
  if (!loadings.has(wasmUrl)) {
    loadings.set(wasmUrl, loading);
    void load(wasmUrl, loading);
  }
  while (loading.isPending) yield WAITING;
  return loading.highs;
}

/** The next `loadHighs` starts afresh. */
export function discardHighs(highs: Highs): void {
  for (const [wasmUrl, loading] of loadings) if (loading.highs === highs) loadings.delete(wasmUrl);
}

async function load(wasmUrl: string | undefined, loading: Loading): Promise<void> {
  try {
    // The package describes its ES module with CommonJS types, which put the loader one level too deep.
    const loader = (await import('highs')).default as unknown as Loader;
    const place = wasmUrl === undefined ? {} : { locateFile: () => wasmUrl };
    loading.highs = await loader({ ...place, print() {}, printErr() {} });
  } catch {
    loadings.delete(wasmUrl);
  }
  loading.isPending = false;
}
