import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

/** Our sources are ES modules. The shim would declare `require` again wherever one uses `createRequire`. */
const withoutCommonJsShim: Plugin = {
  name: 'without-commonjs-shim',
  configResolved({ plugins }) {
    delete plugins.find(({ name }) => name === 'vite:esm-shim')?.renderChunk;
  },
};

export default defineConfig({
  // Everything that runs on Node. Only `index` imports Electron.
  main: {
    plugins: [withoutCommonJsShim],
    build: {
      target: 'node20',
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          engine: 'src/engine/entry.ts',
          cli: 'src/cli/index.ts',
          library: 'src/index.ts',
          helper: 'src/engine/threads/helper.ts',
          'laz-worker': 'src/formats/las/laz-worker.ts',
        },
        preserveEntrySignatures: 'strict',
        output: {
          // Chunks sit beside the entries, so any module finds its neighbours from `import.meta.url`.
          chunkFileNames: '[name]-[hash].js',
          // V8 folds a `const` into the code that reads it, but not a `var`. Meshing is about a fifth quicker.
          topLevelVar: false,
        },
      },
    },
  },
  // A sandboxed preload must be one CommonJS file.
  preload: { build: { rolldownOptions: { output: { format: 'cjs' } } } },
  // The same page also runs in whatever browser `tinsmith serve` is opened in.
  renderer: {
    build: {
      minify: true,
      target: 'es2022',
      chunkSizeWarningLimit: 1000,
      license: { fileName: 'licences.md' },
    },
  },
});
