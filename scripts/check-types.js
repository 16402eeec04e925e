// Type-checks, against the built package, the type tests and every example in the README and the docs.
// Then it checks the stories.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installCached } from '../tests/harness/cached.js';
import { examplesIn, nameOf, PAGES } from './examples.js';

// Inside the package, so that its own name resolves through its `exports`.
const folder = '.examples';
const run = (...parameters) => execFileSync(process.execPath, parameters, { stdio: 'inherit' });
const examples = PAGES.flatMap((page) =>
  examplesIn(page).map((code, index) => [
    `${nameOf(code) ?? page.replace(/\W/g, '-') + (index + 1)}.tsx`,
    code,
  ]),
);
const compilerOptions = {
  rootDir: '.',
  declaration: false,
  moduleDetection: 'force',
  skipLibCheck: true,
  exactOptionalPropertyTypes: true,
};

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
cpSync('tests/types', folder, { recursive: true });
for (const [name, code] of examples) {
  // The examples import each other as a bundler lets them, and are checked by Node's stricter rules.
  writeFileSync(path.join(folder, name), code.replace(/(from '\.\/\w+)'/g, "$1.js'"));
}
writeFileSync(
  path.join(folder, 'tsconfig.json'),
  JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: ['*.tsx'] }),
);

run('scripts/build.js');
for (const project of [folder, 'stories']) run('node_modules/typescript/bin/tsc', '-p', project);

// The oldest TypeScript that is promised. It checks our declarations too.
const oldest = {
  compilerOptions: {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    jsx: 'react-jsx',
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'NodeNext',
    moduleDetection: 'force',
    types: [],
  },
  include: readdirSync('tests/types'),
};
writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(oldest));
const cache = installCached('typescript-5.0', ['typescript@5.0.4']);
run(path.join(cache, 'node_modules/typescript/bin/tsc'), '-p', folder);
rmSync(folder, { recursive: true });
console.log(
  `The type tests, the stories and ${examples.length} examples have no type errors, and the type tests none on TypeScript 5.0.`,
);
