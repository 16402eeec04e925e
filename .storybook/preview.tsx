import type { Preview } from '@storybook/react-vite';
import { useLayoutEffect, type ReactNode } from 'react';
import { Inspector } from 'react-responders/devtools';
import '../stories/look/index.css';

function Stage({ theme, children }: { theme: string; children: ReactNode }) {
  // On the root, so that portals have it too.
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  return <div className="stage">{children}</div>;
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
    options: {
      storySort: { order: ['Introduction', 'Task board', 'Recipes', 'Responders', 'Hooks'] },
    },
  },
  decorators: [
    (Story, { globals }) => (
      <Stage theme={globals.theme}>
        <Story />
        {globals.inspector === 'on' && <Inspector />}
      </Stage>
    ),
  ],
} satisfies Preview;
