import { readFileSync } from 'node:fs';

/** The TypeScript examples of a Markdown file. */
export const examplesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map((match) => match[1]);
