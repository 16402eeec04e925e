// `REACT=18.2` runs the tests on another React, which is installed into a cache on first use.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const project = fileURLToPath(new URL('../..', import.meta.url));
export const mode = process.env.BUILD ?? 'development';

/** Packages that load React, and so must sit beside the same copy. */
const COMPANIONS = [
  '@testing-library/react',
  '@testing-library/dom',
  '@testing-library/user-event',
  'react-compiler-runtime',
];

const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

function install(version) {
  const folder = path.join(project, 'node_modules/.cache', `react-${version}`);
  if (existsSync(path.join(folder, 'node_modules/.package-lock.json'))) return folder;
  const { devDependencies } = readJson(project, 'package.json');
  const packages = [
    `react@${version}`,
    `react-dom@${version}`,
    ...COMPANIONS.map((name) => `${name}@${devDependencies[name]}`),
  ];
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--legacy-peer-deps', '--no-audit', '--no-fund', ...packages], {
    cwd: folder,
  });
  return folder;
}

const folder = process.env.REACT ? install(process.env.REACT) : project;

export const reactVersion = readJson(folder, 'node_modules/react/package.json').version;

/** Points `react-responders` at the source, and React at the chosen version. */
export const resolveSubject = {
  name: 'resolve-subject',
  enforce: 'pre',
  resolveId(id, _, options) {
    const entry = /^react-responders(\/\w+)?$/.exec(id);
    if (entry) return path.join(project, `src${entry[1] ?? ''}/index.ts`);
    const usesReact = /^react(-dom)?($|\/)/.test(id) || COMPANIONS.includes(id);
    if (usesReact && folder !== project)
      return this.resolve(id, path.join(folder, 'package.json'), { ...options, skipSelf: true });
  },
};
