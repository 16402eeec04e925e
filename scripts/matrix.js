// Runs the tests again on other engines, or on other versions and builds of React.
import { spawnSync } from 'node:child_process';

const BROWSER = ['--project', 'browser'];

const runs = {
  engines: ['chromium', 'firefox', 'webkit'].map((ENGINE) => [{ ENGINE }, [...BROWSER, 'cases']]),
  // Testing Library needs `act`, which a production build lacks, so there only the browser tests run.
  react: ['18.2', '18.3', '19.0', '19'].flatMap((REACT) => [
    [{ REACT, BUILD: 'development' }, []],
    [{ REACT, BUILD: 'production' }, BROWSER],
  ]),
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
