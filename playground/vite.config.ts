import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

/** The built page may load nothing from another host. The development server needs inline styles, so it goes without. */
const ownHostOnly: Plugin = {
  name: 'own-host-only',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: {
        'http-equiv': 'Content-Security-Policy',
        content: "default-src 'self'; img-src 'self' blob: data:; script-src 'self' 'wasm-unsafe-eval'",
      },
    },
  ],
};

// highs imports Node's modules only when it runs in Node.
const rolldownOptions = { external: [/^node:/] };

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  base: './',
  plugins: [ownHostOnly],
  server: { host: 'localhost' },
  worker: {
    format: 'es',
    // Shared code stays out of a worker's entry, which some browsers run a second time if a chunk imports it.
    rolldownOptions: {
      ...rolldownOptions,
      output: {
        codeSplitting: {
          groups: [{ name: 'shared', tags: ['$initial'], test: (id) => !id.includes('/playground/worker/') }],
        },
      },
    },
  },
  build: { outDir: '../build/playground', emptyOutDir: true, reportCompressedSize: false, rolldownOptions },
  optimizeDeps: {
    // A dependency first met in a worker would reload the page.
    entries: ['index.html', 'worker/*-worker.ts'],
    // It finds its WebAssembly beside its own file.
    exclude: ['highs'],
  },
});
