import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const OUTER = ['injectors', 'server', 'testing', 'devtools', 'tracker'];

/** Imports point one way: hooks → responders → runtime → dom. */
const mayNotImport = (files, folders, packages = []) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: packages,
        patterns: [
          {
            group: folders.map((folder) => `**/${folder}/**`),
            message: 'Imports point one way: hooks → responders → runtime → dom.',
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'storybook-static', '.examples'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: { 'no-unused-vars': 'off' },
  },
  {
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      // Plain statements: the minifier makes them short.
      'no-cond-assign': ['error', 'always'],
      'no-void': 'error',
    },
  },
  mayNotImport(
    ['src/dom/**'],
    ['runtime', 'responders', 'hooks', ...OUTER],
    ['react', 'react-dom'],
  ),
  mayNotImport(['src/runtime/**'], ['responders', 'hooks', ...OUTER]),
  mayNotImport(['src/responders/**'], ['hooks', ...OUTER]),
  mayNotImport(['src/hooks/**'], OUTER),
  {
    files: ['src/**/{shared,utils}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Program',
          message: 'This belongs to dom, to the runtime or to one responder.',
        },
      ],
    },
  },
  { files: ['tests/apps/vite/*'], languageOptions: { globals: globals.jest } },
);
