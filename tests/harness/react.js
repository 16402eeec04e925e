// `REACT=18.2` runs the tests on another React, which is installed into a cache on first use.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { installCached, project } from './cached.js';

export { project };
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
  const { devDependencies } = readJson(project, 'package.json');
  const packages = [
    `react@${version}`,
    `react-dom@${version}`,
    ...COMPANIONS.map((name) => `${name}@${devDependencies[name]}`),
  ];
  return installCached(`react-${version}`, packages);
}

const folder = process.env.REACT ? install(process.env.REACT) : project;

export const reactVersion = readJson(folder, 'node_modules/react/package.json').version;

/** `LINKS=hidden` makes React keep no links on elements, as its flag `enableInternalInstanceMap` does. */
export const hasHiddenLinks = process.env.LINKS === 'hidden';

export function hideLinks(code, id) {
  if (!/react-dom[\w.-]*\.js$/.test(id) || !code.includes('__reactFiber$')) return undefined;
  const hidden = code.replace(/["']__react(Fiber|Props)\$["'] ?\+ ?[\w$]+/g, 'Symbol()');
  if (/__react(Fiber|Props)\$/.test(hidden))
    throw new Error(`The links of ${id} could not be hidden.`);
  return { code: hidden, map: null };
}

/** Points `react-responders` at the source, and React at the chosen version. */
export const resolveSubject = {
  name: 'resolve-subject',
  enforce: 'pre',
  transform: hasHiddenLinks ? hideLinks : undefined,
  resolveId(id, _, options) {
    const entry = /^react-responders(\/\w+)?$/.exec(id);
    if (entry) return path.join(project, `src${entry[1] ?? ''}/index.ts`);
    const usesReact = /^react(-dom)?($|\/)/.test(id) || COMPANIONS.includes(id);
    if (usesReact && folder !== project)
      return this.resolve(id, path.join(folder, 'package.json'), { ...options, skipSelf: true });
  },
};
