import type { StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { panelOf } from './panel';

const TEXTS = import.meta.glob<string>(
  [
    '../{task-board,file-manager,recipes}/**/*.{ts,tsx,css}',
    '../support/{Icon,Landscape,useIsPhone,layout,field}.*',
    '!**/*.stories.tsx',
  ],
  { query: '?raw', import: 'default', eager: true },
);

const SOURCES = Object.fromEntries(
  Object.entries(TEXTS).map(([path, text]) => [
    path.replace(/^\.\//, 'support/').replace('../', ''),
    text,
  ]),
);

/** The responders and hooks that some code imports. */
const importsIn = (code: string) =>
  [...code.matchAll(/import \{([^}]*)\} from 'react-responders'/g)].flatMap(([, names]) =>
    names!.split(',').map((name) => name.trim()),
  );

/** A story whose Code panel has a recipe's files and last its example's, and whose footer links to what it uses. */
export function showing(element: ReactElement, ...files: string[]): StoryObj {
  const { recipe, code } = panelOf(SOURCES, files);
  return {
    render: () => element,
    parameters: {
      uses: [...new Set(recipe.flatMap((file) => importsIn(SOURCES[file]!)))].sort(),
      controls: { disable: true },
      options: { selectedPanel: 'storybook/docs/panel' },
      docs: { source: { code, language: 'tsx' } },
    },
  };
}
