// Runs the tests again on other engines, or on other versions and builds of React. `npm test` is Chromium on
// the newest React in development. Its cases are played on every engine, and on the oldest React.
import { spawnSync } from 'node:child_process';

const SIMULATED = ['--project', 'jsdom', '--project', 'happy-dom', '--project', 'jsdom-20'];
const REAL = ['--project', 'browser'];
const CASES = [...REAL, 'cases.test'];
/** Pressable is made of Press, Hover and Focus, so in it an engine has nothing more to get wrong. */
const CASES_ONCE = [...CASES, '--testNamePattern', '^(?!.*, as Pressable$)'];
const PROPERTIES = ['--project', 'properties'];
const LONG = ['--project', 'long'];

const TAB_ORDER = 'tabbing/order';
/** The cases that depend on React's version: its tree, its commits and hydration. */
const ON_REACT = 'cases/(runtime|hooks|server)/';
/** Those, and the cases of whatever else reads React's tree. */
const CORE =
  'cases/(runtime|hooks|server|services/(keys|layers)|responders/(pressable|form-scope|focus-scope))/';
/** Move it forward now and then. A failure on it warns of what a release may bring. */
const CANARY = '19.3.0-canary-ff8f88fc-20260915';

// Testing Library needs `act`, which only a development build has.
const simulatedOn = (REACT, parameters) => [{ REACT, BUILD: 'development' }, parameters];

const runs = {
  // Only the newest React has Activity, so each engine runs on it.
  engines: [
    [{ ENGINE: 'firefox', BUILD: 'production' }, CASES_ONCE],
    [{ ENGINE: 'firefox', BUILD: 'production', FILES: TAB_ORDER }, LONG],
    [{ ENGINE: 'webkit', BUILD: 'development' }, CASES_ONCE],
    [{ ENGINE: 'webkit', BUILD: 'development', FILES: TAB_ORDER }, LONG],
  ],
  react: [
    simulatedOn('18.2', [...SIMULATED, ...PROPERTIES]),
    ...['18.3', '19.0'].flatMap((version) => [
      simulatedOn(version, ['--project', 'jsdom']),
      simulatedOn(version, [...PROPERTIES, 'tree.properties']),
    ]),
    [{ REACT: '18.2', BUILD: 'production' }, REAL],
    [{ REACT: '18.3', BUILD: 'development', FILES: ON_REACT }, REAL],
    [{ REACT: '19.0', BUILD: 'production', FILES: ON_REACT }, REAL],
    [{ LINKS: 'hidden', BUILD: 'production', FILES: CORE }, REAL],
    [{ LINKS: 'hidden', BUILD: 'production', FILES: 'checks/work' }, LONG],
    [{ REACT: CANARY, BUILD: 'production', FILES: ON_REACT }, CASES],
    // It alone writes an inline script again with each render.
    [{ REACT: '19.2', BUILD: 'production', FILES: 'cases/server/' }, CASES],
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
