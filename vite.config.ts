import { defineConfig } from 'vite';

const entries = ['index', 'testing/index', 'devtools/index', 'tracker/index'];

export default defineConfig({
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entries.map((entry) => `src/${entry}.ts`) },
    rolldownOptions: {
      external: [/^react(-dom)?($|\/)/],
      checks: { moduleLevelDirective: false },
      // Inlining leaves bare imports behind, which users' bundlers warn of.
      optimization: { inlineConst: false },
      // One file for each module keeps each `'use client'`, and lets bundlers drop whole modules.
      output: (['esm', 'cjs'] as const).map((format) => ({
        format,
        dir: `dist/${format}`,
        entryFileNames: '[name].js',
        preserveModules: true,
        preserveModulesRoot: 'src',
      })),
    },
  },
});
