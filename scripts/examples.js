import { readdirSync, readFileSync } from 'node:fs';

/** The README and every page of the manual. */
export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`),
].filter((file) => file.endsWith('.md'));

/** The TypeScript examples of a Markdown file. */
export const examplesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map((match) => match[1]);

/** The name that an example gives itself in its first line, as `// Menu.tsx` does. */
export const nameOf = (code) => /^\/\/ ([\w.]+)\.tsx\n/.exec(code)?.[1];

/** A Vite plugin. It lets a test import such an example as `example:Menu`, and one example another. */
export function namedExamples() {
  const folder = `${process.cwd()}/docs/.examples`;
  const all = PAGES.flatMap(examplesIn).filter(nameOf);
  const sources = new Map(all.map((code) => [`${folder}/${nameOf(code)}.tsx`, code]));
  return {
    name: 'named-examples',
    enforce: 'pre',
    resolveId(id, importer) {
      const name = (sources.has(importer) ? /^\.\/(.*)/ : /^example:(.*)/).exec(id)?.[1];
      if (name) return `${folder}/${name}.tsx`;
    },
    load: (id) => sources.get(id),
  };
}
