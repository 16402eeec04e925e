// Does with a Code panel's text what a reader would.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export function readPanel(text) {
  const [heading, ...parts] = text.split(/^\/\* ===== (.+) ===== \*\/$/m);
  const [, component, entry] = /render <(\w+) \/> from (\w+)/.exec(heading);
  const packages = [...heading.matchAll(/npm install (.+)/g)].flatMap(([, all]) => all.split(' '));
  const files = parts.flatMap((name, at) => (at % 2 ? [] : [{ name, code: parts[at + 1] }]));
  const examples = /Only the example: (.+)/.exec(heading)?.[1].split(', ') ?? [];
  const recipe = files.filter(({ name }) => !examples.includes(name));
  return { component, entry, packages, files, recipe };
}

const allMatches = (text, pattern) => [...new Set(text.match(pattern))];

/** Finds what the one install and the main use would hide: a missing package, class or variable, or a clash of names. */
export function problemsInText(packages, files) {
  const textOf = (ending) =>
    files.flatMap(({ name, code }) => (ending.test(name) ? code : [])).join('\n');
  // Tailwind gives its own recipe's classes.
  const [code, css] = [textOf(/(?<!^Tailwind\w*)\.tsx?$/), textOf(/\.css$/)];
  const names = files.map(({ name }) => name.toLowerCase());
  const installed = ['.', 'react', 'react-dom', 'react-responders', ...packages];
  const imported = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  const classes = allMatches(code, /(?<=className=")[^"]+/g).flatMap((all) => all.split(' '));
  return [
    ...names
      .filter((name, at) => names.indexOf(name) < at)
      .map((name) => `Two files are called ${name}.`),
    ...imported
      .filter((name) => !installed.some((one) => `${name}/`.startsWith(`${one}/`)))
      .map((name) => `It does not say to install ${name}.`),
    ...[...new Set(classes)]
      .filter((name) => !new RegExp(`\\.${name}(?![\\w-])`).test(css))
      .map((name) => `It has no CSS for the class ${name}.`),
    ...allMatches(css, /(?<=var\()--[\w-]+(?=\))/g)
      .filter((name) => !css.includes(`${name}:`) && !code.includes(`'${name}'`))
      .map((name) => `The variable ${name} has no value.`),
  ];
}

/** Makes a page of the app out of a panel. */
export function paste({ component, entry, files }, folder) {
  const main = `import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ${component} } from './${entry}';

createRoot(document.getElementById('root')!).render(<StrictMode><${component} /></StrictMode>);`;
  const page = `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>
<script type="module" src="./main.tsx"></script>`;
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of files) writeFileSync(path.join(folder, name), code);
  writeFileSync(path.join(folder, 'main.tsx'), main);
  writeFileSync(path.join(folder, 'index.html'), page);
}
