import type { Preview } from '@storybook/react-vite';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { Inspector } from 'react-responders/devtools';
import '../stories/look/index.css';
import { docsPageOf } from '../stories/support/reference';

function Stage({ theme, children }: { theme: string; children: ReactNode }) {
  // On the root, so that portals have it too.
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  return <div className="stage">{children}</div>;
}

/** Links to the tables of the responders and hooks that a recipe uses. */
function Uses({ names }: { names: string[] }) {
  return (
    <nav aria-label="Reference" className="uses quiet">
      Uses
      {names.filter(docsPageOf).map((name) => (
        <a key={name} href={`./?path=/docs/${docsPageOf(name)}`} target="_top">
          {name}
        </a>
      ))}
    </nav>
  );
}

/** A story's keys work from the start, with no click into its frame. */
function TakeFocus() {
  useEffect(() => window.focus(), []);
  return null;
}

export default {
  globalTypes: {
    theme: {
      toolbar: { title: 'Theme', icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
    inspector: {
      toolbar: {
        icon: 'eye',
        dynamicTitle: true,
        items: [
          { value: 'off', title: 'Inspector off' },
          { value: 'on', title: 'Inspector on' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light', inspector: 'off' },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true },
    actions: { disable: true },
    docs: { codePanel: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Core',
          ['Press', 'Hover', 'Focus', 'FocusScope', 'useEvent', 'State hooks'],
          'Responders',
          ['Pressable', 'ModalScope'],
          'Hooks',
          // Storybook would list these above the Core if they had no heading of their own.
          'Examples',
          ['Recipes', 'Task board', 'File manager'],
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, id, parameters, viewMode }) => (
      <>
        <Stage theme={globals.theme}>
          <Story />
          {globals.inspector === 'on' && <Inspector />}
        </Stage>
        {viewMode === 'story' && parameters.uses && <Uses names={parameters.uses} />}
        {viewMode === 'story' && <TakeFocus key={id} />}
      </>
    ),
  ],
} satisfies Preview;
