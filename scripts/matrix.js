// Runs the tests again on other engines, or on other versions and builds of React. With `npm test`, which
// is Chromium on the newest React in development, every engine plays every case that it can, every React
// gets every test, and each major version of React gets real input in both builds.
import { spawnSync } from 'node:child_process';

const SIMULATED = ['--project', 'jsdom', '--project', 'happy-dom', '--project', 'jsdom-20'];
const REAL = ['--project', 'browser'];
const CASES = [...REAL, 'cases.test'];

const runs = {
  // Only the newest React has Activity, so each engine runs on it.
  engines: [
    [{ ENGINE: 'firefox', BUILD: 'production' }, CASES],
    [{ ENGINE: 'webkit', BUILD: 'development' }, CASES],
  ],
  // Testing Library needs `act`, which only a development build has.
  react: [
    [{ REACT: '18.2', BUILD: 'development' }, SIMULATED],
    [{ REACT: '18.2', BUILD: 'production' }, REAL],
    [{ REACT: '18.3', BUILD: 'development' }, [...SIMULATED, ...REAL]],
    [{ REACT: '19.0', BUILD: 'development' }, SIMULATED],
    [{ REACT: '19.0', BUILD: 'production' }, REAL],
    // It alone writes an inline script again with each render.
    [{ REACT: '19.2', BUILD: 'production' }, [...CASES, '-t', 'ReplayScript']],
  ],
}[process.argv[2]];

const failed = runs.filter(([settings, parameters]) => {
  console.log(`\n${JSON.stringify(settings)}`);
  const options = { stdio: 'inherit', env: { ...process.env, ...settings } };
  return (
    spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...parameters], options)
      .status !== 0
  );
});

for (const [settings] of failed) console.log(`Failed: ${JSON.stringify(settings)}`);
process.exitCode = failed.length ? 1 : 0;
