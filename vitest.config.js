import { defineConfig } from 'vitest/config';
import { namedExamples } from './scripts/examples.js';
import { resolveSubject } from './tests/harness/react.js';
import { browserCount } from './tests/harness/suite.js';

const PROPERTIES = 'tests/jsdom/**/*properties.test.jsx';

const simulated = (name, include, environment = name) => ({
  extends: true,
  test: {
    name,
    include,
    environment,
    // A fresh context for each file, but the DOM library is loaded once for each worker.
    pool: 'vmThreads',
    globals: true,
    setupFiles: 'tests/jsdom/setup.js',
    testTimeout: 180_000,
  },
});

const real = (name) => ({
  extends: true,
  test: {
    name,
    include: [`tests/${name}/*.test.js`],
    // Real input is timed by real clocks, so browsers start once the simulated tests are over.
    sequence: { groupOrder: 1 },
    maxConcurrency: browserCount,
    globalSetup: 'tests/harness/setup.js',
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});

export default defineConfig({
  plugins: [resolveSubject, namedExamples()],
  test: {
    server: { deps: { inline: [/react-event-injector/] } },
    maxWorkers: '100%',
    projects: [
      simulated('jsdom', ['tests/jsdom/**/*.test.{js,jsx}', `!${PROPERTIES}`]),
      simulated('properties', [PROPERTIES], 'jsdom'),
      simulated('happy-dom', ['tests/jsdom/**/*.happy.test.{js,jsx}']),
      simulated(
        'jsdom-20',
        ['tests/jsdom/**/*.happy.test.{js,jsx}'],
        './tests/harness/jsdom-20.js',
      ),
      real('browser'),
      real('company'),
      real('long'),
    ],
  },
});
