import { defineConfig } from 'vitest/config';
import { resolveSubject } from './tests/harness/react.js';

export default defineConfig({
  plugins: [resolveSubject],
  test: {
    server: { deps: { inline: [/react-event-injector/] } },
    // Real input is timed by real clocks, so a browser gets the machine to itself.
    fileParallelism: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'jsdom',
          include: ['tests/jsdom/*.test.{js,jsx}'],
          environment: 'jsdom',
          globals: true,
          setupFiles: 'tests/jsdom/setup.js',
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/browser/*.test.js'],
          // A busy machine can delay real input past a timer. A fault fails both tries.
          retry: process.env.CI ? 1 : 0,
          globalSetup: 'tests/harness/setup.js',
          testTimeout: 300_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
