import type { StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';

const SOURCES = import.meta.glob<string>(
  ['../{task-board,file-manager,recipes}/**/*.{ts,tsx}', '../look/button.css', '!**/*.stories.tsx'],
  { query: '?raw', import: 'default', eager: true },
);

function sourceOf(file: string) {
  const source = SOURCES[`../${file}`];
  if (!source) throw new Error(`There is no stories/${file}.`);
  return `/* stories/${file} */\n\n${source}`;
}

/** A story whose Code panel shows some whole files. */
export const showing = (element: ReactElement, ...files: string[]): StoryObj => ({
  render: () => element,
  parameters: { docs: { source: { code: files.map(sourceOf).join('\n'), language: 'tsx' } } },
});
