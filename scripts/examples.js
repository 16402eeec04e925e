import { readdirSync, readFileSync } from 'node:fs';

/** The README and every page of the manual. */
export const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`)].filter((file) => file.endsWith('.md'));

/** The TypeScript examples of a Markdown file. */
export const examplesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map((match) => match[1]);
