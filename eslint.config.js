import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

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
      // Chrome 105, Firefox 112 or Safari 15.6 lacks these. Other new APIs are used only behind a check.
      'no-restricted-properties': [
        'error',
        ...'toSorted toReversed toSpliced with groupBy withResolvers fromAsync union intersection'
          .split(' ')
          .map((property) => ({ property, message: 'The oldest supported browsers lack it.' })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'StaticBlock, Literal[regex.pattern=/\\(\\?<[=!]/], Literal[regex.flags=/v/]',
          message: 'Safari 15.6 cannot parse it.',
        },
      ],
    },
  },
  {
    files: ['src/**/{shared,utils}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Program',
          message: 'This belongs to dom, to the runtime, to a service or to one responder.',
        },
      ],
    },
  },
  {
    files: ['stories/recipes/*'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['../*/*.css'], message: "A recipe's style sheet stands alone." }] },
      ],
    },
  },
  { files: ['tests/apps/vite/*'], languageOptions: { globals: globals.jest } },
);
