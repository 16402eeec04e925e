// An empty app outside the checkout, for checking the package as a user gets it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Packages at the versions that the project itself uses. */
export const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'react-responders-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the project. Returns the tarball's path. */
export function pack() {
  const folder = temporaryFolder();
  const printed = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    encoding: 'utf8',
  });
  return path.join(folder, printed.trim().split('\n').at(-1));
}

/** Copies a folder of tests/apps, and installs packages beside it. */
export function createApp(fixture, packages, env) {
  const folder = temporaryFolder();
  const options = {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'inherit', 'inherit'],
  };
  const run = (command, ...parameters) => execFileSync(command, parameters, options);
  cpSync(path.join('tests/apps', fixture), folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "name": "app", "private": true }');
  run(
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    ...packages,
  );
  return { folder, options, run };
}

/** Collects a page's errors and warnings. */
export function problemsOn(page) {
  const problems = [];
  page.on(
    'console',
    (message) => /error|warn/.test(message.type()) && problems.push(message.text()),
  );
  page.on('pageerror', (error) => problems.push(error.message));
  return problems;
}
