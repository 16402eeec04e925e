import type { StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';

const SOURCES = import.meta.glob<string>(
  [
    '../{task-board,file-manager,recipes}/**/*.{ts,tsx,css}',
    '../look/{button,drops}.css',
    '!**/*.stories.tsx',
  ],
  { query: '?raw', import: 'default', eager: true },
);

function sourceOf(file: string) {
  const source = SOURCES[`../${file}`];
  if (!source) throw new Error(`There is no stories/${file}.`);
  return `/* stories/${file} */\n\n${source}`;
}

/** The responders and hooks that some code imports. */
const importsIn = (code: string) =>
  [...code.matchAll(/import \{([^}]*)\} from 'react-responders'/g)].flatMap(([, names]) =>
    names!.split(',').map((name) => name.trim()),
  );

/** A story whose Code panel shows some whole files, and whose footer links to what they use. */
export function showing(element: ReactElement, ...files: string[]): StoryObj {
  const code = files.map(sourceOf).join('\n');
  return {
    render: () => element,
    parameters: {
      uses: [...new Set(importsIn(code))].sort(),
      controls: { disable: true },
      options: { selectedPanel: 'storybook/docs/panel' },
      docs: { source: { code, language: 'tsx' } },
    },
  };
}
